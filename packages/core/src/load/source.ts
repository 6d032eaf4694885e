import type { Diagnostic } from '../diagnostics/diagnostic.ts'

/** Receives the structure of a source text while it is scanned. */
export interface StructureListener {
  /** Called at the start of an object or array. */
  open(): void
  /**
   * Called with the key of each property or the index of each item, and the offset where it starts.
   */
  entry(key: string, offset: number): void
  /** Called at the end of an object or array. */
  close(): void
}

/** The result of parsing a file's text. */
export interface ParseResult {
  value: unknown
  /** True for GraphQL's schema definition language (SDL), which is not parsed into `value`. */
  isSdl?: true
  /** Scans the text again to report offsets, which the fast parsers do not keep. */
  scanStructure(listener: StructureListener): Promise<void>
  /**
   * Returns false when the text certainly has no duplicate keys, so that the scan can be skipped.
   */
  mayHaveDuplicateKeys(): boolean
  /** Records how this number is spelled in the text, if the parser has not done so already. */
  recordSpellings?(wanted: number): void
}

/** One file of a spec. */
export interface Source extends ParseResult {
  /** The base URL for relative references in the file. */
  url: URL
  /** The path or URL to show in messages. */
  file: string
  text: string
  warnings: Diagnostic[]
}

/** The result of trying to read or download a file. */
export interface OpenedFile {
  /** The content hash, a short description of the failure, or null when the file is missing. */
  hash: string | null
  /** For a download, the final URL after redirects. */
  url?: string
  bytes?: Buffer
  error?: Error
}

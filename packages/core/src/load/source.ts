import type { Diagnostic } from '../diagnostics/diagnostic.ts'

/** Hears the structure of a text: each object or list, and where each of its members starts. */
export interface Outline {
  open(): void
  member(key: string, offset: number): void
  close(): void
}

export interface Parsed {
  value: unknown
  /** Set for GraphQL's schema language, which is not parsed into a value. */
  isSdl?: true
  /** Reads the text again for positions, which the fast parsers do not keep. */
  outline(listener: Outline): Promise<void>
  /** False when no key can have been given twice. */
  mayRepeatKeys(): boolean
}

/** One file of a spec. */
export interface Source extends Parsed {
  /** What its relative references start from. */
  url: URL
  /** Its path or address, for messages. */
  file: string
  text: string
  warnings: Diagnostic[]
}

export interface OpenedFile {
  hash: string | null
  /** Where a download's redirects ended. */
  url?: string
  bytes?: Buffer
  error?: Error
}

/** A file that `init` writes. */
interface FileStep {
  file: string
  text: string
  /** The message to log after writing, such as "added the plugin". */
  summary: string
  /** The packages that the new text imports, apart from the hook library. */
  packages?: string[]
}

/** An instruction that `init` prints, for example when it cannot edit a file safely. */
interface ManualStep {
  instruction: string
  snippet: string
  /** The packages that the snippet imports, apart from the hook library. */
  packages?: string[]
}

export type Step = FileStep | ManualStep

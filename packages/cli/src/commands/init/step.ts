/** A file that `init` writes. */
interface FileStep {
  file: string
  text: string
  /** The message to log after writing, such as "added the plugin". */
  summary: string
}

/** An instruction that `init` prints, for example when it cannot edit a file safely. */
interface ManualStep {
  instruction: string
  snippet: string
}

export type Step = FileStep | ManualStep

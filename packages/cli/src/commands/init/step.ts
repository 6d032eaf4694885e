/** One thing that `init` does to a project. */
export type Step =
  | { file: string; text: string; done: string }
  /** For the user to do, since the file is not of a shape that can be edited safely. */
  | { todo: string; lines: string }

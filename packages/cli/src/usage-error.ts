/** A mistake on the command line, as opposed to an error in the project. The CLI exits with 2. */
export class UsageError extends Error {
  constructor(message: string, fix = 'See `openapi-hooks --help`.') {
    super(`${message}\n  ${fix}`)
  }
}

/** A wrong call, as opposed to a fault in the project. It exits with 2. */
export class UsageError extends Error {
  constructor(message: string, fix = 'See `openapi-hooks --help`.') {
    super(`${message}\n  ${fix}`)
  }
}

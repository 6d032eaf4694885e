import type { Diagnostic, DiagnosticCode, SourceLocation } from './diagnostic.ts'
import { formatErrors } from './format.ts'

/**
 * Thrown when generation fails because of a problem in the spec, the options or the output folder,
 * rather than a bug in this package. `message` is ready to print, with code frames and fixes.
 *
 * @example
 * ```ts
 * import { GenerationError, generate } from 'unplugin-openapi-hooks'
 *
 * try {
 *   await generate({ input: 'openapi.yaml' })
 * } catch (error) {
 *   if (!(error instanceof GenerationError)) throw error
 *   for (const { code, message, place } of error.diagnostics) {
 *     console.error(`${code} at line ${place?.line}: ${message}`)
 *   }
 * }
 * ```
 */
export class GenerationError extends Error {
  /** Every error that stopped the run. `message` shows only the first ten. */
  readonly diagnostics: Diagnostic[]

  /** Creates an error whose `message` is the formatted `diagnostics`. */
  constructor(diagnostics: Diagnostic[]) {
    super(formatErrors(diagnostics))
    this.name = 'GenerationError'
    this.diagnostics = diagnostics
    // Bundlers print the stack, and internal frames would only bury the message.
    this.stack = `${this.name}: ${this.message}`
  }
}

/** Creates a `GenerationError` with a single diagnostic. */
export const createError = (
  code: DiagnosticCode,
  message: string,
  fix: string,
  place?: SourceLocation,
): GenerationError => new GenerationError([{ code, message, fix, place }])

export const getErrorMessage = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** Returns the code of a Node.js system error, such as `ENOENT`. */
export const getErrorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code

/** Wraps an error that was thrown by a function in the user's options. */
export const createCallbackError = (option: string, error: unknown): GenerationError =>
  createError(
    'callback-failed',
    `The \`${option}\` option threw: ${getErrorMessage(error)}`,
    'Fix that function in your config.',
  )

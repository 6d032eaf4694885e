import type { Diagnostic, DiagnosticCode, SourceLocation } from './diagnostic.ts'
import { formatErrors } from './format.ts'

/** A fault in the spec, the options or the output folder, as opposed to a bug of ours. */
export class GenerationError extends Error {
  readonly diagnostics: Diagnostic[]

  constructor(diagnostics: Diagnostic[]) {
    super(formatErrors(diagnostics))
    this.name = 'GenerationError'
    this.diagnostics = diagnostics
    // Bundlers print the stack, and our frames would only bury the message.
    this.stack = `${this.name}: ${this.message}`
  }
}

export const createError = (
  code: DiagnosticCode,
  message: string,
  fix: string,
  place?: SourceLocation,
): GenerationError => new GenerationError([{ code, message, fix, place }])

export const getErrorMessage = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const getErrorCode = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code

export const createCallbackError = (option: string, error: unknown): GenerationError =>
  createError(
    'callback-failed',
    `The \`${option}\` option threw: ${getErrorMessage(error)}`,
    'Fix that function in your config.',
  )

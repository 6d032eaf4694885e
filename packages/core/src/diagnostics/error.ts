import type { Code, Diagnostic, Place } from './diagnostic.ts'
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

export const fault = (code: Code, message: string, fix: string, place?: Place): GenerationError =>
  new GenerationError([{ code, message, fix, place }])

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

export const errorCodeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code

export const callbackFault = (option: string, error: unknown): GenerationError =>
  fault(
    'callback-failed',
    `The \`${option}\` option threw: ${messageOf(error)}`,
    'Fix that function in your config.',
  )

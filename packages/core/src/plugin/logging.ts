import { GenerationError } from '../diagnostics/error.ts'
import type { Logger } from '../generator/reporter.ts'
import { PLUGIN_NAME } from './session.ts'

const withName = (message: string): string => `[${PLUGIN_NAME}] ${message}`

/** For a log that does not say by itself which plugin speaks. */
export const createPrefixedLogger = (logger: Logger): Logger => ({
  info: (message) => logger.info(withName(message)),
  warn: (message) => logger.warn(withName(message)),
  error: (message) => logger.error(withName(message)),
})

/** A host may print every property of an error, which would bury the message under the diagnostics. */
export function toPrintableError(error: unknown): unknown {
  if (!(error instanceof GenerationError)) return error
  const plain = new Error(withName(error.message))
  plain.stack = plain.message
  return plain
}

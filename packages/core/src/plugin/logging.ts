import { GenerationError } from '../diagnostics/error.ts'
import type { Logger } from '../generator/reporter.ts'
import { PLUGIN_NAME } from './constants.ts'

const addPrefix = (message: string): string => `[${PLUGIN_NAME}] ${message}`

/** Wraps a logger that does not show which plugin a message comes from. */
export const createPrefixedLogger = (logger: Logger): Logger => ({
  info: (message) => logger.info(addPrefix(message)),
  warn: (message) => logger.warn(addPrefix(message)),
  error: (message) => logger.error(addPrefix(message)),
})

/** Drops the `diagnostics` property, since Next and Nuxt print every property of an error. */
export function toPrintableError(error: unknown): unknown {
  if (!(error instanceof GenerationError)) return error
  const plain = new Error(addPrefix(error.message))
  plain.stack = plain.message
  return plain
}

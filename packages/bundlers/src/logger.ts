import type { Logger } from '@openapi-hooks/core/generator/reporter'
import { PLUGIN_NAME } from '@openapi-hooks/core/plugin'

/** For a log that does not say by itself which plugin speaks. */
export const prefixed = (logger: Logger): Logger => ({
  info: (message) => logger.info(`[${PLUGIN_NAME}] ${message}`),
  warn: (message) => logger.warn(`[${PLUGIN_NAME}] ${message}`),
  error: (message) => logger.error(`[${PLUGIN_NAME}] ${message}`),
})

import type { Config, NamedPlugin } from '@openapi-hooks/core/internal'
import { createRollupUnplugin } from '../factory.ts'

/**
 * Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. Without options, it
 * reads `openapi-hooks.config.ts`, or else finds `openapi.yaml` in the project root.
 *
 * @example
 * export default { input: 'src/main.js', plugins: [nodeResolve(), openapiHooks()] }
 */
export function openapiHooks(options?: Config): NamedPlugin {
  return createRollupUnplugin(options).rollup()
}

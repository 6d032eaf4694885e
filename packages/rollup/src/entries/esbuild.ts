import type { Config, SetupPlugin } from '@openapi-hooks/core/internal'
import { createRollupUnplugin } from '../factory.ts'

/**
 * Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. Without options, it
 * reads `openapi-hooks.config.ts`, or else finds `openapi.yaml` in the project root.
 *
 * @example
 * await build({ entryPoints: ['src/main.js'], bundle: true, plugins: [openapiHooks()] })
 */
export function openapiHooks(options?: Config): SetupPlugin {
  return createRollupUnplugin(options).esbuild()
}

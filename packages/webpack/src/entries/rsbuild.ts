import type { Config, SetupPlugin } from '@openapi-hooks/core/internal'
import { createWebpackUnplugin } from '../factory.ts'

/**
 * Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. Without options, it
 * reads `openapi-hooks.config.ts`, or else finds `openapi.yaml` in the project root.
 *
 * @example
 * export default defineConfig({ plugins: [openapiHooks()] })
 */
export function openapiHooks(options?: Config): SetupPlugin {
  return createWebpackUnplugin(options).rsbuild()
}

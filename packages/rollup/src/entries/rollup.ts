import type { Config, NamedPlugin } from '@openapi-hooks/core/internal'
import { createRollupUnplugin } from '../factory.ts'

/** Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. */
export function openapiHooks(options?: Config): NamedPlugin {
  return createRollupUnplugin(options).rollup()
}

import type { Config } from '@openapi-hooks/core/options/types'
import { unpluginFor } from '../factory.ts'
import type { CompilerPlugin } from '../plugin-types.ts'

/** Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. */
export function openapiHooks(options?: Config): CompilerPlugin {
  return unpluginFor(options).webpack()
}

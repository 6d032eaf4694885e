import type { Config } from '@openapi-hooks/core/options/types'
import { unpluginFor } from '../factory.ts'
import type { SetupPlugin } from '../plugin-types.ts'

/** Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. */
export function openapiHooks(options?: Config): SetupPlugin {
  return unpluginFor(options).esbuild()
}

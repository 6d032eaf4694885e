import { join } from 'node:path'
import {
  isObject,
  type JsonObject,
  type ResolvedOptions,
  toPosixPath,
  toStringLiteral,
} from '@openapi-hooks/core/internal'
import type { Nuxt } from 'nuxt/schema'

const PLUGIN = 'openapi-hooks.client.mjs'

/** Nuxt's environment variables can only override keys that the runtime config already has. */
function declareBaseUrl(config: JsonObject, name: string): void {
  config[name] = { baseUrl: '', ...(isObject(config[name]) && config[name]) }
}

/**
 * The plugin applies the runtime config's base URL to calls in the browser that use no composable.
 */
const createPluginSource = (
  apis: ResolvedOptions[],
): string => `import { defineNuxtPlugin } from '#app/nuxt'
${apis.map(({ name }, index) => `import { useApiClient as use${index} } from ${toStringLiteral(`virtual:${name}/client`)}`).join('\n')}

export default defineNuxtPlugin({
  name: 'openapi-hooks',
  setup() {
${apis.map((_, index) => `    use${index}()`).join('\n')}
  },
})
`

export function addClients({ options }: Nuxt, apis: ResolvedOptions[]): void {
  for (const { name } of apis) {
    declareBaseUrl(options.runtimeConfig, name)
    declareBaseUrl(options.runtimeConfig.public, name)
  }
  options.build.templates.push({ filename: PLUGIN, getContents: () => createPluginSource(apis) })
  options.plugins.unshift({
    src: toPosixPath(join(options.buildDir, PLUGIN)),
    mode: 'client',
  })
}

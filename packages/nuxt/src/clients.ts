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

/** An environment variable can only replace a value that the config has. */
function declareBaseUrl(config: JsonObject, name: string): void {
  config[name] = { baseUrl: '', ...(isObject(config[name]) && config[name]) }
}

/** So that a plain operation in the browser has the runtime config's base URL too. */
const pluginFor = (apis: ResolvedOptions[]): string => `import { defineNuxtPlugin } from '#app/nuxt'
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
  options.build.templates.push({ filename: PLUGIN, getContents: () => pluginFor(apis) })
  options.plugins.unshift({
    src: toPosixPath(join(options.buildDir, PLUGIN)),
    mode: 'client',
  })
}

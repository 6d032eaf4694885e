import { join } from 'node:path'
import { type ResolvedOptions, toPosixPath, toStringLiteral } from '@openapi-hooks/core/internal'
import type { Nuxt } from 'nuxt/schema'

/** Nuxt reads the payload in a plugin whose order is -30. */
const ORDER = -40

function createPluginSource({ name, output }: ResolvedOptions): string {
  const codecs = toStringLiteral(toPosixPath(join(output, 'runtime/codecs.js')))
  const type = toStringLiteral(`openapi-hooks:${name}`)
  return `import { definePayloadReducer, definePayloadReviver } from '#app/composables/payload'
import { defineNuxtPlugin } from '#app/nuxt'
import { $payloadType } from ${codecs}

export default defineNuxtPlugin({
  name: ${type},
  order: ${ORDER},
  setup() {
    definePayloadReducer(${type}, $payloadType.reduce)
    definePayloadReviver(${type}, $payloadType.revive)
  },
})

// The payload has been read by the time that the spec is saved, so the page need not reload.
if (import.meta.hot) import.meta.hot.accept(${codecs}, () => {})
`
}

/** Teaches Nuxt's payload the values of `convert.formats`, and the exact text of each Date. */
export function addPayloadTypes({ options }: Nuxt, apis: ResolvedOptions[]): void {
  for (const api of apis.filter(({ convert }) => convert?.dates || convert?.formats)) {
    const filename = `openapi-hooks.payload.${api.name}.mjs`
    options.build.templates.push({ filename, getContents: () => createPluginSource(api) })
    const plugin = { src: toPosixPath(join(options.buildDir, filename)), order: ORDER }
    options.plugins.unshift(plugin)
  }
}

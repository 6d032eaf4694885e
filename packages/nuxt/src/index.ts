import {
  type Config,
  createPrefixedLogger,
  loadConfig,
  Project,
  type ResolvedOptions,
  toPrintableError,
} from '@openapi-hooks/core/internal'
import type { Nuxt } from 'nuxt/schema'
import { addClients } from './clients.ts'
import { addComposables } from './composables.ts'
import { addPayloadTypes } from './payload.ts'

const ENTRY = 'unplugin-openapi-hooks/nuxt'

declare module 'nuxt/schema' {
  interface NuxtConfig {
    /** The options of openapi-hooks, for one API or for an array of APIs. */
    openapiHooks?: Config
  }
}

function addAliases({ options }: Nuxt, project: Project): void {
  // An alias also matches the start of an id, so `virtual:api` has to come last.
  for (const [id, file] of [...project.modules].sort(([a], [b]) => b.length - a.length)) {
    options.alias[id] = file
  }
  // Otherwise the server build would treat the folder as an external package.
  options.build.transpile.push(...project.generators.map(({ options: { output } }) => output))
}

async function start(nuxt: Nuxt, apis: ResolvedOptions[]): Promise<void> {
  const project = new Project(apis, createPrefixedLogger(console))
  const forNuxt = apis.filter(({ hooks }) => hooks === 'nuxt')
  const updateComposables = addComposables(nuxt, forNuxt)
  addClients(nuxt, forNuxt)
  addPayloadTypes(nuxt, apis)
  // Outside its root, Vite watches single files, and loses track of one that is replaced by a
  // rename.
  nuxt.hook(
    'vite:serverCreated',
    ({ watcher }) => void watcher.add(apis.map(({ output }) => output)),
  )
  // Nuxt loads the types of a module's package, but the `openapiHooks` key is declared in this entry.
  nuxt.hook('prepare:types', (types) => {
    // Nuxt 4 checks `nuxt.config` in a TypeScript project of its own.
    const { nodeReferences } = types as { nodeReferences?: typeof types.references }
    for (const list of [types.references, nodeReferences]) list?.push({ types: ENTRY })
  })
  nuxt.hook('close', () => project.close())
  if (nuxt.options.dev) await project.serve({ onRun: updateComposables })
  else await project.generate()
  addAliases(nuxt, project)
}

/**
 * The Nuxt module. It generates composables from an OpenAPI spec and auto-imports them. Its options
 * go under `openapiHooks` in `nuxt.config`, or in `openapi-hooks.config.ts`.
 *
 * @example
 * export default defineNuxtConfig({ modules: ['unplugin-openapi-hooks/nuxt'] })
 */
export default async function openapiHooks(inline: Config | undefined, nuxt: Nuxt): Promise<void> {
  const inlineOptions = inline && Object.keys(inline).length > 0 ? inline : undefined
  try {
    const config = inlineOptions ?? (nuxt.options as { openapiHooks?: Config }).openapiHooks
    const { apis, files } = await loadConfig(config, nuxt.options.rootDir)
    nuxt.options.watch.push(...files)
    await start(nuxt, apis)
  } catch (error) {
    throw toPrintableError(error)
  }
}

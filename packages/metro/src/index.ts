import { mkdirSync } from 'node:fs'
import {
  type Config,
  isInside,
  type Project,
  toPrintableError,
  VIRTUAL_ID,
} from '@openapi-hooks/core/internal'
import { startProject } from './project.ts'
import type { MetroSettings, Resolver } from './types.ts'

function resolveVirtualModule(project: Project, id: string): string | undefined {
  try {
    return VIRTUAL_ID.test(id) ? project.resolve(id) : undefined
  } catch (error) {
    throw toPrintableError(error)
  }
}

/** Metro sees only the files under its project root and its `watchFolders`. */
function addWatchFolders(config: MetroSettings, root: string, { generators }: Project): string[] {
  const folders = config.watchFolders ?? []
  const unseen = generators
    .map(({ options }) => options.output)
    .filter((output) => ![root, ...folders].some((folder) => isInside(output, folder)))
  // A dev server also starts with a broken spec, and Metro refuses a folder that does not exist.
  for (const output of unseen) mkdirSync(output, { recursive: true })
  return [...folders, ...unseen]
}

/** Generates, and returns the config with a resolver that knows the virtual modules. */
async function completeConfig(
  config: MetroSettings,
  options: Config | undefined,
): Promise<MetroSettings> {
  const root = config.projectRoot ?? process.cwd()
  const project = await startProject(root, options)
  const resolveRequest: Resolver = (context, moduleName, platform) => {
    const resolve = config.resolver?.resolveRequest ?? context.resolveRequest
    return resolve(context, resolveVirtualModule(project, moduleName) ?? moduleName, platform)
  }
  return {
    ...config,
    watchFolders: addWatchFolders(config, root, project),
    resolver: { ...config.resolver, resolveRequest },
  }
}

/**
 * Wraps a Metro config, so that typed hooks are generated from an OpenAPI spec and served as
 * `virtual:api`. Without options, it reads `openapi-hooks.config.ts`, or else finds `openapi.yaml`.
 *
 * @example
 * module.exports = withOpenapiHooks(getDefaultConfig(__dirname))
 */
export function withOpenapiHooks<MetroConfig extends object>(
  metroConfig: MetroConfig,
  options?: Config,
): MetroConfig {
  if (typeof metroConfig === 'function') {
    const createConfig = metroConfig as (defaults: object) => object | Promise<object>
    const wrapped = async (defaults: object) =>
      completeConfig(await createConfig(defaults), options)
    return wrapped as MetroConfig
  }
  if ('then' in metroConfig) {
    const completed = Promise.resolve<object>(metroConfig).then((config) =>
      completeConfig(config, options),
    )
    return completed as MetroConfig
  }
  // Metro awaits its config. This one is a thenable and a plain config at once, so that another
  // wrapper can still read or spread it. `this` is then that wrapper's result.
  return {
    ...metroConfig,
    // biome-ignore lint/suspicious/noThenProperty: being awaited is the purpose
    then(this: object, resolve: (config: object) => void, reject: (error: unknown) => void) {
      const { then: _, ...config }: MetroSettings & { then?: unknown } = this
      completeConfig(config, options).then(resolve, reject)
    },
  }
}

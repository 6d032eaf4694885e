import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import {
  didYouMean,
  findConfigFile,
  type Options,
  type ResolvedOptions,
  readConfigFile,
  resolveConfig,
  throwConfigConflict,
  validateConfig,
} from '@openapi-hooks/core/internal'
import type { Flags } from '../flags.ts'
import { UsageError } from '../usage-error.ts'
import { toOptionOverrides } from './overrides.ts'
import { findViteConfig, readViteConfig } from './vite-config.ts'

interface ProjectConfig {
  apis: Options[]
  root: string
}

const loadFromConfigFile = async (file: string): Promise<ProjectConfig> => ({
  apis: validateConfig(await readConfigFile(file)),
  root: dirname(file),
})

async function loadFromViteConfig(file: string, cwd: string): Promise<ProjectConfig> {
  const { root, options } = await readViteConfig(file, cwd)
  const inlineOptions = options.filter((option) => option !== undefined)
  const configFile = findConfigFile(root, dirname(file))
  if (configFile) {
    return inlineOptions.length > 0
      ? throwConfigConflict(configFile)
      : loadFromConfigFile(configFile)
  }
  return {
    apis: (options.length > 0 ? options : [{}]).flatMap((option) => validateConfig(option ?? {})),
    root,
  }
}

async function loadProjectConfig(config: string | undefined, cwd: string): Promise<ProjectConfig> {
  const file =
    config === undefined ? (findConfigFile(cwd) ?? findViteConfig(cwd)) : resolve(cwd, config)
  if (!file) return { apis: [{}], root: cwd }
  if (!existsSync(file)) throw new UsageError(`The config file ${config} does not exist.`)
  return /^vite(st)?[.-]/.test(basename(file))
    ? loadFromViteConfig(file, cwd)
    : loadFromConfigFile(file)
}

/** Applies `--name`, which renames a project's only API, or selects one of several. */
function selectApis(apis: Options[], name: string | undefined): Options[] {
  if (name === undefined) return apis
  if (apis.length === 1) return [{ ...apis[0], name }]
  const names = apis.map((api) => api.name ?? 'api')
  if (names.includes(name)) return apis.filter((_, index) => names[index] === name)
  throw new UsageError(
    `There is no API named "${name}".`,
    didYouMean(name, names) ?? `Use ${names.join(' or ')}.`,
  )
}

/**
 * `--zod` and `--mocks` only turn a module on, so the config's settings, such as `validate`, stay.
 */
const applyOverrides = (api: Options, overrides: Options): Options => ({
  ...api,
  ...overrides,
  zod: api.zod || overrides.zod,
  mocks: api.mocks || overrides.mocks,
})

/** Resolves the options that the bundler plugin would use, with the flags applied on top. */
export async function resolveApis(flags: Flags): Promise<ResolvedOptions[]> {
  const { config, name } = flags
  const overrides = toOptionOverrides(flags)
  const project = await loadProjectConfig(config, process.cwd())
  const apis = selectApis(project.apis, name)
  if (apis.length > 1 && (overrides.input ?? overrides.output ?? overrides.baseUrl) !== undefined) {
    throw new UsageError(
      'There are several APIs.',
      'Use --name to choose which one the flags apply to.',
    )
  }
  return resolveConfig(
    apis.map((api) => applyOverrides(api, overrides)),
    project.root,
  )
}

/** Resolves the one API that a report is about. Throws when there are several to choose from. */
export async function resolveSingleApi(flags: Flags): Promise<ResolvedOptions> {
  const apis = await resolveApis(flags)
  if (apis.length === 1) return apis[0] as ResolvedOptions
  throw new UsageError(
    'There are several APIs.',
    `Choose one with --name: ${apis.map(({ name }) => name).join(' or ')}.`,
  )
}

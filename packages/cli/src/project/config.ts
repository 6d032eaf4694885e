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
import { overridesOf } from './overrides.ts'
import { findViteConfig, readViteConfig } from './vite-config.ts'

interface Found {
  apis: Options[]
  root: string
}

const fromFile = async (file: string): Promise<Found> => ({
  apis: validateConfig(await readConfigFile(file)),
  root: dirname(file),
})

async function fromVite(file: string, cwd: string): Promise<Found> {
  const { root, options } = await readViteConfig(file, cwd)
  const given = options.filter((option) => option !== undefined)
  const own = findConfigFile(root, dirname(file))
  if (own) return given.length > 0 ? throwConfigConflict(own) : fromFile(own)
  return {
    apis: (options.length > 0 ? options : [{}]).flatMap((option) => validateConfig(option ?? {})),
    root,
  }
}

async function find(config: string | undefined, cwd: string): Promise<Found> {
  const file =
    config === undefined ? (findConfigFile(cwd) ?? findViteConfig(cwd)) : resolve(cwd, config)
  if (!file) return { apis: [{}], root: cwd }
  if (!existsSync(file)) throw new UsageError(`The config file ${config} does not exist.`)
  return /^vite(st)?[.-]/.test(basename(file)) ? fromVite(file, cwd) : fromFile(file)
}

function picked(apis: Options[], name: string | undefined): Options[] {
  if (name === undefined) return apis
  if (apis.length === 1) return [{ ...apis[0], name }]
  const names = apis.map((api) => api.name ?? 'api')
  if (names.includes(name)) return apis.filter((_, index) => names[index] === name)
  throw new UsageError(
    `There is no API "${name}".`,
    didYouMean(name, names) ?? `Use ${names.join(' or ')}.`,
  )
}

/** `--zod` turns the module on, and is no reason to lose the config's `validate`. */
const overridden = (api: Options, overrides: Options): Options => ({
  ...api,
  ...overrides,
  zod: api.zod || overrides.zod,
  mocks: api.mocks || overrides.mocks,
})

/** The same options that the bundler's plugin would use, with the flags over them. */
export async function apisFor(flags: Flags): Promise<ResolvedOptions[]> {
  const { config, name } = flags
  const overrides = overridesOf(flags)
  const found = await find(config, process.cwd())
  const apis = picked(found.apis, name)
  if (apis.length > 1 && (overrides.input ?? overrides.output ?? overrides.baseUrl) !== undefined) {
    throw new UsageError('There are several APIs.', 'Say with --name which one the flags are for.')
  }
  return resolveConfig(
    apis.map((api) => overridden(api, overrides)),
    found.root,
  )
}

/** For a report, which is about one API. */
export async function apiFor(flags: Flags): Promise<ResolvedOptions> {
  const apis = await apisFor(flags)
  if (apis.length === 1) return apis[0] as ResolvedOptions
  throw new UsageError(
    'There are several APIs.',
    `Choose one with --name: ${apis.map(({ name }) => name).join(' or ')}.`,
  )
}

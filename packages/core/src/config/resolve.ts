import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { isInside } from '../utils/paths.ts'
import {
  DEFAULT_HOOK_LIBRARY,
  HOOK_LIBRARIES,
  HOOK_LIBRARY_NAMES,
  type HookLibraryName,
} from './hook-libraries.ts'
import type { Options, ResolvedOptions, UrlInput, ValidationMode } from './options.ts'
import { isHttpUrl, validateConfig } from './validate.ts'

const MODULE_SUFFIXES = ['', '.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '/index.ts', '/index.js']

export const getUrlInput = ({ input }: ResolvedOptions): UrlInput | undefined =>
  typeof input === 'object' && 'url' in input ? input : undefined

export const getValidationMode = ({ zod }: ResolvedOptions): ValidationMode | undefined =>
  typeof zod === 'object' ? zod.validate : undefined

function findModule(path: string, option: string, example: string): string {
  const found = MODULE_SUFFIXES.map((suffix) => resolve(path + suffix)).find((candidate) =>
    statSync(candidate, { throwIfNoEntry: false })?.isFile(),
  )
  if (found) return found
  const message = `The option \`${option}\` names ${toDisplayPath(path)}, which does not exist.`
  throw createError('bad-option', message, `Give a path from the project root, such as ${example}.`)
}

/** The default is decided here and not in an adapter, so that the command line agrees with it. */
export function detectDefaultHooks(root: string): HookLibraryName {
  const hasConfigFile = (name: HookLibraryName): boolean => {
    const { configFile } = HOOK_LIBRARIES[name].detection
    return (
      configFile !== undefined &&
      ['ts', 'js', 'mjs'].some((extension) => existsSync(join(root, `${configFile}.${extension}`)))
    )
  }
  return HOOK_LIBRARY_NAMES.find(hasConfigFile) ?? DEFAULT_HOOK_LIBRARY
}

function resolveInput(input: Options['input'], root: string): Options['input'] {
  if (typeof input !== 'string') return input
  return isHttpUrl(input) ? { url: input } : resolve(root, input)
}

/** Returns undefined when nothing is converted, so that `convert: {}` costs nothing. */
function resolveConvert(options: Options, root: string): Options['convert'] {
  const { formats = {}, ...settings } = options.convert ?? {}
  const paths = Object.entries(formats).filter(([, path]) => path !== undefined)
  if (paths.length === 0) return Object.values(settings).some(Boolean) ? settings : undefined
  if (options.package) {
    const message = 'The option `convert.formats` names a module that a `package` would not hold.'
    throw createError('bad-option', message, 'Remove one of the two options.')
  }
  const modules = paths.map(([format, path]) => [
    format,
    findModule(resolve(root, path), `convert.formats.${format}`, 'src/formats/decimal.ts'),
  ])
  return { ...settings, formats: Object.fromEntries(modules) }
}

/** The options of one API, with the folder that their paths are relative to. */
export interface ApiConfig {
  options: Options
  root: string
}

function resolveOptions({ options, root }: ApiConfig): ResolvedOptions {
  const { name = 'api', hooks = detectDefaultHooks(root), gitignore = true, input, setup } = options
  const parent = existsSync(join(root, 'src')) ? 'src/generated' : 'generated'
  const output = resolve(root, options.output ?? join(parent, name))
  if (isInside(root, output)) {
    const message = 'The option `output` is the project root or a folder above it.'
    throw createError(
      'bad-option',
      message,
      `Give it a folder of its own, such as ${parent}/${name}.`,
    )
  }
  if (options.package && setup) {
    const message = 'The option `setup` names a module that a `package` would not hold.'
    throw createError(
      'bad-option',
      message,
      "Remove it, and have the package's users call `client.configure`.",
    )
  }
  return {
    ...options,
    root,
    name,
    hooks,
    gitignore,
    output,
    input: resolveInput(input, root),
    overlays: options.overlays?.map((path) => resolve(root, path)),
    setup: setup && findModule(resolve(root, setup), 'setup', 'src/api-setup.ts'),
    convert: resolveConvert(options, root),
  }
}

function assertNoClash(a: ResolvedOptions, b: ResolvedOptions): void {
  if (a.name === b.name) {
    const message = `Two APIs have the name "${a.name}".`
    throw createError('bad-option', message, 'Give each its own `name`.')
  }
  // Some file systems ignore case, and a config has to work on all of them.
  const [first, second] = [a.output.toLowerCase(), b.output.toLowerCase()]
  if (isInside(first, second) || isInside(second, first)) {
    const message = `The APIs "${a.name}" and "${b.name}" share the folder ${toDisplayPath(a.output)}.`
    throw createError('bad-option', message, 'Give each its own `output`.')
  }
}

/** Fills in the defaults of valid options, and makes their paths absolute. */
export function resolveApiConfigs(configs: ApiConfig[]): ResolvedOptions[] {
  const apis = configs.map(({ options, root }) => resolveOptions({ options, root: resolve(root) }))
  for (const [index, api] of apis.entries()) {
    for (const earlier of apis.slice(0, index)) assertNoClash(earlier, api)
  }
  return apis
}

/** Validates and resolves a config that names no other config file. */
export const resolveConfig = (config: unknown, root: string): ResolvedOptions[] =>
  resolveApiConfigs(validateConfig(config).map((options) => ({ options, root })))

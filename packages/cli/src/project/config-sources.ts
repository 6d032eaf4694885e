// Finds the files that may pass options to a plugin, without parsing or running them.

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join, resolve } from 'node:path'

export interface ConfigSource {
  file: string
  text: string
}

const SCRIPT = /\.[cm]?[jt]s$/
const CONFIG_NAME = /config|build|webpack|rspack|rollup|rolldown/
/** Vite's config is run instead of read, and a test runner's says nothing about the build. */
const SKIPPED_NAME = /^(vite|vitest|jest|openapi-hooks)[.-]/
const SUFFIXES = ['', '.ts', '.js', '.mjs', '.cjs', '/index.ts', '/index.js']
/** A config may import a shared preset, which may import a helper. */
const MAX_IMPORT_DEPTH = 2

/** Matches the entry of any adapter. */
export const ADAPTER_ENTRY: RegExp =
  /unplugin-openapi-hooks\/(vite|next|nuxt|metro|webpack|rspack|rsbuild|rollup|rolldown|esbuild)\b/

export const isNuxtConfig = (file: string): boolean => basename(file).startsWith('nuxt.config.')

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function listFilesInScripts(folder: string): string[] {
  try {
    const { scripts = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    return Object.values(scripts)
      .join(' ')
      .split(/[\s='"&;|]+/)
  } catch {
    // Generating needs no package.json.
    return []
  }
}

/** Lists the config files in a folder, and the files that the scripts of its package.json name. */
export function listEntryFiles(folder: string): string[] {
  const configs = readdirSync(folder).filter((name) => CONFIG_NAME.test(name))
  return [...configs.sort(), ...listFilesInScripts(folder)]
    .filter((path) => SCRIPT.test(path) && !SKIPPED_NAME.test(basename(path)))
    .map((path) => resolve(folder, path))
    .filter(isFile)
}

function resolveImport(specifier: string, importer: string): string | undefined {
  if (specifier.startsWith('unplugin-openapi-hooks')) return undefined
  if (specifier.startsWith('.')) {
    const path = resolve(dirname(importer), specifier)
    return [...SUFFIXES.map((suffix) => path + suffix), path.replace(/js$/, 'ts')].find(isFile)
  }
  try {
    return createRequire(importer).resolve(specifier)
  } catch {
    return undefined
  }
}

/** Lists the imports that are the user's own code, which includes a workspace's packages. */
function listOwnImports({ file, text }: ConfigSource): string[] {
  const findAll = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, match = '']) => match)
  const specifiers = findAll(/\b(?:from|import|require)\s*\(?\s*['"]([^'"]+)['"]/g)
  // A Nuxt config also takes options from the layers that it extends.
  const layers = isNuxtConfig(file) ? findAll(/['"](\.\.?\/[^'"]+)['"]/g) : []
  return [...specifiers, ...layers.map((layer) => `${layer}/nuxt.config`)]
    .flatMap((specifier) => resolveImport(specifier, file) ?? [])
    .filter((path) => SCRIPT.test(path) && !/[\\/]node_modules[\\/]/.test(path) && isFile(path))
}

/** Reads the entry files, and the user's own modules that they import. */
export function readConfigSources(entries: string[]): ConfigSource[] {
  const sources = new Map<string, ConfigSource>()
  let paths = entries
  for (let depth = 0; depth <= MAX_IMPORT_DEPTH; depth++) {
    const unread = paths.map((path) => realpathSync(path)).filter((file) => !sources.has(file))
    const added = unread.map((file) => ({ file, text: readFileSync(file, 'utf8') }))
    for (const source of added) sources.set(source.file, source)
    paths = depth < MAX_IMPORT_DEPTH ? added.flatMap(listOwnImports) : []
  }
  return [...sources.values()]
}

import { existsSync, readFileSync } from 'node:fs'
import {
  HOOK_LIBRARIES,
  HOOK_LIBRARY_NAMES,
  type Hooks,
  isObject,
} from '@openapi-hooks/core/internal'
import { parse } from 'jsonc-parser'
import { detect } from 'package-manager-detector/detect'
import { BUNDLERS, MANAGERS } from '../../flags.ts'
import { UsageError } from '../../usage-error.ts'

export type Bundler = (typeof BUNDLERS)[number]
export type Manager = (typeof MANAGERS)[number]

export interface Detected {
  /** The names of all its dependencies. */
  packages: Set<string>
  bundler: Bundler | undefined
  hooks: Hooks
  manager: Manager
}

const PACKAGES: Partial<Record<Bundler, string>> = {
  rsbuild: '@rsbuild/core',
  rspack: '@rspack/core',
}

/** Prefers a hook library that the project has to the default one for its UI framework. */
function detectHookLibrary(packages: Set<string>): Hooks {
  const findBy = (field: 'dependency' | 'defaultFor') =>
    HOOK_LIBRARY_NAMES.find((name) => {
      const packageName = HOOK_LIBRARIES[name].detection[field]
      return packageName !== undefined && packages.has(packageName)
    })
  return findBy('dependency') ?? findBy('defaultFor') ?? false
}

export const configFileOf = (bundler: Bundler): string | undefined =>
  ['ts', 'mts', 'js', 'mjs', 'cjs', 'cts']
    .map((ending) => `${bundler}.config.${ending}`)
    .find(existsSync)

/** What the working directory's project is made with. */
export async function detectProject(): Promise<Detected> {
  if (!existsSync('package.json'))
    throw new UsageError('There is no package.json here.', "Run this in your app's folder.")
  const manifest: unknown = parse(readFileSync('package.json', 'utf8'))
  const lists = isObject(manifest)
    ? [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies]
    : []
  const packages = new Set(lists.filter(isObject).flatMap(Object.keys))
  const installed = BUNDLERS.filter((bundler) => packages.has(PACKAGES[bundler] ?? bundler))
  // Next and Nuxt need no config file, and a project of theirs may have Vite for its tests.
  const framework = installed.find((bundler) => bundler === 'next' || bundler === 'nuxt')
  const agent = (await detect())?.name
  return {
    packages,
    bundler: framework ?? BUNDLERS.find(configFileOf) ?? installed[0],
    hooks: detectHookLibrary(packages),
    manager: MANAGERS.find((manager) => manager === agent) ?? 'npm',
  }
}

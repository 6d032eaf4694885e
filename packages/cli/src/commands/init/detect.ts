import { existsSync, readFileSync } from 'node:fs'
import {
  HOOK_LIBRARIES,
  HOOK_LIBRARY_NAMES,
  type Hooks,
  isObject,
} from '@openapi-hooks/core/internal'
import { parse } from 'jsonc-parser'
import { detect } from 'package-manager-detector/detect'
import { BUNDLERS, PACKAGE_MANAGERS } from '../../flags.ts'
import { UsageError } from '../../usage-error.ts'

export type Bundler = (typeof BUNDLERS)[number]
export type PackageManager = (typeof PACKAGE_MANAGERS)[number]

export interface DetectedProject {
  /** The names of the project's dependencies, including dev and peer dependencies. */
  packages: Set<string>
  /** Whether package.json says that its `.js` files are CommonJS, as `npm init` does. */
  isCommonJs: boolean
  bundler: Bundler | undefined
  hooks: Hooks
  packageManager: PackageManager
}

/** The package of each bundler whose package name differs from its own. */
const BUNDLER_PACKAGES: Partial<Record<Bundler, string>> = {
  rsbuild: '@rsbuild/core',
  rspack: '@rspack/core',
}

const FRAMEWORKS: Bundler[] = ['next', 'nuxt', 'astro']

/** Prefers a hook library that the project has to the default one for its UI framework. */
function detectHookLibrary(packages: Set<string>): Hooks {
  const findBy = (field: 'dependency' | 'defaultFor') =>
    HOOK_LIBRARY_NAMES.find((name) => {
      const packageName = HOOK_LIBRARIES[name].detection[field]
      return packageName !== undefined && packages.has(packageName)
    })
  return findBy('dependency') ?? findBy('defaultFor') ?? false
}

/** Returns the first file that exists with one of these stems and extensions. */
export const findFile = (stems: string[], extensions: string[]): string | undefined =>
  stems.flatMap((stem) => extensions.map((extension) => `${stem}.${extension}`)).find(existsSync)

export const findBundlerConfig = (bundler: Bundler): string | undefined =>
  findFile([`${bundler}.config`], ['ts', 'mts', 'js', 'mjs', 'cjs', 'cts'])

/**
 * Detects the bundler, hook library and package manager of the project in the working directory.
 */
export async function detectProject(): Promise<DetectedProject> {
  if (!existsSync('package.json')) {
    throw new UsageError('There is no package.json here.', "Run this in your app's folder.")
  }
  const manifest: unknown = parse(readFileSync('package.json', 'utf8'))
  const dependencyMaps = isObject(manifest)
    ? [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies]
    : []
  const packages = new Set(dependencyMaps.filter(isObject).flatMap(Object.keys))
  const installed = BUNDLERS.filter((bundler) => packages.has(BUNDLER_PACKAGES[bundler] ?? bundler))
  // Frameworks come first: they need no config file, and their projects may use Vite for tests.
  const framework = installed.find((bundler) => FRAMEWORKS.includes(bundler))
  const agent = (await detect())?.name
  return {
    packages,
    isCommonJs: isObject(manifest) && manifest.type === 'commonjs',
    bundler: framework ?? BUNDLERS.find(findBundlerConfig) ?? installed[0],
    hooks: detectHookLibrary(packages),
    packageManager: PACKAGE_MANAGERS.find((manager) => manager === agent) ?? 'npm',
  }
}

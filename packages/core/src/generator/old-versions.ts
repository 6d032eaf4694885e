// These checks read a few small files and load no package, so they are part of a cached run too.

import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { getHookLibrary } from '../config/hook-libraries.ts'
import type { ResolvedOptions } from '../config/options.ts'
import {
  BUNDLER_VERSIONS,
  type BundlerPackage,
  LIBRARY_VERSIONS,
  listHookVersions,
  listLowestVersions,
  NODE_VERSION,
} from '../config/versions.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { formatWarnings } from '../diagnostics/format.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import type { Logger } from './reporter.ts'

/** Returns the version that an import in `folder` would get. */
function readInstalledVersion(name: string, folder: string): string | undefined {
  // Node's resolver is not used: it remembers its answers, and `exports` may hide package.json.
  const file = join(folder, 'node_modules', name, 'package.json')
  if (!existsSync(file)) {
    return dirname(folder) === folder ? undefined : readInstalledVersion(name, dirname(folder))
  }
  try {
    const manifest = JSON.parse(readFileSync(file, 'utf8'))
    // An alias, such as @preact/compat installed as react, has version numbers of its own.
    return (manifest.name ?? name) === name ? manifest.version : undefined
  } catch {
    // The package manager may be writing the file.
    return undefined
  }
}

const isLower = (a: string, b: string): boolean => {
  const [first, second] = [a.split('.').map(Number), b.split('.').map(Number)]
  return (second.map((part, index) => (first[index] ?? 0) - part).find(Boolean) ?? 0) < 0
}

/** A prerelease counts as its release, and a version above the range gets no warning. */
function checkVersion(name: string, installed: string | undefined, range: string): Diagnostic[] {
  const [version, major] = /^(\d+)\.\d+\.\d+/.exec(installed ?? '') ?? []
  // Nightly builds, such as React's experimental ones, are numbered 0.0.0.
  if (!version || version === '0.0.0') return []
  const starts = listLowestVersions(range)
  const lowest = starts.find((start) => start.split('.')[0] === major) ?? starts[0]
  if (!lowest || !isLower(version, lowest)) return []
  const message = `${name} ${installed} is installed, but the lowest supported version is ${lowest}.`
  return [{ code: 'old-version', message, fix: `Upgrade ${name} to ${lowest} or later.` }]
}

const checkPackage = (name: string, range: string, folder: string): Diagnostic[] =>
  checkVersion(name, readInstalledVersion(name, folder), range)

/** Returns a warning for each package that an API needs and that is installed in too old a version. */
export function findOldVersions(options: ResolvedOptions, files: GeneratedFile[]): Diagnostic[] {
  const { zod, msw, graphql, typescript } = LIBRARY_VERSIONS
  const library = getHookLibrary(options.hooks)
  const imported = {
    ...(library && listHookVersions(library)),
    ...(options.zod && { zod }),
    ...(options.mocks && { msw }),
  }
  const isGraphql = files.some(({ path }) => path.startsWith('runtime/graphql/'))
  const tools = { typescript, ...(isGraphql && { graphql }) }
  return [
    ...Object.entries(imported).flatMap(([name, range]) =>
      checkPackage(name, range, options.output),
    ),
    ...Object.entries(tools).flatMap(([name, range]) => checkPackage(name, range, options.root)),
    ...checkVersion('Node', process.versions.node, NODE_VERSION),
  ]
}

/** Each adapter checks only its own bundler, since a project may have others for other purposes. */
export function warnAboutOldBundler(name: BundlerPackage, root: string, logger: Logger): void {
  for (const line of formatWarnings(checkPackage(name, BUNDLER_VERSIONS[name], root))) {
    logger.warn(line)
  }
}

import { realpathSync, statSync } from 'node:fs'
import { dirname, relative, resolve } from 'node:path'
import { createError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { unique } from '../utils/json.ts'
import { toPosixPath } from '../utils/paths.ts'
import { findConfigFile, readConfigFile } from './config-file.ts'
import type { Options, ResolvedOptions } from './options.ts'
import { type ApiConfig, resolveApiConfigs } from './resolve.ts'
import { validateConfig } from './validate.ts'

/** An API's options, with the config files that were read to get them. */
export interface FoundConfig extends ApiConfig {
  files: string[]
}

/** Follows links, so that apps agree on the generated folder however they reach the package. */
function resolveConfigPath(path: string, root: string): string {
  const file = resolve(root, path)
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats?.isFile()) return realpathSync(file)
  const inside = stats && findConfigFile(file)
  throw createError(
    'bad-option',
    `The option \`config\` names ${toDisplayPath(file)}, which ${stats ? 'is a folder' : 'does not exist'}.`,
    inside
      ? `Did you mean \`${toPosixPath(relative(root, inside))}\`?`
      : `Give the path of a config file, relative to ${root}.`,
  )
}

function assertNoOtherOptions({ config: _, ...others }: Options, file: string): void {
  const [name] = Object.entries(others).find(([, value]) => value !== undefined) ?? []
  if (name === undefined) return
  throw createError(
    'bad-option',
    `The option \`${name}\` cannot be set beside \`config\`.`,
    `Move it to ${toDisplayPath(file)}, so that every app generates the same files.`,
  )
}

/** Reads the APIs of a config file. `trail` has the files that led to it. */
export async function readApiConfigs(file: string, trail: string[] = []): Promise<FoundConfig[]> {
  if (trail.includes(file)) {
    const message = `The option \`config\` leads from ${toDisplayPath(file)} back to itself.`
    throw createError('bad-config', message, 'Put the options themselves in that file.')
  }
  return expandConfig(await readConfigFile(file), dirname(file), [...trail, file])
}

/** Validates a config, and replaces each `{ config }` in it with the APIs of that file. */
export async function expandConfig(
  config: unknown,
  root: string,
  files: string[] = [],
): Promise<FoundConfig[]> {
  const found: FoundConfig[] = []
  for (const options of validateConfig(config)) {
    if (options.config === undefined) {
      found.push({ options, root, files })
    } else {
      const file = resolveConfigPath(options.config, root)
      assertNoOtherOptions(options, file)
      found.push(...(await readApiConfigs(file, files)))
    }
  }
  return found
}

/**
 * Finds the options of a plugin: its argument, or else the config file in `root` or in one of the
 * other folders. The command line calls this too, so that it cannot disagree with a build.
 */
export async function findApiConfigs(
  inline: unknown,
  root: string,
  ...otherFolders: string[]
): Promise<FoundConfig[]> {
  const file = findConfigFile(root, ...otherFolders)
  if (file && inline === undefined) return readApiConfigs(file)
  const found = await expandConfig(inline ?? {}, root)
  if (!file || found.some(({ files }) => files.includes(realpathSync(file)))) return found
  throw createError(
    'bad-config',
    `Options are given both to the plugin and in ${toDisplayPath(file)}.`,
    'Keep them in one place, so that the plugin and the command line cannot disagree.',
  )
}

export interface LoadedConfig {
  apis: ResolvedOptions[]
  /** The config files that the options came from, for a dev server to watch. */
  files: string[]
}

/** Finds the options of a plugin as `findApiConfigs` does, and resolves them. */
export async function loadConfig(
  inline: unknown,
  root: string,
  ...otherFolders: string[]
): Promise<LoadedConfig> {
  const found = await findApiConfigs(inline, root, ...otherFolders)
  return { apis: resolveApiConfigs(found), files: unique(found.flatMap(({ files }) => files)) }
}

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createError, getErrorMessage } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { getOwn } from '../utils/json.ts'
import type { ResolvedOptions } from './options.ts'
import { resolveConfig } from './resolve.ts'

const CONFIG_FILES = ['ts', 'mts', 'js', 'mjs'].map(
  (extension) => `openapi-hooks.config.${extension}`,
)

export const findConfigFile = (...folders: string[]): string | undefined =>
  folders.flatMap((folder) => CONFIG_FILES.map((name) => join(folder, name))).find(existsSync)

export async function readConfigFile(file: string): Promise<unknown> {
  // jiti is required, not imported: webpack's cache follows every `import` from a config, and warns
  // about those inside jiti.
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti')
  // Without the module cache, a restarted dev server sees the edited file.
  const jiti = createJiti(file, { moduleCache: false, interopDefault: false })
  let config: unknown
  try {
    // `jiti.import` would hand a JavaScript file to Node, which never reads it a second time.
    const options = { filename: file, async: true, forceTranspile: true }
    config = getOwn(await jiti.evalModule(readFileSync(file, 'utf8'), options), 'default')
  } catch (error) {
    const message = `${toDisplayPath(file)} could not be loaded: ${getErrorMessage(error)}`
    throw createError('bad-config', message, 'Fix the file.')
  }
  if (config !== undefined) return config
  const message = `${toDisplayPath(file)} has no default export.`
  throw createError('bad-config', message, 'Write `export default defineConfig({ … })`.')
}

export function throwConfigConflict(file: string): never {
  throw createError(
    'bad-config',
    `Options are given both to the plugin and in ${toDisplayPath(file)}.`,
    'Keep them in one place, so that the plugin and the command line cannot disagree.',
  )
}

export interface LoadedConfig {
  apis: ResolvedOptions[]
  /** The path of the config file, if the options came from one. */
  file: string | undefined
}

/**
 * Resolves the options that were passed to a plugin. Without any, it reads the config file in
 * `root` or in one of the other folders.
 */
export async function loadConfig(
  inline: unknown,
  root: string,
  ...otherFolders: string[]
): Promise<LoadedConfig> {
  const file = findConfigFile(root, ...otherFolders)
  if (!file) return { apis: resolveConfig(inline ?? {}, root), file }
  if (inline === undefined) {
    return { apis: resolveConfig(await readConfigFile(file), dirname(file)), file }
  }
  return throwConfigConflict(file)
}

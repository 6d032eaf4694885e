import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import {
  type ApiConfig,
  expandConfig,
  findApiConfigs,
  findConfigFile,
  formatWarnings,
  GenerationError,
  readApiConfigs,
  toDisplayPath,
} from '@openapi-hooks/core/internal'
import { logger } from '../terminal/logger.ts'
import { UsageError } from '../usage-error.ts'
import {
  ADAPTER_ENTRY,
  type ConfigSource,
  listEntryFiles,
  readConfigSources,
} from './config-sources.ts'
import { findViteConfig, readViteConfig, type VitePluginConfig } from './vite-config.ts'

const usesAdapter = ({ text }: ConfigSource): boolean => ADAPTER_ENTRY.test(text)

function findInViteConfig(file: string, { root, options }: VitePluginConfig): Promise<ApiConfig[]> {
  const inline = options.some((option) => option !== undefined)
    ? options.flatMap((option) => option ?? {})
    : undefined
  return findApiConfigs(options.length === 1 ? options[0] : inline, root, dirname(file))
}

async function findInSources(sources: ConfigSource[], entry?: string): Promise<ApiConfig[]> {
  // This loads TypeScript, which a project with a config file never needs.
  const { readBundlerOptions } = await import('./bundler-options.ts')
  const { options, root } = readBundlerOptions(sources, entry)
  return findApiConfigs(options, root, process.cwd())
}

/** Reads the file that `--config` names: a config file, or the config of any bundler. */
export async function findNamedOptions(path: string): Promise<ApiConfig[]> {
  const file = resolve(path)
  if (!existsSync(file)) throw new UsageError(`The config file ${path} does not exist.`)
  if (/^vite(st)?[.-]/.test(basename(file))) {
    return findInViteConfig(file, await readViteConfig(file, process.cwd()))
  }
  const sources = basename(file).startsWith('openapi-hooks.') ? [] : readConfigSources([file])
  return sources.some(usesAdapter) ? findInSources(sources, file) : readApiConfigs(file)
}

/**
 * Finds the options that a build in the working directory would use. If they cannot be read, it
 * throws, or with `canUseDefaults` warns and returns the defaults.
 */
export async function findProjectOptions(canUseDefaults: boolean): Promise<ApiConfig[]> {
  const cwd = process.cwd()
  const configFile = findConfigFile(cwd)
  if (configFile) return readApiConfigs(configFile)

  const sources = readConfigSources(listEntryFiles(cwd))
  const other = sources.find(usesAdapter)
  const viteFile = findViteConfig(cwd)
  const vite = viteFile && (await readViteConfig(viteFile, cwd))
  if (vite && (!other || vite.options.length > 0)) {
    const found = await findInViteConfig(viteFile, vite)
    if (other && !isDeepStrictEqual(found, await findInSources(sources).catch(() => undefined))) {
      logger.warn(
        `Using the options in ${basename(viteFile)}, which may differ from those in ${toDisplayPath(other.file)}. Choose one with --config, or put the options in openapi-hooks.config.ts.`,
      )
    }
    return found
  }
  try {
    if (other) return await findInSources(sources)
  } catch (error) {
    if (!canUseDefaults || !(error instanceof GenerationError)) throw error
    for (const line of formatWarnings(error.diagnostics)) logger.warn(line)
    logger.warn('Using the default options instead.')
  }
  return expandConfig({}, cwd)
}

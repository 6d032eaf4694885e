import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import {
  createError,
  getErrorMessage,
  getOwn,
  PLUGIN_NAME,
  toArray,
  toDisplayPath,
} from '@openapi-hooks/core/internal'

const VITE_CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map(
  (extension) => `vite.config.${extension}`,
)

export const findViteConfig = (folder: string): string | undefined =>
  VITE_CONFIGS.map((name) => join(folder, name)).find(existsSync)

async function flattenPlugins(option: unknown): Promise<unknown[]> {
  const value = await option
  return Array.isArray(value) ? (await Promise.all(value.map(flattenPlugins))).flat() : [value]
}

export interface VitePluginConfig {
  root: string
  /** The argument of each `openapiHooks()` in the config. */
  options: unknown[]
}

/** Reads the config as `vite build` would, with the project's own Vite. */
export async function readViteConfig(file: string, cwd: string): Promise<VitePluginConfig> {
  process.env.NODE_ENV ||= 'production'
  try {
    const vite = await import('vite')
    const loaded = await vite.loadConfigFromFile(
      { command: 'build', mode: 'production' },
      file,
      cwd,
      'silent',
    )
    const plugins = await flattenPlugins(toArray(loaded?.config.plugins))
    const ownPlugins = plugins.filter((plugin) => getOwn(plugin, 'name') === PLUGIN_NAME)
    const options = ownPlugins.map((plugin) => getOwn(getOwn(plugin, 'api'), 'options'))
    return { root: resolve(cwd, loaded?.config.root ?? ''), options }
  } catch (error) {
    const message = `${toDisplayPath(file)} could not be loaded: ${getErrorMessage(error)}`
    throw createError(
      'bad-config',
      message,
      'Fix it, or put the options in openapi-hooks.config.ts.',
    )
  }
}

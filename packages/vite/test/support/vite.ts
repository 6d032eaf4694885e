import { stripVTControlCharacters } from 'node:util'
import type { Config } from 'unplugin-openapi-hooks'
import { openapiHooks } from 'unplugin-openapi-hooks/vite'
import { createLogger, createServer, type InlineConfig, mergeConfig } from 'vite'
import { onTestFinished } from 'vitest'
import type { TestProject } from './project.ts'

export type Settings = InlineConfig & { options?: Config }

/** A config with the plugin, unless it names a file that has one, and all that Vite prints. */
export function createConfig({ root }: TestProject, { options, ...config }: Settings = {}) {
  const log: string[] = []
  const record = (message: string) => void log.push(stripVTControlCharacters(message))
  const customLogger = { ...createLogger('silent'), info: record, warn: record, error: record }
  const plugins = config.configFile ? [] : [openapiHooks(options)]
  const ours = { root, configFile: false, logLevel: 'silent', customLogger, plugins }
  return { config: mergeConfig(ours, config) as InlineConfig, log }
}

/** A dev server on a free loopback port. It closes when the test ends. */
export async function startDev(project: TestProject, settings: Settings = {}) {
  const { config, log } = createConfig(project, settings)
  const server = await createServer(mergeConfig(config, { server: { host: '127.0.0.1', port: 0 } }))
  onTestFinished(() => server.close())
  await server.listen()
  const url = server.resolvedUrls?.local[0] ?? ''
  const fetchText = async (path: string) => (await fetch(new URL(path, url))).text()
  return { server, log, url, fetchText }
}

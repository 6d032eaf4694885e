import { existsSync, realpathSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Project } from '@openapi-hooks/core/generator/project'
import type { Logger } from '@openapi-hooks/core/generator/reporter'
import { loadConfig } from '@openapi-hooks/core/options/config-file'
import { isInside } from '@openapi-hooks/core/options/resolve'
import type { Config, ResolvedOptions } from '@openapi-hooks/core/options/types'
import { PLUGIN_NAME, type Session, sharedHooks } from '@openapi-hooks/core/plugin'
import { createVitePlugin } from 'unplugin'
import type { Plugin, ResolvedConfig } from 'vite'
import { HOT_ID, hotClient, hotIndex, hotModule } from './hot-module.ts'
import { LiveUpdates } from './live-updates.ts'

function loggerOf({ logger }: ResolvedConfig): Logger {
  const prefixed = (message: string) => `[${PLUGIN_NAME}] ${message}`
  return {
    info: (message) => logger.info(prefixed(message)),
    warn: (message) => logger.warn(prefixed(message)),
    error: (message) => logger.error(prefixed(message)),
  }
}

function modeOf({ command, build, server }: ResolvedConfig): Session['mode'] {
  if (command === 'build') return build.watch ? 'watch' : 'build'
  // A server that watches nothing, as under `vitest run`, will never see the spec mended.
  return server.watch === null ? 'build' : 'serve'
}

/** The API whose folder holds the file. Vite knows files by their real paths. */
function ownerOf(project: Project, file: string): ResolvedOptions | undefined {
  const holds = (folder: string) =>
    isInside(resolve(file), existsSync(folder) ? realpathSync(folder) : folder)
  return project.generators
    .map(({ options }) => options)
    .find(({ output }) => isInside(resolve(file), output) || holds(output))
}

/** Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. */
export function openapiHooks(options?: Config): Plugin[] {
  // A restarting server makes its successor before it closes, possibly with this same plugin.
  const sessions = new WeakMap<ResolvedConfig, Session>()
  let session: Session
  let updates: LiveUpdates | undefined
  let base = '/'

  const generation: Partial<Plugin> = {
    // Where the command line finds the options.
    api: { options },

    async configResolved(config) {
      const folders = config.configFile ? [dirname(config.configFile)] : []
      const { apis, file } = await loadConfig(options, config.root, ...folders)
      if (file) config.configFileDependencies.push(file.replaceAll('\\', '/'))
      session = { project: new Project(apis, loggerOf(config)), mode: modeOf(config) }
      sessions.set(config, session)
      base = config.base
    },

    configureServer(server) {
      updates = new LiveUpdates(server, session.project)
      session.listener = updates
    },

    async closeBundle() {
      const closing = sessions.get(this.environment.getTopLevelConfig())
      if (closing?.mode === 'serve') await closing.project.close()
    },

    closeWatcher: () => session.project.close(),
  }

  const hotUpdates: Plugin = {
    name: `${PLUGIN_NAME}:hot`,
    enforce: 'pre',
    apply: 'serve',
    resolveId: (id) => (id === HOT_ID ? `\0${HOT_ID}` : undefined),
    load: (id) => (id === `\0${HOT_ID}` ? hotModule() : undefined),

    transform(code, id) {
      const [, folder, name] = /^(.*)\/(index|client)\.js(\?|$)/.exec(id) ?? []
      if (!folder || this.environment.config.consumer !== 'client' || folder.endsWith('/runtime'))
        return undefined
      const api = ownerOf(session.project, folder)?.name
      // Only lines are added at the end, so the file needs no source map.
      return api
        ? { code: (name === 'index' ? hotIndex : hotClient)(api, code), map: null }
        : undefined
    },

    // A script of its own, so that it also runs in a page whose imports fail.
    transformIndexHtml: () => [
      { tag: 'script', attrs: { type: 'module', src: `${base}@id/__x00__${HOT_ID}` } },
    ],

    async hotUpdate({ file, type }) {
      const { project, mode } = session
      const owner = mode === 'serve' && ownerOf(project, file)
      if (!owner || !updates?.isGenerated(owner, file)) return undefined
      // As after `git clean`.
      if (type === 'delete' && !existsSync(file)) await project.serve(updates)
      return []
    },
  }

  const plugin = createVitePlugin(() => ({ ...sharedHooks(() => session), vite: generation }))()
  return [plugin as Plugin, hotUpdates]
}

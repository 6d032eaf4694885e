import { dirname } from 'node:path'
import {
  type Config,
  createPrefixedLogger,
  createSharedHooks,
  loadConfig,
  type Mode,
  PLUGIN_NAME,
  Project,
  Session,
  toPosixPath,
} from '@openapi-hooks/core/internal'
import { createVitePlugin } from 'unplugin'
import type { Plugin, ResolvedConfig } from 'vite'
import { devPlugin } from './dev-plugin.ts'
import { virtualResolver } from './resolve.ts'

function modeOf({ command, build, server }: ResolvedConfig): Mode {
  if (command === 'build') return build.watch ? 'watch' : 'build'
  // A server that watches nothing, as under `vitest run`, will never see the spec mended.
  return server.watch === null ? 'build' : 'serve'
}

/** Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. */
export function openapiHooks(options?: Config): Plugin[] {
  // A restarting server makes its successor before it closes, possibly with this same plugin.
  const sessions = new WeakMap<ResolvedConfig, Session>()
  let latest: Session
  const currentSession = () => latest
  const resolveId = virtualResolver(currentSession)

  const vite: Partial<Plugin> = {
    // Where the command line finds the options.
    api: { options },
    resolveId,

    // A web worker is bundled apart, with none of the app's plugins.
    config: () => ({
      worker: { plugins: () => [{ name: `${PLUGIN_NAME}:worker`, enforce: 'pre', resolveId }] },
    }),

    async configResolved(config) {
      const folders = config.configFile ? [dirname(config.configFile)] : []
      const { apis, file } = await loadConfig(options, config.root, ...folders)
      if (file) config.configFileDependencies.push(toPosixPath(file))
      latest = new Session(new Project(apis, createPrefixedLogger(config.logger)), modeOf(config))
      sessions.set(config, latest)
    },

    async closeBundle() {
      const closing = sessions.get(this.environment.getTopLevelConfig())
      if (closing?.mode === 'serve') await closing.project.close()
    },

    closeWatcher: () => latest.project.close(),
  }

  const plugin = createVitePlugin(() => ({ ...createSharedHooks(currentSession), vite }))()
  return [plugin as Plugin, devPlugin(currentSession)]
}

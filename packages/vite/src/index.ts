import { dirname } from 'node:path'
import {
  type Config,
  createPrefixedLogger,
  createSharedHooks,
  loadConfig,
  PLUGIN_NAME,
  Project,
  Session,
  type SessionMode,
  toPosixPath,
  warnAboutOldBundler,
} from '@openapi-hooks/core/internal'
import { createVitePlugin } from 'unplugin'
import type { Plugin, ResolvedConfig } from 'vite'
import { createDevPlugin } from './dev-plugin.ts'
import { createVirtualResolver } from './resolve.ts'

function getSessionMode({ command, build, server }: ResolvedConfig): SessionMode {
  if (command === 'build') return build.watch ? 'watch' : 'build'
  // A server that watches nothing, as under `vitest run`, would never see an error fixed.
  return server.watch === null ? 'build' : 'serve'
}

/**
 * Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. Without options, it
 * reads `openapi-hooks.config.ts`, or else finds `openapi.yaml` in the project root.
 *
 * @example
 * export default defineConfig({ plugins: [react(), openapiHooks()] })
 */
export function openapiHooks(options?: Config): Plugin[] {
  // On a restart, Vite creates the new server before it closes the old one, and both may use this
  // plugin instance.
  const sessions = new WeakMap<ResolvedConfig, Session>()
  let latest: Session
  const currentSession = () => latest
  const resolveId = createVirtualResolver(currentSession)

  const vite: Partial<Plugin> = {
    // The command line reads the options from here.
    api: { options },
    resolveId,

    // Vite bundles web workers separately, without the app's plugins.
    config: () => ({
      worker: { plugins: () => [{ name: `${PLUGIN_NAME}:worker`, enforce: 'pre', resolveId }] },
    }),

    async configResolved(config) {
      const folders = config.configFile ? [dirname(config.configFile)] : []
      const logger = createPrefixedLogger(config.logger)
      warnAboutOldBundler('vite', config.root, logger)
      const { apis, files } = await loadConfig(options, config.root, ...folders)
      config.configFileDependencies.push(...files.map(toPosixPath))
      latest = new Session(new Project(apis, logger), getSessionMode(config))
      sessions.set(config, latest)
    },

    async closeBundle() {
      const closing = sessions.get(this.environment.getTopLevelConfig())
      if (closing?.mode === 'serve') await closing.project.close()
    },

    closeWatcher: () => latest.project.close(),
  }

  const plugin = createVitePlugin(() => ({ ...createSharedHooks(currentSession), vite }))()
  return [plugin as Plugin, createDevPlugin(currentSession)]
}

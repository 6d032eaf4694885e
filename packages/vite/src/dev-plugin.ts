import { existsSync, readFileSync } from 'node:fs'
import { PLUGIN_NAME, type ResolvedOptions, type Session } from '@openapi-hooks/core/internal'
import type { Plugin } from 'vite'
import { HOT_ID, hotModule, withHotCode } from './hot-module.ts'
import { LiveUpdates } from './live-updates.ts'
import { redirectToMocks, serveMocks, servesMocks } from './mock-server.ts'

/** Serves the generated scripts, and keeps Vite's own hot updates away from them. */
export function devPlugin(currentSession: () => Session): Plugin {
  let updates: LiveUpdates | undefined
  let mocked: ResolvedOptions[] = []
  let originOf = () => ''

  return {
    name: `${PLUGIN_NAME}:dev`,
    enforce: 'pre',
    apply: 'serve',

    configureServer(server) {
      const session = currentSession()
      updates = session.mode === 'serve' ? new LiveUpdates(server, session.project) : undefined
      session.listener = updates
      // Vitest runs a dev server too, but a test is to see the client as a build has it.
      const isTest = server.config.plugins.some(({ name }) => /^vitest(:|$)/.test(name))
      mocked =
        updates && !isTest
          ? session.project.generators.map(({ options }) => options).filter(servesMocks)
          : []
      for (const api of mocked) serveMocks(server, session, api)
      originOf = () => server.resolvedUrls?.local[0]?.match(/^\w+:\/\/[^/]*/)?.[0] ?? ''
    },

    resolveId: (id) => (id === HOT_ID ? `\0${HOT_ID}` : undefined),

    load(id) {
      if (id === `\0${HOT_ID}`) return hotModule()
      const script = updates?.scriptAt(id)
      if (!script) return undefined
      // Vite reads a file before it enters the module graph. A run that ends during that read
      // would find nothing to invalidate, and the old text would be cached.
      let code = existsSync(id) ? readFileSync(id, 'utf8') : ''
      const isPage = this.environment.config.consumer === 'client'
      if (code && script.path === 'client.js' && mocked.some(({ name }) => name === script.api)) {
        code += redirectToMocks(script.api, isPage ? '' : originOf())
      }
      const isHot = updates?.isHot && isPage
      return code && isHot ? withHotCode(script, code) : code
    },

    // A script of its own, so that it also runs in a page whose imports fail.
    transformIndexHtml(_, { server }) {
      const src = `${server?.config.base}@id/__x00__${HOT_ID}`
      return updates?.isHot ? [{ tag: 'script', attrs: { type: 'module', src } }] : []
    },

    async hotUpdate({ file, type }) {
      if (!updates?.scriptAt(file)) return undefined
      // As after `git clean`.
      if (type === 'delete' && !existsSync(file)) await currentSession().project.serve(updates)
      return []
    },
  }
}

import { existsSync } from 'node:fs'
import { PLUGIN_NAME, type ResolvedOptions, type Session } from '@openapi-hooks/core/internal'
import type { Plugin } from 'vite'
import { addHmrCode, getHmrClientCode, HMR_CLIENT_ID } from './hot-module.ts'
import { LiveUpdates } from './live-updates.ts'
import { createMockRedirect, serveMocks, shouldServeMocks } from './mock-server.ts'

/** Serves the generated scripts with our own HMR code, and keeps Vite's HMR away from them. */
export function createDevPlugin(currentSession: () => Session): Plugin {
  let updates: LiveUpdates | undefined
  let mocked: ResolvedOptions[] = []
  let getOrigin = () => ''

  return {
    name: `${PLUGIN_NAME}:dev`,
    enforce: 'pre',
    apply: 'serve',

    configureServer(server) {
      const session = currentSession()
      updates = session.mode === 'serve' ? new LiveUpdates(server, session.project) : undefined
      session.listener = updates
      // Vitest runs a dev server too, but tests must see the same client as a production build.
      const isTest = server.config.plugins.some(({ name }) => /^vitest(:|$)/.test(name))
      mocked =
        updates && !isTest
          ? session.project.generators.map(({ options }) => options).filter(shouldServeMocks)
          : []
      for (const api of mocked) serveMocks(server, session, api)
      getOrigin = () => server.resolvedUrls?.local[0]?.match(/^\w+:\/\/[^/]*/)?.[0] ?? ''
    },

    resolveId: (id) => (id === HMR_CLIENT_ID ? `\0${HMR_CLIENT_ID}` : undefined),

    load(id) {
      if (id === `\0${HMR_CLIENT_ID}`) return getHmrClientCode()
      const script = updates?.findScript(id)
      if (!script || script.isRetired) return undefined
      // Vite's own read is async and happens before the file is in the module graph, so a run that
      // ended meanwhile would invalidate nothing and the old code would be cached.
      let { code } = script
      const isPage = this.environment.config.consumer === 'client'
      if (code && script.path === 'client.js' && mocked.some(({ name }) => name === script.api)) {
        code += createMockRedirect(script.api, isPage ? '' : getOrigin())
      }
      const isHot = updates?.isHot && isPage
      return code && isHot ? addHmrCode(script, code) : code
    },

    // The HMR client is a separate script, so that it also runs in a page whose imports fail.
    transformIndexHtml(_, { server }) {
      const src = `${server?.config.base}@id/__x00__${HMR_CLIENT_ID}`
      return updates?.isHot ? [{ tag: 'script', attrs: { type: 'module', src } }] : []
    },

    async hotUpdate({ file, type }) {
      const script = updates?.findScript(file)
      if (!script) return undefined
      // Generate again if the folder was deleted, as by `git clean`.
      const isMissing = type === 'delete' && !script.isRetired && !existsSync(file)
      if (isMissing) await currentSession().project.serve(updates)
      return []
    },
  }
}

import { resolve } from 'node:path'
import {
  type Session,
  type SessionPool,
  startBuild,
  VIRTUAL_ID,
} from '@openapi-hooks/core/internal'

/** What Rollup's and Rolldown's plugin contexts have in common. */
interface Context {
  meta: { watchMode: boolean }
  info(message: string): void
  warn(message: string): void
  addWatchFile(path: string): void
  resolve(id: string, importer?: string): Promise<{ id: string } | null>
}

interface Hooks {
  buildStart(this: Context, options: object): Promise<void>
  resolveId: {
    order: 'pre'
    filter: { id: RegExp }
    handler(this: Context, id: string, importer?: string): Promise<{ id: string } | null>
  }
  closeWatcher(): Promise<void>
}

/** Creates the plugin hooks for Rollup or Rolldown. */
export function createRollupHooks(sessions: SessionPool, bundler: 'rollup' | 'rolldown'): Hooks {
  let session: Promise<Session> | undefined

  const hooks: Hooks = {
    // Only Rolldown has a `cwd`.
    async buildStart({ cwd = '.' }: { cwd?: string }) {
      // Errors are logged as warnings, because the context's `error` method throws.
      const warn = (message: string) => this.warn(message)
      session = sessions.join(hooks, {
        bundler,
        root: resolve(cwd),
        mode: this.meta.watchMode ? 'watch' : 'build',
        logger: { info: (message) => this.info(message), warn, error: warn },
      })
      await startBuild(await session, this)
    },

    resolveId: {
      order: 'pre',
      filter: { id: VIRTUAL_ID },
      async handler(id, importer) {
        const file = await (await session)?.resolve(id)
        // The bundler's own resolver gives the file the id that a relative import of it gets.
        return file ? this.resolve(file, importer) : null
      },
    },

    closeWatcher: () => sessions.leave(hooks),
  }
  return hooks
}

import type { UnpluginOptions } from 'unplugin'
import { PLUGIN_NAME, VIRTUAL_ID } from './constants.ts'
import type { Session } from './session.ts'

/** Starts a build in Rollup, or in a bundler that has Rollup's plugin context. */
export async function startBuild(
  session: Session,
  context: { addWatchFile(path: string): void },
): Promise<void> {
  try {
    await session.start()
  } finally {
    if (session.mode === 'watch') context.addWatchFile(session.signalPath)
  }
}

/** Creates the unplugin hooks that generate on `buildStart` and resolve the virtual modules. */
export const createSharedHooks = (
  currentSession: () => Session | Promise<Session>,
): UnpluginOptions => ({
  name: PLUGIN_NAME,
  enforce: 'pre',

  async buildStart() {
    await startBuild(await currentSession(), this)
  },

  resolveId: {
    filter: { id: VIRTUAL_ID },
    handler: async (id) => (await currentSession()).resolve(id),
  },
})

import { existsSync } from 'node:fs'
import type { UnpluginOptions } from 'unplugin'
import type { FollowListener } from './generator/follower.ts'
import type { Project } from './generator/project.ts'

export const PLUGIN_NAME = 'openapi-hooks'

/** What a bundler's adapter knows and the shared plugin does not. */
export interface Session {
  project: Project
  /**
   * `build` waits for JavaScript and types, and fails on a fault. `watch` does so for each
   * rebuild. `serve` waits for the JavaScript alone, and reports faults to the listener.
   */
  mode: 'build' | 'watch' | 'serve'
  listener?: FollowListener
}

/** The hooks that are the same in every bundler. */
export function sharedHooks(currentSession: () => Session | Promise<Session>): UnpluginOptions {
  const starts = new WeakMap<Session, Promise<unknown>>()

  function start(session: Session): Promise<unknown> {
    const { project, mode, listener } = session
    const started =
      mode === 'serve' ? (starts.get(session) ?? project.serve(listener)) : project.generate()
    starts.set(session, started)
    return started
  }

  return {
    name: PLUGIN_NAME,
    enforce: 'pre',

    async buildStart() {
      const session = await currentSession()
      try {
        await start(session)
      } finally {
        if (session.mode === 'watch') {
          await session.project.follow()
          // A broken spec changes no generated file, yet must fail the build, and mend it later.
          for (const file of session.project.inputFiles.filter(existsSync)) this.addWatchFile(file)
        }
      }
    },

    resolveId: {
      filter: { id: /^virtual:/ },
      async handler(id) {
        const session = await currentSession()
        await (starts.get(session) ?? start(session))
        return session.project.resolve(id)
      },
    },
  }
}

import { existsSync } from 'node:fs'
import type { UnpluginOptions } from 'unplugin'
import type { FollowListener } from './generator/follower.ts'
import type { Project } from './generator/project.ts'

export const PLUGIN_NAME = 'openapi-hooks'

export const VIRTUAL_ID: RegExp = /^virtual:/

/**
 * `build` waits for JavaScript and types, and fails on a fault. `watch` does so for each rebuild.
 * `serve` waits for the JavaScript alone, and reports faults to the listener.
 */
export type Mode = 'build' | 'watch' | 'serve'

/** A project under one run of a bundler. */
export class Session {
  readonly project: Project
  readonly mode: Mode
  listener: FollowListener | undefined
  #started: Promise<unknown> | undefined

  constructor(project: Project, mode: Mode) {
    this.project = project
    this.mode = mode
    if (mode === 'watch') project.tolerateOutages()
  }

  /** Resolves when the bundler may read the generated folder. */
  start(): Promise<unknown> {
    if (this.mode === 'serve') this.#started ??= this.project.serve(this.listener)
    else this.#started = this.project.generate()
    return this.#started
  }

  /** The file of a virtual module. Some hosts ask for it without having started a build. */
  async resolve(id: string): Promise<string | undefined> {
    await (this.#started ?? this.start())
    return this.project.resolve(id)
  }
}

/** The hooks that are the same in every bundler. */
export const sharedHooks = (currentSession: () => Session | Promise<Session>): UnpluginOptions => ({
  name: PLUGIN_NAME,
  enforce: 'pre',

  async buildStart() {
    const session = await currentSession()
    try {
      await session.start()
    } finally {
      if (session.mode === 'watch') {
        await session.project.follow()
        // A broken spec changes no generated file, yet must fail the build, and mend it later.
        for (const file of session.project.inputFiles.filter(existsSync)) this.addWatchFile(file)
      }
    }
  },

  resolveId: {
    filter: { id: VIRTUAL_ID },
    handler: async (id) => (await currentSession()).resolve(id),
  },
})

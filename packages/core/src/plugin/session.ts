import type { UnpluginOptions } from 'unplugin'
import type { Generator } from '../generator/generator.ts'
import type { WatchListener } from '../watch/spec-watcher.ts'
import { mergeErrors, type Project } from './project.ts'
import { SignalFile } from './signal-file.ts'

export const PLUGIN_NAME = 'openapi-hooks'

export const VIRTUAL_ID: RegExp = /^virtual:/

/**
 * `build` waits for JavaScript and types, and fails on a fault. `watch` does so for each rebuild.
 * `build-or-watch` is for a host that does not say which: it watches, but starts as strictly as a
 * build. `serve` waits for the JavaScript alone, and reports faults to the listener.
 */
export type Mode = 'build' | 'watch' | 'build-or-watch' | 'serve'

/** A project under one run of a bundler. */
export class Session {
  readonly project: Project
  readonly mode: Mode
  listener: WatchListener | undefined
  /**
   * Called while watching, when a fault comes, changes or goes. That may change no generated file,
   * and the spec may be missing or remote, so the bundler's own watcher would not notice.
   */
  readonly errorListeners: Set<() => void> = new Set()
  #started: Promise<unknown> | undefined
  #pending: Promise<unknown> | undefined
  #announced = ''
  #signalFile: SignalFile | undefined

  constructor(project: Project, mode: Mode) {
    this.project = project
    this.mode = mode
    if (mode === 'watch') project.tolerateOutages()
  }

  /** A file that changes whenever `faultListeners` are called. */
  get signalPath(): string {
    if (!this.#signalFile) {
      const file = new SignalFile()
      this.errorListeners.add(() => file.signal())
      this.#signalFile = file
    }
    return this.#signalFile.path
  }

  /** Resolves when the bundler may read the generated folder. */
  start(): Promise<unknown> {
    if (this.mode === 'serve') {
      this.#started ??= this.project.serve(this.listener)
      return this.#started
    }
    // Builds that start together share one run.
    this.#pending ??= (this.mode === 'build' ? this.project.generate() : this.#catchUp()).finally(
      () => {
        this.#pending = undefined
      },
    )
    this.#started = this.#pending
    return this.#started
  }

  /** The file of a virtual module. Some hosts ask for it without having started a build. */
  async resolve(id: string): Promise<string | undefined> {
    await (this.#started ?? this.start())
    return this.project.resolve(id)
  }

  async #catchUp(): Promise<void> {
    const { project } = this
    const onOutcome = (_: unknown, { reporter }: Generator): void => {
      project
        .idle()
        .then(() => this.#announceErrors())
        .catch((error) => reporter.failed(error))
    }
    await project.catchUp({ onRun: onOutcome, onFailure: onOutcome })
    project.tolerateOutages()
    this.#announceErrors()
    if (project.failures.length > 0) throw mergeErrors(project.failures)
  }

  #announceErrors(): void {
    const faults = this.project.failures.map(({ message }) => message).join('\n')
    if (faults === this.#announced) return
    this.#announced = faults
    for (const listener of this.errorListeners) listener()
  }
}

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

/** The hooks that are the same in every bundler. */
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

import type { Generator, Run } from '../generator/generator.ts'
import type { WatchListener } from '../watch/spec-watcher.ts'
import { mergeErrors } from './errors.ts'
import type { Project } from './project.ts'
import { SignalFile } from './signal-file.ts'

/**
 * - `build` generates once, and fails on an error.
 * - `watch` brings the folder up to date before each rebuild, and fails that rebuild on an error.
 * - `build-or-watch` is for a bundler that does not say which of the two it is doing.
 * - `serve` is for a dev server. It never fails, and passes errors to the listener instead.
 */
export type SessionMode = 'build' | 'watch' | 'build-or-watch' | 'serve'

/** Connects a project to one bundler, for as long as that bundler builds or watches. */
export class Session {
  readonly project: Project
  readonly mode: SessionMode
  listener: WatchListener | undefined
  /**
   * Called in watch mode when an error appears, changes or is fixed. The bundler's own watcher
   * would miss that, since no generated file may change and the spec may be missing or remote.
   */
  readonly errorListeners: Set<() => void> = new Set()
  #started: Promise<unknown> | undefined
  #pending: Promise<unknown> | undefined
  #announcedErrors = ''
  #signalFile: SignalFile | undefined

  constructor(project: Project, mode: SessionMode) {
    this.project = project
    this.mode = mode
    if (mode === 'watch') project.enableRemoteFallback()
  }

  /** The path of a file that changes after a run, and when the `errorListeners` are called. */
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

  /** Returns the path of a virtual module's file. Some bundlers ask before they start a build. */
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
        .catch((error) => reporter.logError(error))
    }
    const onRun = (run: Run, generator: Generator): void => {
      // Rollup stops watching the files of a folder that was deleted and written again. A build
      // that is waiting for this run needs no signal.
      if (!this.#pending) this.#signalFile?.signal()
      onOutcome(run, generator)
    }
    await project.catchUp({ onRun, onFailure: onOutcome })
    project.enableRemoteFallback()
    this.#announceErrors()
    if (project.failures.length > 0) throw mergeErrors(project.failures)
  }

  #announceErrors(): void {
    const errors = this.project.failures.map(({ message }) => message).join('\n')
    if (errors === this.#announcedErrors) return
    this.#announcedErrors = errors
    for (const listener of this.errorListeners) listener()
  }
}

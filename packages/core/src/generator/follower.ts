import { setTimeout as sleep } from 'node:timers/promises'
import { Inputs } from '../load/inputs.ts'
import type { Generator, Run } from './generator.ts'
import { Poller } from './poller.ts'
import { FileWatcher } from './watcher.ts'

export interface FollowListener {
  /** Resolves once the host has served its first page. Printing types and watching wait for it. */
  lull?: Promise<void>
  /** New JavaScript is on disk. */
  onRun?(run: Run, generator: Generator): void
  onFailure?(error: Error, generator: Generator): void
}

/** An editor's save is several events. */
const DEBOUNCE_MS = 15
/** A file that fails may be half written or briefly away, so it gets this long to change again. */
const GRACE_MS = 120

/** Keeps one API's folder in step with its spec. A fault is reported, and the last output stays. */
export class Follower {
  /** Why the latest run failed. */
  failure: Error | undefined
  readonly #generator: Generator
  readonly #listener: FollowListener
  readonly #watcher: FileWatcher
  readonly #poller: Poller
  #timer: NodeJS.Timeout | undefined
  #queue: Promise<void> = Promise.resolve()
  #isClosed = false

  constructor(generator: Generator, listener: FollowListener) {
    this.#generator = generator
    this.#listener = listener
    this.#poller = new Poller(generator, () => this.#schedule())
    this.#watcher = new FileWatcher(
      () => this.#schedule(),
      (error) => generator.reporter.failed(error),
    )
  }

  /** Runs whether or not an input has changed, and resolves when the app can start. */
  refresh(): Promise<void> {
    return this.#enqueue(() => this.#run(new Inputs(this.#generator.remote), 0))
  }

  /** Starts to watch the inputs of a run that someone else made. */
  follow(): Promise<void> {
    return this.#enqueue(async () => {})
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearTimeout(this.#timer)
    this.#poller.stop()
    await this.#queue
    await this.#watcher.close()
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(() => (this.#isClosed ? undefined : work()))
    const watchInputs = async (): Promise<void> => {
      await this.#listener.lull
      if (this.#isClosed) return
      this.#poller.start()
      await this.#watcher.watch(this.#generator.inputs.paths)
    }
    this.#queue = done.then(watchInputs).catch((error) => this.#generator.reporter.failed(error))
    return done
  }

  #schedule(): void {
    clearTimeout(this.#timer)
    const runIfChanged = async (): Promise<void> => {
      const inputs = new Inputs(this.#generator.remote)
      if (!inputs.match(this.#generator.inputs.hashes)) await this.#run(inputs, GRACE_MS)
    }
    this.#timer = setTimeout(() => this.#enqueue(runIfChanged), DEBOUNCE_MS).unref()
  }

  async #run(inputs: Inputs, graceMs: number): Promise<void> {
    let run: Run
    try {
      run = await this.#generator.run(inputs, this.#listener.lull)
    } catch (error) {
      await sleep(graceMs)
      const next = new Inputs(this.#generator.remote)
      if (graceMs > 0 && !next.match(inputs.hashes))
        return this.#run(next, this.#isClosed ? 0 : graceMs)
      return this.#fail(error as Error)
    }
    this.failure = undefined
    this.#listener.onRun?.(run, this.#generator)
    run.finished.catch((error) => this.#fail(error))
  }

  #fail(error: Error): void {
    // Runs that were overtaken all end with the error of the last.
    if (error === this.failure) return
    this.failure = error
    this.#generator.reporter.failed(error)
    this.#listener.onFailure?.(error, this.#generator)
  }
}

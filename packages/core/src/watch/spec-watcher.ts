import { setTimeout as sleep } from 'node:timers/promises'
import type { Generator, Run } from '../generator/generator.ts'
import { Inputs } from '../load/inputs.ts'
import { FileWatcher } from './file-watcher.ts'
import { UrlPoller } from './url-poller.ts'

export interface WatchListener {
  /** Called when a run has written its files. */
  onRun?(run: Run, generator: Generator): void
  /** Called when a run, or the `onGenerated` callback after it, has failed. */
  onFailure?(error: Error, generator: Generator): void
}

/** One save in an editor fires several events. */
const DEBOUNCE_MS = 15
/** A spec that fails to load may be half saved, so the error waits this long for another change. */
const GRACE_MS = 120

/** Regenerates one API whenever its spec changes. After an error, the last good output stays. */
export class SpecWatcher {
  /** The error of the latest run, if it failed. */
  failure: Error | undefined
  readonly #generator: Generator
  readonly #listener: WatchListener
  readonly #watcher: FileWatcher
  readonly #poller: UrlPoller
  #timer: NodeJS.Timeout | undefined
  #queue: Promise<void> = Promise.resolve()
  #pendingOnGenerated: Promise<void> | undefined
  #isClosed = false

  constructor(generator: Generator, listener: WatchListener) {
    this.#generator = generator
    this.#listener = listener
    this.#poller = new UrlPoller(generator, () => this.#schedule())
    this.#watcher = new FileWatcher(
      () => this.#schedule(),
      (error) => generator.reporter.logError(error),
    )
  }

  /** Runs whether or not an input has changed, and then watches. Errors go to `failure`. */
  regenerate(): Promise<void> {
    return this.#enqueue(() => this.#run(new Inputs(this.#generator.remote), 0))
  }

  /** Waits for any run that is under way, and makes sure that its inputs are watched. */
  startWatching(): Promise<void> {
    return this.#enqueue(async () => {})
  }

  /** Resolves when no run is under way and `onGenerated` has returned. */
  async idle(): Promise<void> {
    await this.#queue
    await this.#pendingOnGenerated
  }

  async close(): Promise<void> {
    this.#isClosed = true
    clearTimeout(this.#timer)
    this.#poller.stop()
    await this.idle()
    await this.#watcher.close()
  }

  /** A run may read other files than the one before, so the watch is updated after each. */
  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(() => (this.#isClosed ? undefined : work()))
    const watchInputs = async (): Promise<void> => {
      if (this.#isClosed) return
      this.#poller.start()
      await this.#watcher.watch(this.#generator.inputs.paths)
    }
    this.#queue = done.then(watchInputs).catch((error) => this.#generator.reporter.logError(error))
    return done
  }

  #schedule(): void {
    clearTimeout(this.#timer)
    const runIfChanged = async (): Promise<void> => {
      const inputs = new Inputs(this.#generator.remote)
      if (!inputs.matchesHashes(this.#generator.inputs.hashes)) await this.#run(inputs, GRACE_MS)
    }
    this.#timer = setTimeout(() => this.#enqueue(runIfChanged), DEBOUNCE_MS).unref()
  }

  async #run(inputs: Inputs, graceMs: number): Promise<void> {
    let run: Run
    try {
      run = await this.#generator.run(inputs)
    } catch (error) {
      await sleep(graceMs)
      const next = new Inputs(this.#generator.remote)
      if (graceMs > 0 && !next.matchesHashes(inputs.hashes)) {
        return this.#run(next, this.#isClosed ? 0 : graceMs)
      }
      return this.#fail(error as Error)
    }
    this.failure = undefined
    this.#listener.onRun?.(run, this.#generator)
    this.#pendingOnGenerated = this.#generator.notify(run).catch((error) => this.#fail(error))
  }

  #fail(error: Error): void {
    this.failure = error
    this.#generator.reporter.logError(error)
    this.#listener.onFailure?.(error, this.#generator)
  }
}

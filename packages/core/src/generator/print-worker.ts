import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'

/** One worker serves every API of the process. It keeps the process alive only while it works. */
export class PrintWorker {
  static #shared: PrintWorker | undefined
  readonly #worker: Worker
  readonly #waiting: { resolve(types: string[]): void; reject(error: Error): void }[] = []

  static get(): PrintWorker {
    PrintWorker.#shared ??= new PrintWorker()
    return PrintWorker.#shared
  }

  constructor() {
    const file = createRequire(import.meta.url).resolve('#types-worker')
    // The host's flags and loaders are not for it, and some are refused in a worker.
    this.#worker = new Worker(file, { execArgv: [], resourceLimits: { stackSizeMb: 16 } })
    this.#worker.on('message', (types: string[]) => {
      this.#waiting.shift()?.resolve(types)
      if (this.#waiting.length === 0) this.#worker.unref()
    })
    this.#worker.on('error', (error) => {
      PrintWorker.#shared = undefined
      for (const { reject } of this.#waiting.splice(0)) reject(error)
    })
    this.#worker.unref()
  }

  print(shapes: string[]): Promise<string[]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject })
      this.#worker.ref()
      this.#worker.postMessage(shapes)
    })
  }
}

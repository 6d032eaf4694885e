import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import type { Template } from '../emit/types/shape.ts'

/** One worker serves every API of the process. It keeps the process alive only while it works. */
class PrintWorker {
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

/** Fills the holes of templates, and prints again only the types that it has not just seen. */
export class TypesPrinter {
  #memo = new Map<string, string>()

  /** Lets the worker load TypeScript while the spec is still being read. */
  warmUp(): void {
    PrintWorker.get()
  }

  async fill(templates: Template[]): Promise<string[]> {
    const known = this.#memo
    const used = new Map<string, string | undefined>()
    const keyed = templates.map((template) =>
      template.map((piece) => {
        if (typeof piece === 'string') return piece
        if (piece.type === 'verbatim') return piece.text
        const json = JSON.stringify(piece)
        used.set(json, known.get(json))
        return { json }
      }),
    )
    const missing = [...used].filter(([, text]) => text === undefined).map(([json]) => json)
    const printed = missing.length > 0 ? await PrintWorker.get().print(missing) : []
    for (const [index, json] of missing.entries()) used.set(json, printed[index])

    this.#memo = used as Map<string, string>
    return keyed.map((pieces) =>
      pieces.map((piece) => (typeof piece === 'string' ? piece : used.get(piece.json))).join(''),
    )
  }
}

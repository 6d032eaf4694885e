import { execFile } from 'node:child_process'

/** @type {(args: string[], cwd: string) => Promise<{ stdout: string, failure?: string }>} */
export const runNode = (args, cwd) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      resolve(error ? { stdout, failure: stderr || stdout || error.message } : { stdout })
    })
  })

/** @type {<Item>(items: Item[], concurrency: number, work: (item: Item) => Promise<void>) => Promise<unknown>} */
export function runInParallel(items, concurrency, work) {
  // The workers share one iterator, so each item is taken once.
  const queue = items.values()
  const runWorker = async () => {
    for (const item of queue) await work(item)
  }
  return Promise.all(Array.from({ length: concurrency }, runWorker))
}

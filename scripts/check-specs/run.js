import { execFile } from 'node:child_process'

/** @type {(args: string[], cwd: string) => Promise<{ stdout: string, fault?: string }>} */
export const runNode = (args, cwd) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      resolve(error ? { stdout, fault: stderr || stdout || error.message } : { stdout })
    })
  })

/** @type {<Item>(items: Item[], width: number, work: (item: Item) => Promise<void>) => Promise<unknown>} */
export function inParallel(items, width, work) {
  // The lanes share one iterator, so each item is taken once.
  const queue = items.values()
  const lane = async () => {
    for (const item of queue) await work(item)
  }
  return Promise.all(Array.from({ length: width }, lane))
}

import { statSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { runNode } from './run.js'

/** The package name of each compiler, keyed by its column heading. */
export const COMPILERS = { 'TypeScript 5.9': 'typescript', 'TypeScript 7': 'typescript-7' }

/** Checking the DOM's and React's types takes seconds, so folders share a run up to this size. */
const BATCH_BYTES = 12_000_000

const compilerOptions = {
  strict: true,
  skipLibCheck: false,
  noEmit: true,
  target: 'es2022',
  module: 'preserve',
  types: [],
}

/** @type {(root: string, folders: string[]) => string[][]} */
function splitIntoBatches(root, folders) {
  /** @type {string[][]} */
  const batches = []
  let remainingBytes = 0
  for (const folder of folders) {
    const { size } = statSync(join(root, folder, 'index.d.ts'))
    if (size > remainingBytes) {
      batches.push([])
      remainingBytes = BATCH_BYTES
    }
    batches.at(-1)?.push(folder)
    remainingBytes -= size
  }
  return batches
}

/**
 * Compiles generated folders, and returns the compiler's errors for each folder.
 * @type {(root: string, folders: string[], compiler: string) => Promise<Map<string, string>>}
 */
export async function compileAll(root, folders, compiler) {
  const manifest = createRequire(import.meta.url).resolve(`${compiler}/package.json`)
  const config = join(root, `tsconfig.${compiler}.json`)
  const args = [join(dirname(manifest), 'bin/tsc'), '--pretty', 'false', '--project', config]
  const errors = new Map()
  const pending = splitIntoBatches(root, folders)
  for (const include of pending) {
    writeFileSync(config, JSON.stringify({ compilerOptions, include }))
    const { failure } = await runNode(args, root)
    if (!failure) continue
    for (const folder of include) {
      const own = failure.split('\n').filter((line) => line.startsWith(`${folder}/`))
      if (own.length > 0 || include.length === 1) errors.set(folder, own.join('\n') || failure)
    }
    // A syntax error in one folder keeps the compiler from checking the types of the others.
    const rest = include.filter((folder) => !errors.has(folder))
    if (rest.length === include.length) pending.push(...rest.map((folder) => [folder]))
    else if (rest.length > 0) pending.push(rest)
  }
  return errors
}

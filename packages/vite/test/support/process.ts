import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { onTestFinished } from 'vitest'
import type { TestProject } from './project.ts'

const folderOf = (name: string) =>
  dirname(createRequire(import.meta.url).resolve(`${name}/package.json`))

export const VITE = join(folderOf('vite'), 'bin/vite.js')
export const VITEST = join(folderOf('vitest'), 'vitest.mjs')

/** Runs Node in the project, as from a terminal that knows nothing of this test run. */
export function runNode({ root }: TestProject, ...args: string[]) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV)/.test(name))
  const child = spawn(process.execPath, args, { cwd: root, env: Object.fromEntries(inherited) })
  const exitCode = once(child, 'close').then(([code]) => code)
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await exitCode
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  return { exitCode, output: () => stripVTControlCharacters(output) }
}

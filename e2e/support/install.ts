import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { run } from './commands.ts'

const ADD = {
  npm: ['install', '--no-audit', '--no-fund'],
  pnpm: ['add'],
}

export type Manager = keyof typeof ADD

/** Copies one of `projects/` into a git repository of its own, and installs our package in it. */
export async function installProject(name: string, manager: Manager, source = inject('tarball')) {
  const root = mkdtempSync(join(inject('scratch'), `${name}-${manager}-`))
  cpSync(new URL(`../projects/${name}`, import.meta.url), root, { recursive: true })
  await run(root, manager, ...ADD[manager], '--save-dev', source)
  await run(root, 'git', 'init', '--quiet')
  return root
}

/** Leaves what a commit, a clone and an install would. */
export async function resetToClone(root: string) {
  await run(root, 'git', 'add', '--all')
  await run(root, 'git', 'clean', '-xdf', '--exclude=/node_modules')
  for (const cache of ['.cache', '.tmp', '.vite']) {
    rmSync(join(root, 'node_modules', cache), { recursive: true, force: true })
  }
}

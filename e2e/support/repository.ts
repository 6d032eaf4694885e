import { cpSync, existsSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { CHECKOUT, run } from './commands.ts'

/** Commits the checkout's source to a new repository, so that uncommitted edits are tested too. */
export async function commitCheckout() {
  const repository = mkdtempSync(join(inject('scratch'), 'repository-'))
  const listing = await run(CHECKOUT, 'git', 'ls-files', '-z', '-co', '--exclude-standard')
  for (const path of listing.split('\0')) {
    if (path && existsSync(join(CHECKOUT, path)))
      cpSync(join(CHECKOUT, path), join(repository, path))
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false']
  await run(repository, 'git', 'init', '--quiet')
  await run(repository, 'git', 'add', '--all')
  await run(repository, 'git', ...identity, 'commit', '--quiet', '--message', 'Checkout')
  return repository
}

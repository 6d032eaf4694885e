import * as api from 'virtual:checked'
import { client } from 'virtual:checked/client'
import { afterEach, expect } from 'vitest'
import type { ZodError } from 'zod'
import { LOGIN } from './login.ts'

const mismatches: string[] = []

// Go writes an empty list as null, even as a whole body. Any other mismatch fails the test.
client.configure({
  auth: { BasicAuth: LOGIN },
  onInvalidResponse({ operation, cause, body }) {
    if (body === null) return
    for (const { path, message } of (cause as ZodError).issues) {
      mismatches.push(`${operation}: ${path.join('.')}: ${message}`)
    }
  },
})

afterEach(() => expect(mismatches.splice(0)).toEqual([]))

/** Creates a repository with a README, and returns its path parameters. */
export async function createRepo(name: string) {
  const body = { name, auto_init: true, default_branch: 'main', readme: 'Default' }
  await api.createCurrentUserRepo({ body })
  return { owner: LOGIN.username, repo: name }
}

/** Commits a file to a new branch and opens a pull request for it. Returns its path parameters. */
export async function createPull(repo: { owner: string; repo: string }, branch: string) {
  const body = { content: btoa('line\n'), new_branch: branch }
  await api.repoCreateFile({ path: { ...repo, filepath: 'new.txt' }, body })
  const { number } = await api.repoCreatePullRequest({
    path: repo,
    body: { title: branch, head: branch, base: 'main' },
  })
  return { ...repo, index: number ?? 0 }
}

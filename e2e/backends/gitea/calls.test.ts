import * as api from 'virtual:checked'
import { createClient } from 'virtual:checked/client'
import { describe, expect, inject, test } from 'vitest'
import { createPull, createRepo } from './fixtures.ts'
import { LOGIN } from './login.ts'

const repo = await createRepo('calls')

async function createIssue(title: string) {
  const { number } = await api.issueCreateIssue({ path: repo, body: { title } })
  return { ...repo, index: number ?? 0 }
}

test('with no host in the spec, calls go to where it was served, over its scheme', () => {
  expect(api.getVersion.url()).toBe(`${inject('origin')}/api/v1/version`)
})

test('basic auth gives a token, without which a call gets a 401', async () => {
  const apiClient = createClient()
  expect((await api.userGetCurrent.safe({}, { apiClient })).error?.status).toBe(401)
  const { sha1 } = await api.userCreateToken({
    path: { username: LOGIN.username },
    body: { name: 'calls', scopes: ['read:user'] },
  })
  apiClient.configure({ auth: { AuthorizationHeaderToken: `token ${sha1}` } })
  expect((await api.userGetCurrent({}, { apiClient })).login).toBe(LOGIN.username)
})

describe('resources', () => {
  test('a repository is created, read, updated and deleted', async () => {
    const path = await createRepo('short-lived')
    await api.repoEdit({ path, body: { description: 'é', website: undefined } })
    expect(await api.repoGet({ path })).toMatchObject({ name: 'short-lived', description: 'é' })
    expect((await api.repoSearch({ query: { q: 'short', private: true } })).data).toHaveLength(1)
    const data: null = await api.repoDelete({ path })
    expect(data).toBe(null)
    expect((await api.repoGet.safe({ path })).error?.status).toBe(404)
  })

  test('an issue embeds its labels and milestone, and is found by them', async () => {
    const { id: label } = await api.issueCreateLabel({
      path: repo,
      body: { name: 'bug', color: '#ff0000' },
    })
    const { id: milestone } = await api.issueCreateMilestone({
      path: repo,
      body: { title: 'v1', due_on: '2031-01-01T00:00:00Z' },
    })
    await api.issueCreateIssue({
      path: repo,
      body: { title: 'One', labels: [label ?? 0], milestone: milestone ?? 0 },
    })

    const query = { state: 'open', labels: 'bug', since: new Date(0).toISOString() } as const
    const { data, headers } = await api.issueListIssues.raw({ path: repo, query })
    expect(data).toMatchObject([{ labels: [{ name: 'bug' }], milestone: { title: 'v1' } }])
    expect(headers.get('x-total-count')).toBe('1')
  })

  test('a DELETE sends its body', async () => {
    const input = { path: await createIssue('Liked'), body: { content: '+1' } }
    expect((await api.issuePostIssueReaction(input)).content).toBe('+1')
    await api.issueDeleteIssueReaction(input)
    expect(await api.issueGetIssueReactions({ path: input.path })).toBe(null)
  })

  test('a branch with a slash is read, and its pull request as a diff', async () => {
    const pull = await createPull(repo, 'feature/a')
    const branch = await api.repoGetBranch({ path: { ...repo, branch: 'feature/a' } })
    expect(branch.name).toBe('feature/a')
    const diff = await api.repoDownloadPullDiffOrPatch({ path: { ...pull, diffType: 'diff' } })
    expect(diff.split('\n')).toContain('+line')
  })

  test('a list parameter repeats its name', async () => {
    const input = { query: { 'status-types': ['unread', 'pinned'] } }
    expect(api.notifyGetList.url(input)).toMatch(/\?status-types=unread&status-types=pinned$/)
    expect(await api.notifyGetList(input)).toEqual([])
  })

  test('Markdown is sent as JSON or as text, and comes back as HTML', async () => {
    const html = '<strong>é</strong>'
    expect(await api.renderMarkdown({ body: { Text: '**é**', Mode: 'markdown' } })).toContain(html)
    expect(await api.renderMarkdownRaw({ body: '**é**' })).toContain(html)
  })
})

describe('errors', () => {
  test("the server's message is the error's", async () => {
    const { error } = await api.createCurrentUserRepo.safe({ body: { name: repo.repo } })
    expect(error?.message).toMatch(/failed: 409 .*already exists/)
  })

  test('a 422 has its body', async () => {
    const { error } = await api.issueCreateIssue.safe({ path: repo, body: { title: '' } })
    expect(error).toMatchObject({ status: 422, body: { message: '[Title]: Required' } })
  })

  test('a check answers with 204 or 404', async () => {
    expect((await api.userCurrentCheckStarring.safe({ path: repo })).error?.status).toBe(404)
    await api.userCurrentPutStar({ path: repo })
    expect(await api.userCurrentCheckStarring({ path: repo })).toBe(null)
  })
})

import * as withEnd from 'virtual:api'
import { client } from 'virtual:api/client'
import * as api from 'virtual:checked'
import { describe, expect, test } from 'vitest'
import { fetchAllPages } from '../support/pages.ts'
import { createPull, createRepo } from './fixtures.ts'
import { LOGIN } from './login.ts'

client.configure({ auth: { BasicAuth: LOGIN } })

async function repeat(count: number, create: (index: number) => Promise<unknown>) {
  for (let index = 0; index < count; index++) await create(index)
}

const repo = await createRepo('paged-0')
await repeat(3, (index) => createRepo(`paged-${index + 1}`))
await repeat(63, (index) =>
  api.issueCreateIssue({ path: repo, body: { title: `Numbered ${index}` } }),
)
await repeat(60, (index) =>
  api.issueCreateLabel({ path: repo, body: { name: `${index}`, color: '#000000' } }),
)
await repeat(3, (index) =>
  api.repoCreateFile({ path: { ...repo, filepath: `${index}.txt` }, body: { content: '' } }),
)
await repeat(2, (index) => api.repoCreateRelease({ path: repo, body: { tag_name: `v${index}` } }))
await api.repoUpdateTopics({ path: repo, body: { topics: ['a', 'b', 'c', 'd', 'e'] } })
await api.repoCreateBranch({ path: repo, body: { new_branch_name: 'other' } })
await api.orgCreate({ body: { username: 'team' } })

const issue = { ...repo, index: 1 }
await repeat(12, (index) => api.issueCreateComment({ path: issue, body: { body: `${index}` } }))
await api.issuePostIssueReaction({ path: issue, body: { content: '+1' } })
// An author is subscribed already, but is listed only after subscribing again.
await api.issueDeleteSubscription({ path: { ...issue, user: LOGIN.username } })
await api.issueAddSubscription({ path: { ...issue, user: LOGIN.username } })

// Gitea drops a review's line comments from a timeline after it has cut the page.
const pull = await createPull({ ...repo, repo: 'paged-1' }, 'reviewed')
const comments = [{ path: 'new.txt', new_position: 1, body: 'line' }]
await api.repoCreatePullReview({ path: pull, body: { event: 'COMMENT', body: 'review', comments } })
await repeat(12, (index) => api.issueCreateComment({ path: pull, body: { body: `${index}` } }))

type Api = typeof api | typeof withEnd
type InfiniteOptions = Parameters<typeof fetchAllPages>[0]

/** Reads a list to its end, and counts its items, of which none may come twice. */
async function countItems(options: object, field?: string) {
  const pages = await fetchAllPages(options as InfiniteOptions)
  const items = pages.flatMap((page) => (field ? Object(page)[field] : page))
  expect(items).not.toContain(null)
  expect(new Set(items.map((item) => JSON.stringify(item))).size).toBe(items.length)
  return items.length
}

const listIssues = (query: api.IssueListIssuesInput['query']) => (api: Api) =>
  api.issueListIssuesInfiniteOptions({ path: repo, query })
const listTimeline = (limit?: number) => (api: Api) =>
  api.issueGetCommentsAndTimelineInfiniteOptions({ path: issue, query: { limit } })

const LISTS: [title: string, count: number, options: (api: Api) => object, field?: string][] = [
  ['issues', 63, listIssues({})],
  ['issues by 20', 63, listIssues({ limit: 20 })],
  ['issues in full pages', 63, listIssues({ limit: 21 })],
  ['issues above the cap of 50', 63, listIssues({ limit: 100 })],
  ['no issues', 0, listIssues({ state: 'closed' })],
  ['labels', 60, (api) => api.issueListLabelsInfiniteOptions({ path: repo })],
  [
    'labels above the cap',
    60,
    (api) => api.issueListLabelsInfiniteOptions({ path: repo, query: { limit: 200 } }),
  ],
  [
    'found issues',
    63,
    (api) => api.issueSearchIssuesInfiniteOptions({ query: { q: 'Numbered', limit: 25 } }),
  ],
  [
    'comments',
    12,
    (api) => api.issueGetRepoCommentsInfiniteOptions({ path: repo, query: { limit: 5 } }),
  ],
  ['a timeline', 12, listTimeline()],
  ['a timeline by 5', 12, listTimeline(5)],
  ['a timeline in full pages', 12, listTimeline(6)],
  [
    'found repositories',
    4,
    (api) => api.repoSearchInfiniteOptions({ query: { q: 'paged', limit: 2 } }),
    'data',
  ],
  [
    'own repositories',
    (await api.userCurrentListRepos()).length,
    (api) => api.userCurrentListReposInfiniteOptions({ query: { limit: 3 } }),
  ],
  [
    'commits',
    4,
    (api) => api.repoGetAllCommitsInfiniteOptions({ path: repo, query: { limit: 2, stat: false } }),
  ],
  [
    'branches',
    2,
    (api) => api.repoListBranchesInfiniteOptions({ path: repo, query: { limit: 1 } }),
  ],
  [
    'a tree',
    4,
    (api) => api.getTreeInfiniteOptions({ path: { ...repo, sha: 'main' }, query: { per_page: 3 } }),
    'tree',
  ],
  [
    'topics',
    5,
    (api) => api.repoListTopicsInfiniteOptions({ path: repo, query: { limit: 2 } }),
    'topics',
  ],
  [
    'releases',
    2,
    (api) => api.repoListReleasesInfiniteOptions({ path: repo, query: { limit: 1 } }),
  ],
  ['reactions', 1, (api) => api.issueGetIssueReactionsInfiniteOptions({ path: issue })],
  ['subscribers', 1, (api) => api.issueSubscriptionsInfiniteOptions({ path: issue })],
  [
    "a pull request's commits",
    1,
    (api) => api.repoGetPullRequestCommitsInfiniteOptions({ path: pull }),
  ],
  [
    "a pull request's files",
    1,
    (api) => api.repoGetPullRequestFilesInfiniteOptions({ path: pull }),
  ],
  ['members', 1, (api) => api.orgListMembersInfiniteOptions({ path: { org: 'team' } })],
]

describe.each([
  ['with no options', api],
  ["with `end: 'empty'`", withEnd],
])('%s', (_, api) => {
  test.each(LISTS)('%s: all %i are listed once', async (_, count, getOptions, field) => {
    expect(await countItems(getOptions(api), field)).toBe(count)
  })
})

test("a timeline with a short page midway needs `end: 'empty'`", async () => {
  const input = { path: pull, query: { limit: 5 } }
  expect(await api.issueGetCommentsAndTimeline({ path: pull })).toHaveLength(14)
  expect(await countItems(api.issueGetCommentsAndTimelineInfiniteOptions(input))).toBe(4)
  expect(await countItems(withEnd.issueGetCommentsAndTimelineInfiniteOptions(input))).toBe(14)
})

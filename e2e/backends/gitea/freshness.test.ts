import * as api from 'virtual:api'
import { client } from 'virtual:api/client'
import { call, query, type Subject } from '../support/freshness/scenario.ts'
import { testFreshness } from '../support/freshness/suite.ts'
import { createDemoRepo } from './demo-repo.ts'
import { LOGIN } from './login.ts'
import { backend, runGitea } from './setup.ts'

/** Signs in with a token, because Gitea hashes a password again on each request. */
async function signIn(baseUrl: string) {
  client.configure({ baseUrl, auth: { BasicAuth: LOGIN } })
  const { sha1 } = await api.userCreateToken({
    path: { username: LOGIN.username },
    body: { name: 'app', scopes: ['all'] },
  })
  const config = { baseUrl, auth: { AuthorizationHeaderToken: `token ${sha1}` } }
  client.configure(config)
  return config
}

const seed: Subject['seed'] = async ({ origin, folder }) => {
  const config = await signIn(`${origin}/api/v1`)
  const { path, ids } = await createDemoRepo()
  const one = { ...path, index: 1 }
  const two = { ...path, index: 2 }
  const pull = { ...path, index: 3 }
  const readme = { ...path, filepath: 'README.md' }
  const sha = (await api.repoGetContents({ path: readme })).sha ?? ''

  return {
    config,
    // These are timestamps, and fields that background jobs fill in after a response.
    ignoredFields: /\.(updated_at|updated|last_login|mergeable|language|size)$/,
    finishJobs: () => runGitea(folder, 'manager', 'flush-queues'),
    clockResolution: 1000,
    queries: {
      me: query(api.userGetCurrent, {}),
      'my repos': query(api.userCurrentListRepos, {}),
      repo: query(api.repoGet, { path }),
      'other repo': query(api.repoGet, { path: { ...path, repo: 'other' } }),
      'open issues': query(api.issueListIssues, { path, query: { state: 'open', type: 'issues' } }),
      'issue search': query(api.issueSearchIssues, { query: { type: 'issues' } }),
      'issue 1': query(api.issueGetIssue, { path: one }),
      'issue 2': query(api.issueGetIssue, { path: two }),
      'issue 1 comments': query(api.issueGetComments, { path: one }),
      'issue 2 comments': query(api.issueGetComments, { path: two }),
      'issue 1 timeline': query(api.issueGetCommentsAndTimeline, { path: one }),
      'issue 1 labels': query(api.issueGetLabels, { path: one }),
      'issue 1 reactions': query(api.issueGetIssueReactions, { path: one }),
      'pinned issues': query(api.repoListPinnedIssues, { path }),
      labels: query(api.issueListLabels, { path }),
      milestones: query(api.issueGetMilestonesList, { path }),
      pulls: query(api.repoListPullRequests, { path, query: { state: 'open' } }),
      pull: query(api.repoGetPullRequest, { path: pull }),
      branches: query(api.repoListBranches, { path }),
      commits: query(api.repoGetAllCommits, {
        path,
        query: { stat: false, files: false, verification: false },
      }),
      'root folder': query(api.repoGetContentsList, { path }),
      'raw README': query(api.repoGetRawFile, { path: readme }),
      tags: query(api.repoListTags, { path }),
      releases: query(api.repoListReleases, { path }),
      'latest release': query(api.repoGetLatestRelease, { path }),
      topics: query(api.repoListTopics, { path }),
      'is starred': query(api.userCurrentCheckStarring, { path }),
      stargazers: query(api.repoListStargazers, { path }),
    },
    mutations: {
      'create an issue': call(api.issueCreateIssue, {
        path,
        body: { title: 'New', milestone: ids.milestone },
      }),
      'retitle issue 1': call(api.issueEditIssue, { path: one, body: { title: 'Uno' } }),
      'comment on issue 1': call(api.issueCreateComment, { path: one, body: { body: 'More' } }),
      'edit a comment': call(api.issueEditComment, {
        path: { ...path, id: ids.comment },
        body: { body: 'Edited' },
      }),
      'delete a comment': call(api.issueDeleteComment, { path: { ...path, id: ids.spam } }),
      'create a label': call(api.issueCreateLabel, {
        path,
        body: { name: 'new', color: '#0000ff' },
      }),
      'label issue 1': call(api.issueAddLabel, { path: one, body: { labels: [ids.spare] } }),
      'rename a label': call(api.issueEditLabel, {
        path: { ...path, id: ids.bug },
        body: { name: 'defect' },
      }),
      'delete a label': call(api.issueDeleteLabel, { path: { ...path, id: ids.spare } }),
      'rename a milestone': call(api.issueEditMilestone, {
        path: { ...path, id: String(ids.milestone) },
        body: { title: 'v1.0' },
      }),
      'react to issue 1': call(api.issuePostIssueReaction, {
        path: one,
        body: { content: 'heart' },
      }),
      'attach to issue 1': call(api.issueCreateIssueAttachment, {
        path: one,
        body: { attachment: new File(['c'], 'c.txt') },
      }),
      'pin issue 2': call(api.pinIssue, { path: two }),
      'close issue 1': call(api.issueEditIssue, { path: one, body: { state: 'closed' } }),
      star: call(api.userCurrentPutStar, { path }),
      unstar: call(api.userCurrentDeleteStar, { path }),
      'add a topic': call(api.repoAddTopic, { path: { ...path, topic: 'c' } }),
      'edit the repo': call(api.repoEdit, { path, body: { description: 'Changed' } }),
      'edit README': call(api.repoUpdateFile, {
        path: readme,
        body: { sha, content: btoa('new') },
      }),
      'create a branch': call(api.repoCreateBranch, { path, body: { new_branch_name: 'dev' } }),
      'publish a release': call(api.repoCreateRelease, {
        path,
        body: { tag_name: 'v2', name: 'v2' },
      }),
      'merge the pull': call(api.repoMergePullRequest, { path: pull, body: { Do: 'merge' } }),
      'change my name': call(api.updateUserSettings, { body: { full_name: 'New Name' } }),
      'create a repo': call(api.createCurrentUserRepo, { body: { name: 'third' } }),
      'delete issue 2': call(api.issueDelete, { path: two }),
    },
  }
}

testFreshness(
  { backend, seed },
  { changed: 158, paths: { stale: 97, refetches: 107 }, limits: { stale: 8, refetches: 385 } },
)

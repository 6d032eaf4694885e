import * as api from 'virtual:api'
import { LOGIN } from './login.ts'

/**
 * Creates a repository with a little of everything: issues 1 and 2, pull request 3, labels, a
 * milestone, comments, attachments, a release and topics. Its owner has another, and an organization.
 */
export async function createDemoRepo() {
  const path = { owner: LOGIN.username, repo: 'demo' }
  const one = { ...path, index: 1 }
  const getId = async (created: Promise<{ id?: number | null }>) => (await created).id ?? 0

  await api.createCurrentUserRepo({
    body: { name: path.repo, auto_init: true, default_branch: 'main', readme: 'Default' },
  })
  await api.repoUpdateTopics({ path, body: { topics: ['a', 'b'] } })
  await api.createCurrentUserRepo({ body: { name: 'other' } })
  await api.orgCreate({ body: { username: 'acme', visibility: 'public' } })

  const bug = await getId(api.issueCreateLabel({ path, body: { name: 'bug', color: '#ff0000' } }))
  const spare = await getId(
    api.issueCreateLabel({ path, body: { name: 'spare', color: '#00ff00' } }),
  )
  const milestone = await getId(
    api.issueCreateMilestone({ path, body: { title: 'v1', due_on: '2031-01-01T00:00:00Z' } }),
  )
  await api.issueCreateIssue({
    path,
    body: { title: 'One', body: 'text', labels: [bug], milestone },
  })
  await api.issueCreateIssue({ path, body: { title: 'Two' } })
  const comment = await getId(api.issueCreateComment({ path: one, body: { body: 'Hi' } }))
  const spam = await getId(api.issueCreateComment({ path: one, body: { body: 'Spam' } }))
  for (const name of ['a.txt', 'b.txt']) {
    await api.issueCreateIssueAttachment({
      path: one,
      body: { attachment: new File([name], name) },
    })
  }

  await api.repoCreateFile({
    path: { ...path, filepath: 'docs/a b.md' },
    body: { content: btoa('hello') },
  })
  await api.repoCreateFile({
    path: { ...path, filepath: 'f.txt' },
    body: { content: btoa('f'), new_branch: 'feat/x' },
  })
  await api.repoCreatePullRequest({ path, body: { title: 'Pull', head: 'feat/x', base: 'main' } })
  const release = await getId(api.repoCreateRelease({ path, body: { tag_name: 'v1', name: 'v1' } }))
  await api.repoCreateReleaseAttachment({
    path: { ...path, id: release },
    body: { attachment: new File(['abc'], 'a.zip') },
  })

  return { path, ids: { bug, spare, milestone, comment, spam } }
}

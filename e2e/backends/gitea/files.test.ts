import * as api from 'virtual:checked'
import { download, withProgress } from 'virtual:checked/client'
import { expect, test } from 'vitest'
import { createRepo } from './fixtures.ts'

const repo = await createRepo('files')

test('an attachment arrives with its name and size, with progress', async () => {
  const { number } = await api.issueCreateIssue({ path: repo, body: { title: 'Attached' } })
  const attachment = new File(['x'.repeat(200_000)], 'résumé 1.txt')
  let sent = 0
  const uploaded = await api.issueCreateIssueAttachment(
    { path: { ...repo, index: number ?? 0 }, body: { attachment } },
    withProgress(({ loaded, total }) => (sent = loaded / total)),
  )
  expect(uploaded).toMatchObject({ name: 'résumé 1.txt', size: 200_000 })
  expect(sent).toBe(1)
})

test('a release takes an asset', async () => {
  const { id } = await api.repoCreateRelease({ path: repo, body: { tag_name: 'v1' } })
  const body = { attachment: new File(['abc'], 'a.zip') }
  expect(
    (await api.repoCreateReleaseAttachment({ path: { ...repo, id: id ?? 0 }, body })).size,
  ).toBe(3)
})

test('a file in a folder comes back as the same bytes, even if it is JSON', async () => {
  const path = { ...repo, filepath: 'docs/a b.json' }
  await api.repoCreateFile({ path, body: { content: btoa('{ "a": 1 }') } })
  expect(await (await api.repoGetRawFile({ path })).text()).toBe('{ "a": 1 }')
  expect((await download(api.repoGetRawFile, { path })).name).toBe('a b.json')
  expect((await api.repoGetContents({ path })).content).toBe(btoa('{ "a": 1 }'))
})

test('an archive, which the spec does not describe, is a Blob or a named download', async () => {
  const path = { ...repo, archive: 'main.zip' }
  const archive = (await api.repoGetArchive({ path })) as Blob
  expect(await archive.slice(0, 2).text()).toBe('PK')
  expect(await download(api.repoGetArchive, { path })).toMatchObject({
    name: 'files-main.zip',
    size: archive.size,
  })
})

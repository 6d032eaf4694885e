import * as api from 'virtual:checked'
import { download } from 'virtual:checked/client'
import { expect, test } from 'vitest'
import { signUp } from './account.ts'

await signUp()

const BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte)

test('uploads a file beside a field, and downloads the same bytes', async () => {
  const file = new File([BYTES], 'my photo.png', { type: 'image/png' })
  const stored = await api.filesUpload({ body: { file, caption: 'Café' } })
  expect(stored).toEqual({ name: 'my photo.png', type: 'image/png', size: 256, caption: 'Café' })

  const copy = await download(api.filesDownload, { path: { name: stored.name } })
  expect([copy.name, copy.type]).toEqual(['my photo.png', 'image/png'])
  expect(new Uint8Array(await copy.arrayBuffer())).toEqual(BYTES)
})

test('uploads several files in one field', async () => {
  const files = [new File(['a'], 'a.txt'), new File(['bb'], 'b.txt')]
  expect(await api.filesUploadMany({ body: { files } })).toMatchObject([
    { name: 'a.txt', size: 1 },
    { name: 'b.txt', size: 2 },
  ])
})

test('returns a StreamableFile, which is not described, as a Blob', async () => {
  await api.filesUpload({ body: { file: new File([BYTES], 'data.bin') } })
  const data = await api.filesDownload({ path: { name: 'data.bin' } })
  expect(new Uint8Array(await (data as Blob).arrayBuffer())).toEqual(BYTES)
})

test('fails to download a missing file', async () => {
  const call = download(api.filesDownload, { path: { name: 'gone.png' } })
  await expect(call).rejects.toThrow('404 File gone.png not found')
})

test('reads CSV that is described as a JSON string', async () => {
  await api.postsCreate({ body: { title: 'Thé', tags: ['csv'] } })
  const input = { query: { tag: 'csv' } }
  expect(await api.postsExport(input)).toBe('title,status\nThé,draft')
  expect((await download(api.postsExport, input)).name).toBe('posts.csv')
})

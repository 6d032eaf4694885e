import * as api from 'virtual:checked'
import { download, withProgress } from 'virtual:checked/client'
import { expect, test } from 'vitest'

const createFile = (name: string) => new File([new Uint8Array([0, 13, 10, 255])], name)

test('an UploadFile arrives with its name, its bytes and the fields beside it', async () => {
  const body = { file: createFile('résumé 1.bin'), note: 'a\nb' }
  expect(await api.uploadFile({ body })).toEqual(['résumé 1.bin', '000d0aff', 'a\nb'])
})

test('a list of files arrives in order', async () => {
  const files = [createFile('a'), createFile('b')]
  expect(await api.uploadFiles({ body: { files } })).toEqual(['a', 'b'])
})

test('bytes arrive whole, with progress', async () => {
  const fractions: number[] = []
  const options = withProgress(({ loaded, total }) => fractions.push(loaded / total))
  const file = new Blob([new Uint8Array(200_000)])
  expect(await api.uploadBytes({ body: { file } }, options)).toBe(200_000)
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1])
})

test('an optional file may be given, null or missing', async () => {
  expect(await api.uploadAvatar({ body: { file: createFile('a') } })).toBe('a')
  expect(await api.uploadAvatar({ body: { file: null } })).toBe('none')
  expect(await api.uploadAvatar()).toBe('none')
})

test('a `:path` parameter keeps its slashes', async () => {
  expect(await api.readFilePath({ path: { file_path: 'a/b c.txt' } })).toBe('a/b c.txt')
})

test('a FileResponse, which the spec does not describe, is a Blob or a named download', async () => {
  expect(await api.readReport()).toBeInstanceOf(Blob)
  expect(await download(api.readReport, {})).toMatchObject({ name: 'résumé.pdf' })
})

test('bytes and CSV arrive unchanged, though the spec says JSON', async () => {
  const logo = (await api.readLogo()) as Blob
  expect(Buffer.from(await logo.arrayBuffer()).toString('latin1')).toBe('\x89PNG\xff')
  expect(await api.exportItems()).toBe('a,b\n1,2\n')
})

test('plain text stays text, even if it looks like JSON', async () => {
  const text: string = await api.ping()
  expect(text).toBe('123')
})

import { expect, test } from 'vitest'
import { SEVEN } from '../support/pets.ts'
import { sendJson } from '../support/server.ts'
import { catchError, respondWith, serve } from '../support/wire.ts'
import { FILES_SPEC } from './spec.ts'

const { api, server, load, sent } = await serve(FILES_SPEC)
const { createClient, download } = await load('client.js')
const latin1 = (text: string) => Buffer.from(text).toString('latin1')

test.each([
  ['attachment; filename=rex.png', 'rex.png'],
  ['inline;FILENAME = "a b; c.png" ; size=3', 'a b; c.png'],
  ['attachment; filename="say \\"hi\\".png"', 'say _hi_.png'],
  ["attachment; filename*=UTF-8''%E2%82%AC%201.png; filename=euro.png", '€ 1.png'],
  ["attachment; filename=pound.png; filename*=iso-8859-1'en'%A3.png", '£.png'],
  ["attachment; filename*=UTF-8''%FF.png; filename=plain.png", 'plain.png'],
  ["attachment; filename*=nonsense''a.png; filename=plain.png", 'plain.png'],
  ['attachment; filename="caf%C3%A9.png"', 'café.png'],
  ['attachment; filename="100%.png"', '100%.png'],
  [`attachment; filename="${latin1('猫.png')}"`, '猫.png'],
  ['attachment; name="; filename=wrong"; filename=right.png', 'right.png'],
  ['attachment; filename="../../up.png"', 'up.png'],
  ['attachment; filename="C:\\photos\\rex.png"', 'rex.png'],
  ["attachment; filename*=UTF-8''..%2F.hidden%0A%E2%80%AE.png", 'hidden.png'],
  ['attachment; filename=".."', 'getPhoto.png'],
  ['attachment', 'getPhoto.png'],
])('%s names the file %s', async (disposition, name) => {
  server.handler = (_, response) =>
    response
      .writeHead(200, { 'content-type': 'image/png', 'content-disposition': disposition })
      .end(Buffer.from('png'))
  expect(await download(api.getPhoto, SEVEN)).toMatchObject({ name, type: 'image/png', size: 3 })
})

test.each([
  ['año 1.csv', 'text/csv', 'año 1.csv'],
  ['v1.2', 'text/csv; charset=utf-8', 'getFile.csv'],
  ['notes', 'text/plain', 'getFile.txt'],
  ['notes', 'application/octet-stream', 'getFile'],
])('with no header, %s as %s is named %s', async (name, type, expected) => {
  server.handler = respondWith(200, type, 'a')
  expect((await download(api.getFile, { path: { name } })).name).toBe(expected)
})

test.each([
  ['application/json', Buffer.from('{ "id": 12345678901234567890 }')],
  ['text/csv', Buffer.from([0xef, 0xbb, 0xbf, 0xff, 0x0d, 0x0a])],
])('%s keeps its bytes', async (mediaType, bytes) => {
  server.handler = respondWith(200, mediaType, bytes)
  const file = await download(api.getFile, { path: { name: 'a' } }, { mediaType, fileName: 'b' })
  expect(Buffer.from(await file.arrayBuffer())).toEqual(bytes)
  expect([file.name, server.requests.at(-1)?.headers.accept]).toEqual(['b', mediaType])
})

test('credentials are sent, an empty response is an empty file, and an error is thrown', async () => {
  const apiClient = createClient({ auth: { token: 'secret' } })
  server.handler = respondWith(204)
  const call = download(api.getPhoto, SEVEN, { apiClient })
  expect((await sent(call)).headers.authorization).toBe('Bearer secret')
  expect((await call).size).toBe(0)
  server.handler = (_, response) => sendJson(response, { message: 'Gone' }, 404)
  const error = await catchError(download(api.getPhoto, SEVEN))
  expect(api.getPhoto.isError(error) && error.body).toEqual({ message: 'Gone' })
})

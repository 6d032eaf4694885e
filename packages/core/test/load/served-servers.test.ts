import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { sendJson, startServer } from '../support/server.ts'

const server = await startServer()
const { host } = new URL(server.url)

/** Serves a spec at /shop/api/spec.json, behind a redirect. No call to the API is sent. */
async function generateServed(parts: object, operation = {}) {
  const paths = { '/mugs': { get: { operationId: 'listMugs', ...operation } } }
  server.handler = ({ url }, response) =>
    url === '/latest'
      ? response.writeHead(302, { location: '/shop/api/spec.json?v=2' }).end()
      : sendJson(response, createDocument({ paths, ...parts }))
  return generateIn(makeProject(), { input: `${server.url}/latest` })
}

test.each([
  [undefined, ''],
  ['/', ''],
  ['/v1', '/v1'],
  ['.', '/shop/api'],
  ['./v1/', '/shop/api/v1'],
  ['v1', '/shop/api/v1'],
  ['../v1', '/shop/v1'],
  ['../../..//v1', '/v1'],
  [`//${host}/v1`, '/v1'],
])('the server %s resolves against where the spec was served', async (url, path) => {
  const { load } = await generateServed(url === undefined ? {} : { servers: [{ url }] })
  expect((await load()).listMugs.url()).toBe(`${server.url}${path}/mugs`)
})

test("an operation's relative server keeps the spec's folder, and follows baseUrl", async () => {
  const { load } = await generateServed({}, { servers: [{ url: './v2' }] })
  const [{ listMugs }, { client }] = [await load(), await load('client.js')]
  expect(listMugs.url()).toBe(`${server.url}/shop/api/v2/mugs`)
  client.configure({ baseUrl: 'https://proxy.example' })
  expect(listMugs.url()).toBe('https://proxy.example/shop/api/v2/mugs')
})

test.each([
  [{ basePath: '/v1', schemes: ['https', 'http'] }, `${server.url}/v1`],
  [{ host: 'shop.example' }, 'http://shop.example'],
  [{ host: 'shop.example', schemes: ['http', 'https'] }, 'https://shop.example'],
  [{ host, schemes: ['https', 'http'] }, server.url],
  [{ host, schemes: ['https'] }, `https://${host}`],
])('a served Swagger 2 spec with %j has the server %s', async (parts, baseUrl) => {
  const { load } = await generateServed({ swagger: '2.0', ...parts })
  expect((await load()).listMugs.url()).toBe(`${baseUrl}/mugs`)
})

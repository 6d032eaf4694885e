import { QueryClient } from '@tanstack/react-query'
import { beforeEach, expect, test, vi } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { sendJson } from '../support/server.ts'
import {
  arrayOf,
  catchError,
  contentOf,
  INTEGER,
  jsonOf,
  objectOf,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

const filter = {
  name: 'filter',
  in: 'query',
  style: 'deepObject',
  schema: objectOf({ ids: arrayOf(INTEGER) }),
}
const list = jsonOf(arrayOf(INTEGER))
const project = await serve(
  {
    components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'key' } } },
    paths: pathsOf('get', {
      listLamps: {
        parameters: [filter, { name: 'page', in: 'query', schema: INTEGER }],
        responses: { 200: list },
      },
      linked: {
        parameters: [filter],
        responses: { 200: { ...list, headers: { Link: { schema: STRING } } } },
      },
      tail: {
        parameters: [filter],
        responses: { 200: contentOf({ 'application/jsonl': INTEGER }) },
      },
      secret: { parameters: [filter], security: [{ key: [] }] },
      whole: { parameters: [{ name: 'q', in: 'querystring', ...jsonOf(objectOf({})) }] },
    }),
  },
  { paths: true },
)
const { api, server, sent, load } = project
const { client, createClient } = await load('client.js')
const samples = readSamples(['requests'], project)
const { serializeForRails } = await samples.run()

const input = { query: { filter: { ids: [1, 2] } } }
const RAILS = 'filter[ids][]=1&filter[ids][]=2'
const listUrls = () => server.requests.map(({ url }) => decodeURIComponent(url))

beforeEach(() => {
  client.configure({ querySerializer: serializeForRails })
  server.requests.length = 0
  server.handler = (_, response) => sendJson(response, [server.requests.length])
})

test('the sample of the docs compiles', async () => {
  expect(await samples.compile()).toBe('')
})

test('calls, streams, `url` and `request` use it', async () => {
  await api.listLamps(input)
  await (await load('paths.js')).api.get('/listLamps', input)
  for await (const item of api.tailStream(input)) expect(item).toEqual([3])
  expect(listUrls()).toEqual([`/listLamps?${RAILS}`, `/listLamps?${RAILS}`, `/tail?${RAILS}`])
  for (const url of [api.listLamps.url(input), (await api.listLamps.request(input)).url]) {
    expect(decodeURIComponent(url)).toBe(`${server.url}/listLamps?${RAILS}`)
  }
})

test('each page of an infinite query uses it, but a link is followed as it is', async () => {
  server.handler = (_, response) =>
    sendJson(response.setHeader('link', '</linked?after=a,b>; rel="next"'), [
      server.requests.length,
    ])
  for (const options of [api.listLampsInfiniteOptions, api.linkedInfiniteOptions]) {
    await new QueryClient().fetchInfiniteQuery({ ...options(input), pages: 2 })
  }
  expect(listUrls().slice(1)).toEqual([
    `/listLamps?${RAILS}&page=2`,
    `/linked?${RAILS}`,
    '/linked?after=a,b',
  ])
})

test("another client keeps the spec's styles", () => {
  expect(decodeURIComponent(api.listLamps.url(input, { apiClient: createClient() }))).toContain(
    '?filter[ids][0]=1&filter[ids][1]=2',
  )
})

test('it is given the parameters that are present, and the operation', async () => {
  const querySerializer = vi.fn(() => '?a=#1')
  client.configure({ querySerializer, auth: { key: 'k' } })
  expect((await sent(api.secret({ query: { a: 0, b: null } }))).url).toBe('/secret?a=%231&key=k')
  expect((await sent(api.listLamps({ query: { page: undefined } }))).url).toBe('/listLamps')
  expect((await sent(api.whole({ query: {} }))).url).toBe('/whole?%7B%7D')
  expect(querySerializer.mock.calls).toMatchObject([
    [{ a: 0 }, { name: 'secret', method: 'GET', path: '/secret' }],
  ])
  expect(querySerializer).toHaveBeenCalledWith({ a: 0 }, expect.anything())
})

test('its error is a validation error', async () => {
  const cause = new Error('too deep')
  client.configure({
    querySerializer: () => {
      throw cause
    },
  })
  expect(await catchError(api.listLamps(input))).toMatchObject({ kind: 'validation', cause })
})

import { expect, test } from 'vitest'
import { sendJson, startServer } from '../support/server.ts'
import { catchError, INTEGER, pathsOf, serve } from '../support/wire.ts'
import {
  createListOperation,
  createPageSchema,
  fetchAllPages,
  ITEMS,
  LINK,
  URL_STRING,
} from './support.ts'

const other = await startServer()
const { api, server, load } = await serve({
  security: [{ token: [] }],
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  paths: pathsOf('get', {
    byUrl: createListOperation({ limit: INTEGER }, createPageSchema({ next: URL_STRING })),
    byLink: createListOperation({ limit: INTEGER }, ITEMS, LINK),
  }),
})
const { client } = await load('client.js')
client.configure({ baseUrl: `${server.url}/v1`, auth: { token: 'secret' } })

/** Serves a first page with this next URL and Link header, and later pages with neither. */
function follow(name: string, next: string, link = `<${next}>; rel="next"`) {
  server.requests.length = 0
  server.handler = (_, response) => {
    const isFirst = server.requests.length === 1
    if (isFirst) response.setHeader('link', link)
    sendJson(response, name === 'byLink' ? [] : { items: [], next: isFirst ? next : null })
  }
  return fetchAllPages(api[`${name}InfiniteOptions`]({ query: { limit: 2 } }))
}

for (const name of ['byUrl', 'byLink']) {
  test.each([
    ['an absolute URL', `${server.url}/v1/more/2?at=a%2Cb`, '/v1/more/2?at=a%2Cb'],
    ['a query alone', '?at=2', `/v1/${name}?at=2`],
    ['a path that lacks the prefix', `/${name}?at=2`, `/v1/${name}?at=2`],
    ['another origin', `${other.url}/elsewhere?at=2`, `/v1/${name}?at=2`],
    ['another host, with no scheme', `${other.url.slice(5)}/x?at=2`, `/v1/${name}?at=2`],
    ['another scheme', `blob:${server.url}/x?at=2`, `/v1/${name}?at=2`],
  ])(`${name} follows %s on its own origin`, async (_, next, url) => {
    await follow(name, next)
    const headers = { authorization: 'Bearer secret' }
    expect(server.requests).toMatchObject([{ url: `/v1/${name}?limit=2` }, { url, headers }])
    expect(other.requests).toEqual([])
  })

  test(`${name} fails where only another origin has the page`, async () => {
    const error = await catchError(follow(name, `${other.url}/pages/2`))
    expect(error).toMatchObject({ kind: 'validation', message: expect.stringMatching(/origin/) })
    expect(other.requests).toEqual([])
  })
}

test.each([
  ['<?at=0>; rel="prev", <?at=1,2>; rel="next", <?at=9>; rel="last"', '?at=1,2'],
  ['<?at=2>; title="a, b; rel=next"; rel=last, <?at=3>; REL=next', '?at=3'],
  ['<?at=2>; rel="last next"', '?at=2'],
  ['<?at=2>; rel="next-archive"', null],
])('reads the header %s', async (header, next) => {
  const [first] = await follow('byLink', '', header)
  expect(first).toEqual({ data: [], next })
})

test('a URL that repeats ends the pagination', async () => {
  server.handler = (_, response) => sendJson(response, { items: [], next: '?at=2' })
  expect(await fetchAllPages(api.byUrlInfiniteOptions())).toHaveLength(2)
})

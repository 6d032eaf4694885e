import { expect, test } from 'vitest'
import { sendJson } from '../support/server.ts'
import { INTEGER, jsonOf, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'
import {
  BOOLEAN,
  collectIds,
  createItems,
  createListOperation,
  createPageSchema,
  fetchAllPages,
  ITEMS,
} from './support.ts'

const OFFSET = { offset: INTEGER, limit: INTEGER }
const PAGE = { page: INTEGER, limit: INTEGER }
const PAGE_INFO = objectOf({ endCursor: STRING, hasNextPage: BOOLEAN })

const { api, server } = await serve(
  {
    paths: {
      ...pathsOf('get', {
        cursor: createListOperation(
          { cursor: STRING },
          createPageSchema({ meta: objectOf({ next_cursor: STRING }) }),
        ),
        relay: createListOperation({ after: STRING }, createPageSchema({ pageInfo: PAGE_INFO })),
        lastItem: createListOperation(
          { starting_after: INTEGER },
          createPageSchema({ has_more: BOOLEAN }),
        ),
        offset: createListOperation(OFFSET, ITEMS),
        offsetTotal: createListOperation(
          OFFSET,
          createPageSchema({ pagination: objectOf({ total: INTEGER }) }),
        ),
        page: createListOperation(PAGE, ITEMS),
        pageTotal: createListOperation(PAGE, createPageSchema({ total: INTEGER })),
        pageCount: createListOperation(
          PAGE,
          createPageSchema({ meta: objectOf({ last_page: INTEGER }) }),
        ),
        pageMore: createListOperation(PAGE, createPageSchema({ hasMore: BOOLEAN })),
        pageNext: createListOperation(
          PAGE,
          createPageSchema({ pagination: objectOf({ next: INTEGER }) }),
        ),
        spring: createListOperation(
          { pageable: objectOf({ page: INTEGER, size: INTEGER }) },
          createPageSchema({ totalElements: INTEGER, last: BOOLEAN }),
        ),
      }),
      ...pathsOf('post', {
        search: {
          ...createListOperation({}, createPageSchema({ next_cursor: STRING })),
          requestBody: jsonOf(objectOf({ word: STRING, cursor: STRING })),
        },
      }),
    },
  },
  { operations: { search: { as: 'query' } } },
)

interface Store {
  count: number
  /** The largest page that the server returns, whatever size is requested. */
  cap: number
  ignoresPage?: boolean
}

/** Makes the server respond to each operation in its own pagination style. */
function serveItems({ count, cap, ignoresPage }: Store) {
  server.requests.length = 0
  server.handler = ({ url, body }, response) => {
    const { pathname, searchParams } = new URL(url, server.url)
    const params = { ...Object.fromEntries(searchParams), ...JSON.parse(body || '{}') }
    const size = Math.min(cap, params.limit ?? cap)
    const page = Number(params.page ?? 1) + (pathname === '/spring' ? 1 : 0)
    const position = params.cursor ?? params.after ?? params.starting_after ?? params.offset
    const start = ignoresPage ? 0 : Number(position ?? (page - 1) * size)
    const end = start + size
    const items = createItems(count).slice(start, end)
    const hasMore = end < count
    const responses: Record<string, object> = {
      '/cursor': { meta: { next_cursor: hasMore ? `${end}` : '' } },
      '/search': { next_cursor: hasMore ? `${end}` : null },
      '/relay': { pageInfo: { endCursor: `${end}`, hasNextPage: hasMore } },
      '/lastItem': { has_more: hasMore },
      '/offsetTotal': { pagination: { total: count } },
      '/pageTotal': { total: count },
      '/pageCount': { meta: { last_page: Math.ceil(count / size) } },
      '/pageMore': { hasMore },
      '/pageNext': { pagination: { next: hasMore ? end / size + 1 : 0 } },
      '/spring': { totalElements: count, last: !hasMore },
    }
    sendJson(response, responses[pathname] ? { items, ...responses[pathname] } : items)
  }
}

const WITH_END_MARKER = [
  'cursor',
  'search',
  'relay',
  'lastItem',
  'offsetTotal',
  'pageTotal',
  'pageCount',
  'pageMore',
  'pageNext',
  'spring',
]
const WITHOUT_END_MARKER = ['offset', 'page']
const fetchPages = (name: string, input?: object) =>
  fetchAllPages(api[`${name}InfiniteOptions`](input))
const getRequestedUrls = () => server.requests.map(({ url }) => url)

test.each(WITH_END_MARKER)(
  '%s returns every item once, with no call past the end',
  async (name) => {
    for (const count of [0, 2, 3, 6, 7]) {
      serveItems({ count, cap: 3 })
      expect(collectIds(await fetchPages(name))).toEqual(collectIds(createItems(count)))
      expect(server.requests).toHaveLength(Math.max(1, Math.ceil(count / 3)))
    }
  },
)

test.each(WITHOUT_END_MARKER)('%s ends at a short or empty page', async (name) => {
  for (const count of [0, 2, 3, 6, 7]) {
    serveItems({ count, cap: 100 })
    expect(collectIds(await fetchPages(name, { query: { limit: 3 } }))).toEqual(
      collectIds(createItems(count)),
    )
    expect(server.requests).toHaveLength(Math.floor(count / 3) + 1)
  }
})

test.each([...WITHOUT_END_MARKER, 'offsetTotal', 'pageTotal'])(
  '%s continues when the server caps the page size',
  async (name) => {
    serveItems({ count: 45, cap: 20 })
    expect(collectIds(await fetchPages(name, { query: { limit: 100 } }))).toEqual(
      collectIds(createItems(45)),
    )
  },
)

test.each([...WITH_END_MARKER, ...WITHOUT_END_MARKER])(
  '%s ends where the server ignores the parameter',
  async (name) => {
    serveItems({ count: 1000, cap: 3, ignoresPage: true })
    expect(await fetchPages(name)).toHaveLength(2)
  },
)

test('a cursor goes past an empty page, and ends when it repeats', async () => {
  const after: Record<string, string> = { '': 'a', a: 'b', b: 'a' }
  server.handler = ({ url }, response) =>
    sendJson(response, { items: [], meta: { next_cursor: after[url.split('=')[1] ?? ''] } })
  expect(await fetchPages('cursor')).toHaveLength(3)
})

test.each(['http://inner.invalid/cursor?cursor=a%2B', '/cursor?cursor=a%2B'])(
  'a cursor is taken out of the URL %s',
  async (nextUrl) => {
    server.requests.length = 0
    server.handler = (_, response) => sendJson(response, { meta: { next_cursor: nextUrl } })
    await fetchPages('cursor')
    expect(getRequestedUrls()).toEqual(['/cursor', '/cursor?cursor=a%2B'])
  },
)

test('the input selects the first page, and the rest of it is sent with every page', async () => {
  serveItems({ count: 7, cap: 3 })
  await fetchPages('pageTotal', { query: { page: 3, limit: 2 } })
  await fetchPages('spring', { query: { pageable: { page: 1, size: 3 } } })
  expect(getRequestedUrls()).toEqual([
    '/pageTotal?page=3&limit=2',
    '/pageTotal?page=4&limit=2',
    '/spring?page=1&size=3',
    '/spring?page=2&size=3',
  ])
  serveItems({ count: 4, cap: 3 })
  await fetchPages('search', { body: { word: 'w' } })
  expect(server.requests.map(({ body }) => JSON.parse(body))).toEqual([
    { word: 'w' },
    { word: 'w', cursor: '3' },
  ])
})

test('a short page ends the list when only one page is kept', async () => {
  serveItems({ count: 7, cap: 3 })
  const options = api.offsetInfiniteOptions({ query: { limit: 3 } }, { maxPages: 1 })
  expect(collectIds(await fetchAllPages(options))).toEqual([7])
})

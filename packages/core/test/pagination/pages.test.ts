import { expect, test } from 'vitest'
import { sendJson } from '../support/server.ts'
import { INTEGER, jsonOf, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'
import { allPages, BOOLEAN, ITEMS, idsIn, itemsTo, listing, pageOf } from './support.ts'

const OFFSET = { offset: INTEGER, limit: INTEGER }
const PAGE = { page: INTEGER, limit: INTEGER }
const PAGE_INFO = objectOf({ endCursor: STRING, hasNextPage: BOOLEAN })

const { api, server } = await serve(
  {
    paths: {
      ...pathsOf('get', {
        cursor: listing({ cursor: STRING }, pageOf({ meta: objectOf({ next_cursor: STRING }) })),
        relay: listing({ after: STRING }, pageOf({ pageInfo: PAGE_INFO })),
        lastItem: listing({ starting_after: INTEGER }, pageOf({ has_more: BOOLEAN })),
        offset: listing(OFFSET, ITEMS),
        offsetTotal: listing(OFFSET, pageOf({ pagination: objectOf({ total: INTEGER }) })),
        page: listing(PAGE, ITEMS),
        pageTotal: listing(PAGE, pageOf({ total: INTEGER })),
        pageCount: listing(PAGE, pageOf({ meta: objectOf({ last_page: INTEGER }) })),
        pageMore: listing(PAGE, pageOf({ hasMore: BOOLEAN })),
        pageNext: listing(PAGE, pageOf({ pagination: objectOf({ next: INTEGER }) })),
        spring: listing(
          { pageable: objectOf({ page: INTEGER, size: INTEGER }) },
          pageOf({ totalElements: INTEGER, last: BOOLEAN }),
        ),
      }),
      ...pathsOf('post', {
        search: {
          ...listing({}, pageOf({ next_cursor: STRING })),
          requestBody: jsonOf(objectOf({ word: STRING, cursor: STRING })),
        },
      }),
    },
  },
  { operations: { search: { as: 'query' } } },
)

interface Store {
  count: number
  /** The most that it gives at once, whatever is asked. */
  cap: number
  ignoresPage?: boolean
}

/** Answers each operation in its own style. */
function stock({ count, cap, ignoresPage }: Store) {
  server.requests.length = 0
  server.handler = ({ url, body }, response) => {
    const { pathname, searchParams } = new URL(url, server.url)
    const asked = { ...Object.fromEntries(searchParams), ...JSON.parse(body || '{}') }
    const size = Math.min(cap, asked.limit ?? cap)
    const page = Number(asked.page ?? 1) + (pathname === '/spring' ? 1 : 0)
    const at = asked.cursor ?? asked.after ?? asked.starting_after ?? asked.offset
    const start = ignoresPage ? 0 : Number(at ?? (page - 1) * size)
    const end = start + size
    const items = itemsTo(count).slice(start, end)
    const hasMore = end < count
    const replies: Record<string, object> = {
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
    sendJson(response, replies[pathname] ? { items, ...replies[pathname] } : items)
  }
}

const TOLD = [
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
const UNTOLD = ['offset', 'page']
const pagesOf = (name: string, input?: object) => allPages(api[`${name}InfiniteOptions`](input))
const urls = () => server.requests.map(({ url }) => url)

test.each(TOLD)('%s gives every item once, with no call past the end', async (name) => {
  for (const count of [0, 2, 3, 6, 7]) {
    stock({ count, cap: 3 })
    expect(idsIn(await pagesOf(name))).toEqual(idsIn(itemsTo(count)))
    expect(server.requests).toHaveLength(Math.max(1, Math.ceil(count / 3)))
  }
})

test.each(UNTOLD)('%s ends at a short or empty page', async (name) => {
  for (const count of [0, 2, 3, 6, 7]) {
    stock({ count, cap: 100 })
    expect(idsIn(await pagesOf(name, { query: { limit: 3 } }))).toEqual(idsIn(itemsTo(count)))
    expect(server.requests).toHaveLength(Math.floor(count / 3) + 1)
  }
})

test.each([...UNTOLD, 'offsetTotal', 'pageTotal'])(
  '%s outlasts a cap on the size',
  async (name) => {
    stock({ count: 45, cap: 20 })
    expect(idsIn(await pagesOf(name, { query: { limit: 100 } }))).toEqual(idsIn(itemsTo(45)))
  },
)

test.each([...TOLD, ...UNTOLD])('%s ends where the server ignores the parameter', async (name) => {
  stock({ count: 1000, cap: 3, ignoresPage: true })
  expect(await pagesOf(name)).toHaveLength(2)
})

test('a cursor goes past an empty page, and ends at a circle', async () => {
  const after: Record<string, string> = { '': 'a', a: 'b', b: 'a' }
  server.handler = ({ url }, response) =>
    sendJson(response, { items: [], meta: { next_cursor: after[url.split('=')[1] ?? ''] } })
  expect(await pagesOf('cursor')).toHaveLength(3)
})

test.each(['http://inner.invalid/cursor?cursor=a%2B', '/cursor?cursor=a%2B'])(
  'a cursor is taken out of the address %s',
  async (address) => {
    server.requests.length = 0
    server.handler = (_, response) => sendJson(response, { meta: { next_cursor: address } })
    await pagesOf('cursor')
    expect(urls()).toEqual(['/cursor', '/cursor?cursor=a%2B'])
  },
)

test('the input gives the first page, and the rest of it goes with every page', async () => {
  stock({ count: 7, cap: 3 })
  await pagesOf('pageTotal', { query: { page: 3, limit: 2 } })
  await pagesOf('spring', { query: { pageable: { page: 1, size: 3 } } })
  expect(urls()).toEqual([
    '/pageTotal?page=3&limit=2',
    '/pageTotal?page=4&limit=2',
    '/spring?page=1&size=3',
    '/spring?page=2&size=3',
  ])
  stock({ count: 4, cap: 3 })
  await pagesOf('search', { body: { word: 'w' } })
  expect(server.requests.map(({ body }) => JSON.parse(body))).toEqual([
    { word: 'w' },
    { word: 'w', cursor: '3' },
  ])
})

test('a short page ends the list when only one page is kept', async () => {
  stock({ count: 7, cap: 3 })
  const options = api.offsetInfiniteOptions({ query: { limit: 3 } }, { maxPages: 1 })
  expect(idsIn(await allPages(options))).toEqual([7])
})

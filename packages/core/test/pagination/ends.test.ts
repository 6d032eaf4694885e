import { describe, expect, test } from 'vitest'
import {
  catchError,
  INTEGER,
  objectOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'
import {
  BOOLEAN,
  collectIds,
  collectPages,
  createItems,
  createListOperation,
  createPageSchema,
  fetchAllPages,
  ITEMS,
  LINK,
  servePages,
  URL_STRING,
} from './support.ts'

const PAGE = { page: INTEGER, limit: INTEGER }
const OFFSET = { skip: INTEGER, limit: INTEGER }
const CURSOR = createListOperation({ cursor: STRING }, createPageSchema({ next_cursor: STRING }))
const SPEC = {
  paths: pathsOf('get', {
    page: createListOperation(PAGE, ITEMS),
    offset: createListOperation(OFFSET, ITEMS),
    total: createListOperation(PAGE, createPageSchema({ total: INTEGER })),
    flag: createListOperation(PAGE, createPageSchema({ hasMore: BOOLEAN })),
    nextPage: createListOperation(PAGE, createPageSchema({ nextPage: INTEGER })),
    lastItem: createListOperation({ after: INTEGER }, createPageSchema({ hasMore: BOOLEAN })),
    nested: createListOperation(PAGE, objectOf({ data: createPageSchema() })),
    nullable: createListOperation(PAGE, { oneOf: [createPageSchema(), { type: 'null' }] }),
    cursor: CURSOR,
    endless: { ...CURSOR, 'x-pagination': { end: 'empty' } },
    url: createListOperation({}, createPageSchema({ next: URL_STRING })),
    link: createListOperation({}, ITEMS, LINK),
    untyped: createListOperation(OFFSET, {}),
    undescribed: { ...createListOperation(PAGE, {}), responses: { 200: { description: '' } } },
    text: createListOperation({ page: STRING, limit: STRING }, ITEMS),
  }),
}
const TWO = createItems(2)

describe.each([
  ['as it is', {}],
  ['with validation', { zod: { validate: 'both' } }],
] as const)('a client %s', async (_, options) => {
  const { api, server } = await serve(SPEC, options)

  test.each<[string, unknown[], unknown[]]>([
    ['page', [TWO, null], [TWO, []]],
    ['page', [null], [[]]],
    ['offset', [TWO, null], [TWO, []]],
    ['total', [{ items: null, total: 0 }], [{ items: [], total: 0 }]],
    ['total', [null], [{ items: [] }]],
    ['total', [{ total: 0 }], [{ total: 0 }]],
    ['nested', [{ data: { items: null } }], [{ data: { items: [] } }]],
    ['nested', [{ data: null }], [{ data: { items: [] } }]],
    ['nullable', [null], [null]],
    ['nullable', [{ items: null }], [{ items: [] }]],
    ['cursor', [{ items: null }], [{ items: [] }]],
    ['lastItem', [{ items: null }], [{ items: [] }]],
    ['url', [{ items: null }], [{ items: [] }]],
    ['link', [null], [{ data: [], next: null }]],
    ['untyped', [null], [[]]],
    ['untyped', [{ data: null }], [{ data: [] }]],
  ])('fills a null list: %s %j', async (name, bodies, pages) => {
    servePages(server, ...bodies)
    expect(await fetchAllPages(api[`${name}InfiniteOptions`]())).toEqual(pages)
  })

  test('sends a page that is declared as a string as one', async () => {
    servePages(server, TWO, [{ id: 3 }])
    expect(collectIds(await collectPages(api.textPages({ query: { limit: '2' } })))).toEqual([
      1, 2, 3,
    ])
    expect(server.requests.map(({ url }) => url)).toEqual([
      '/text?limit=2&page=1',
      '/text?limit=2&page=2',
    ])
  })
})

describe('by default', async () => {
  const { api, server } = await serve(SPEC)

  test('a 204 is an empty page, and a plain call keeps its null', async () => {
    server.handler = respondWith(204)
    expect(await collectPages(api.pagePages())).toEqual([[]])
    servePages(server, null)
    expect(await api.page()).toBeNull()
  })

  test('a page that the server repeats is emptied', async () => {
    servePages(server, TWO)
    expect(await fetchAllPages(api.pageInfiniteOptions())).toEqual([TWO, []])
  })

  test.each([
    ['a total promises it', 'total', { items: [{}], total: 2 }],
    ['it holds numbers', 'page', [0, 0]],
  ])('an equal page is kept if %s', async (_, name, body) => {
    servePages(server, body)
    expect(await collectPages(api[`${name}Pages`]())).toEqual([body, body])
  })

  test.each(['untyped', 'undescribed'])('the items of an %s response are found', async (name) => {
    const wrappers = [
      (items: object[]) => items,
      (pets: object[]) => ({ pets, count: 3 }),
      (data: object[]) => ({ errors: [], data }),
    ]
    for (const wrap of wrappers) {
      servePages(server, wrap(TWO), wrap([{ id: 3 }]))
      expect(collectIds(await collectPages(api[`${name}Pages`]()))).toEqual([1, 2, 3])
    }
    servePages(server, { cats: TWO, dogs: TWO })
    expect(await catchError(collectPages(api[`${name}Pages`]()))).toMatchObject({
      kind: 'parse',
      message: expect.stringContaining('set `items`'),
    })
  })
})

test('a mock of an undescribed list is empty', async () => {
  const { api, load } = await serve(SPEC, { mocks: true })
  const { mockFetch: fetch } = await load('mocks.js')
  expect(await collectPages(api.untypedPages({}, { fetch }))).toEqual([[]])
  expect(await collectPages(api.undescribedPages({}, { fetch }))).toEqual([[]])
})

describe("with end: 'empty'", async () => {
  const { api, server } = await serve(SPEC, { pagination: { end: 'empty' } })
  const all = createItems(14)
  const chunks = [all.slice(0, 4), all.slice(4, 9), all.slice(9), []]

  test.each<[string, object | undefined]>([
    ['page', undefined],
    ['offset', undefined],
    ['total', { total: 4 }],
    ['flag', { hasMore: false }],
    ['nextPage', { nextPage: 0 }],
    ['lastItem', { hasMore: false }],
  ])('%s goes on past a short page and %j', async (name, fields) => {
    servePages(server, ...chunks.map((items) => (fields ? { items, ...fields } : items)))
    const pages = await fetchAllPages(api[`${name}InfiniteOptions`]({ query: { limit: 5 } }))
    expect(collectIds(pages)).toEqual(collectIds(all))
    expect(server.requests).toHaveLength(4)
  })

  test('a server that ignores the page gives each item once', async () => {
    servePages(server, { items: TWO, total: 2 })
    const pages = await fetchAllPages(api.totalInfiniteOptions({ query: { limit: 5 } }))
    expect(collectIds(pages)).toEqual([1, 2])
  })

  test("a cursor ends at an empty page only by the operation's own setting", async () => {
    for (const [name, count] of [
      ['cursor', 3],
      ['endless', 2],
    ] as const) {
      servePages(server, { items: TWO, next_cursor: 'a' }, { items: [], next_cursor: 'b' }, {})
      expect(await collectPages(api[`${name}Pages`]())).toHaveLength(count)
    }
  })
})

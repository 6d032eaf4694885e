import { expect, test } from 'vitest'
import { contentOf, INTEGER, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'
import {
  collectIds,
  collectPages,
  createItems,
  createListOperation,
  createPageSchema,
  guessPagination,
  ITEMS,
  LINK,
  servePages,
} from './support.ts'

const EMPTY_OBJECT = { type: 'object', properties: {} }
const MARKED = createPageSchema({ nextMarker: STRING })
const STRAPI_RESPONSE = objectOf({
  data: ITEMS,
  meta: objectOf({ pagination: objectOf({ pageCount: INTEGER, total: INTEGER }) }),
})
const toStrapiQuery = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [`pagination[${name}]`, INTEGER]))
const STRAPI = createListOperation(
  toStrapiQuery('start', 'limit', 'page', 'pageSize'),
  STRAPI_RESPONSE,
)

test.each<[Record<string, object>, object, object]>([
  [
    toStrapiQuery('pageSize', 'start', 'limit'),
    STRAPI_RESPONSE,
    { style: 'offset', param: 'pagination[start]', limit: 'pagination[limit]', first: 0 },
  ],
  [toStrapiQuery('start', 'limit'), ITEMS, { style: 'offset' }],
  [
    { 'paging.number': INTEGER, 'paging.size': INTEGER },
    ITEMS,
    { style: 'page', limit: 'paging.size' },
  ],
  [{ 'request.pageable.page': INTEGER }, ITEMS, { param: 'request.pageable.page' }],
  [{ pagination_page: INTEGER }, ITEMS, { style: 'page' }],
  [
    { 'cursor.marker': STRING },
    MARKED,
    { style: 'cursor', param: 'cursor.marker', next: ['nextMarker'] },
  ],
  [{ 'cursor[token]': STRING }, MARKED, { style: 'cursor' }],
  [
    { cursor: objectOf({ marker: STRING }) },
    MARKED,
    { within: ['query', 'cursor'], param: 'marker' },
  ],
  [{ page: STRING, limit: STRING }, ITEMS, { style: 'page', first: 1, isString: true }],
  [{ offset: STRING, limit: STRING }, ITEMS, { style: 'offset', first: 0 }],
  [{ pageNumber: STRING }, ITEMS, { style: 'page' }],
  [
    { page: { ...EMPTY_OBJECT, default: 1 }, limit: { ...EMPTY_OBJECT, default: 10 } },
    ITEMS,
    { style: 'page', limit: 'limit', defaultSize: 10, isString: undefined },
  ],
  [{ page: {} }, ITEMS, { style: 'page' }],
  [{ page: {} }, createPageSchema({ nextPage: INTEGER }), { style: 'page', next: ['nextPage'] }],
  [{ page: {} }, createPageSchema({ next_page: STRING }), { style: 'cursor' }],
  [{ cursor: {} }, createPageSchema({ next_cursor: STRING }), { style: 'cursor' }],
  [{ skip: INTEGER, limit: INTEGER }, {}, { style: 'offset', items: undefined }],
])('guesses from %j', async (query, response, expected) => {
  expect(await guessPagination(createListOperation(query, response))).toMatchObject(expected)
})

test.each<[Record<string, object>, object]>([
  [{ 'filter[page]': INTEGER }, ITEMS],
  [{ 'book.page': INTEGER, limit: INTEGER }, ITEMS],
  [{ 'cursor.marker': STRING }, ITEMS],
  [{ page: { ...STRING, example: 'about-us' }, limit: INTEGER }, ITEMS],
  [{ page: { ...STRING, format: 'uuid' }, limit: INTEGER }, ITEMS],
  [{ page: { ...STRING, description: 'An opaque value' }, limit: INTEGER }, ITEMS],
  [{ page: { enum: ['home', 'shop'] }, limit: INTEGER }, ITEMS],
  [{ page: STRING, limit: STRING }, objectOf({ text: STRING })],
  [{ offset: STRING, pageSize: INTEGER }, createPageSchema({ offset: STRING })],
  [{ page: INTEGER }, {}],
])('does not guess from %j', async (query, response) => {
  expect(await guessPagination(createListOperation(query, response))).toBeUndefined()
})

test.each([
  ['get', { 204: {} }],
  ['get', { 200: contentOf({ 'text/plain': STRING }) }],
  ['head', { 200: {} }],
])('a %s with the responses %j is no list', async (method, responses) => {
  const operation = { ...createListOperation({ offset: INTEGER, limit: INTEGER }, {}), responses }
  expect(await guessPagination(operation, method)).toBeUndefined()
})

test('strong evidence for one style beats weak evidence for an earlier one', async () => {
  const operation = createListOperation({ 'cursor.marker': STRING, limit: INTEGER }, MARKED, LINK)
  expect(await guessPagination(operation)).toMatchObject({ style: 'link' })
})

test("Strapi's list starts at page 1 and ends at its page count", async () => {
  const { api, server } = await serve({ paths: pathsOf('get', { lamps: STRAPI }) })
  const meta = { pagination: { pageCount: 2 } }
  servePages(server, ...createItems(3).map((item) => ({ data: [item], meta })))
  const pages = await collectPages(api.lampsPages({ query: { 'pagination[pageSize]': 1 } }))
  expect(collectIds(pages)).toEqual([1, 2])
  expect(server.requests.map(({ url }) => decodeURI(url))).toEqual([
    '/lamps?pagination[pageSize]=1&pagination[page]=1',
    '/lamps?pagination[pageSize]=1&pagination[page]=2',
  ])
})

import { expect, test } from 'vitest'
import { collectItems } from '../support/streams.ts'
import { arrayOf, jsonOf, objectOf, pathsOf, STRING } from '../support/wire.ts'
import { DATE_TIME, INT64, respondWithJson, serveConverted } from './support.ts'

const BIG = 9007199254740993n
const MICROSECONDS = '2031-03-04T05:06:07.123456Z'
const ITEMS = arrayOf(objectOf({ lamp_id: INT64, lit_at: DATE_TIME }))

const createList = (parameters: Record<string, object>, fields: object) => ({
  parameters: Object.entries(parameters).map(([name, schema]) => ({ name, in: 'query', schema })),
  responses: { 200: { description: '', ...jsonOf(objectOf({ lamp_list: ITEMS, ...fields })) } },
})

const { api, server } = await serveConverted(
  {
    paths: pathsOf('get', {
      byId: createList({ page_token: INT64 }, { next_page_token: INT64 }),
      byTime: createList({ before_time: DATE_TIME }, { next_before: DATE_TIME }),
      byLast: createList({ starting_after: INT64 }, { has_more: { type: 'boolean' } }),
      byNumber: createList({ page_number: INT64, page_size: INT64 }, { total_count: INT64 }),
      byUrl: createList({ page_token: STRING }, { next_page_token: STRING }),
    }),
  },
  {
    // The options have the names of the spec.
    operations: {
      byId: { pagination: { style: 'cursor', param: 'page_token', next: 'next_page_token' } },
      byTime: { pagination: { style: 'cursor', param: 'before_time', next: 'next_before' } },
      byLast: { pagination: { style: 'lastItem', param: 'starting_after', itemKey: 'lamp_id' } },
    },
  },
)

/** Answers with these pages in turn, and returns the pages that the app got and each query. */
async function readPages(name: string, texts: string[], input?: object) {
  server.requests.length = 0
  server.handler = (request, response) =>
    respondWithJson(texts[server.requests.length - 1])(request, response)
  const pages = await collectItems(api[`${name}Pages`](input))
  return {
    pages,
    queries: server.requests.map(({ url }) => decodeURIComponent(url.split('?')[1] ?? '')),
  }
}

test('an int64 cursor keeps its digits, and 0 ends the list', async () => {
  const texts = [`{"next_page_token":${BIG}}`, '{"next_page_token":5}', '{"next_page_token":0}']
  const { queries } = await readPages('byId', texts, { query: { pageToken: BIG + 2n } })
  expect(queries).toEqual([`page_token=${BIG + 2n}`, `page_token=${BIG}`, 'page_token=5'])
})

test('a date-time cursor keeps its microseconds, and a repeated one ends the list', async () => {
  const text = `{"next_before":"${MICROSECONDS}"}`
  const { queries } = await readPages('byTime', [text, text])
  expect(queries).toEqual(['', `before_time=${MICROSECONDS}`])
})

test("the last item's id selects the next page", async () => {
  const texts = [
    `{"lamp_list":[{"lamp_id":${BIG}}],"has_more":true}`,
    '{"lamp_list":[{"lamp_id":1}],"has_more":false}',
  ]
  expect((await readPages('byLast', texts)).queries).toEqual(['', `starting_after=${BIG}`])
})

test('pages are counted up to an int64 total, also when only their dates differ', async () => {
  const texts = [1, 2].map(
    (day) => `{"lamp_list":[{"lit_at":"2031-03-0${day}T00:00:00Z"}],"total_count":3}`,
  )
  const { pages, queries } = await readPages(
    'byNumber',
    [...texts, '{"lamp_list":null,"total_count":3}'],
    { query: { pageSize: 1n } },
  )
  expect(queries).toEqual([1, 2, 3].map((page) => `page_size=1&page_number=${page}`))
  expect(pages.at(-1)).toStrictEqual({ lampList: [], totalCount: 3n })
})

test('a cursor inside a URL is found by its wire name', async () => {
  const { queries } = await readPages('byUrl', ['{"next_page_token":"/byUrl?page_token=b"}', '{}'])
  expect(queries).toEqual(['', 'page_token=b'])
})

test.for([undefined, { int64: 'bigint' }] as const)(
  'with convert %j, a numeric id or cursor is valid for a string parameter',
  async (convert) => {
    const items = arrayOf(objectOf({ id: INT64 }))
    const paths = pathsOf('get', {
      byLast: createList(
        { starting_after: STRING },
        { lamp_list: items, has_more: { type: 'boolean' } },
      ),
      byCursor: createList({ cursor: STRING }, { next_cursor: INT64 }),
    })
    const { api, server } = await serveConverted({ paths }, { convert, zod: { validate: 'both' } })
    server.handler = respondWithJson('{"lamp_list":[{"id":1}],"has_more":true,"next_cursor":2}')
    await collectItems(api.byLastPages())
    await collectItems(api.byCursorPages())
    const urls = ['/byLast', '/byLast?starting_after=1', '/byCursor', '/byCursor?cursor=2']
    expect(server.requests.map(({ url }) => url)).toEqual(urls)
  },
)

import { InfiniteQueryObserver, QueryClient } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { PETS_SPEC, SEVEN } from '../support/pets.ts'
import { collectItems, STREAMS_SPEC } from '../support/streams.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'

/** Serves a spec from `mockFetch`, and validates each response against its Zod schema. */
async function setUpMocks(spec: object) {
  const { api, load, server } = await serve(spec, { mocks: true, zod: { validate: 'response' } })
  const [{ client }, { mockFetch }] = [await load('client.js'), await load('mocks.js')]
  client.configure({ fetch: mockFetch, baseUrl: `${server.url}/any/base` })
  return { api, load, mockFetch, server }
}

test('echoes path values and posted fields, and needs no server', async () => {
  const { api, server } = await setUpMocks(PETS_SPEC)
  expect(await api.getPet(SEVEN)).toEqual({ id: 7, name: expect.any(String) })
  expect(await api.getPet(SEVEN)).toEqual(await api.getPet(SEVEN))
  expect(await api.createPet({ body: { name: 'Rex' } })).toMatchObject({ name: 'Rex' })
  expect(await api.createPet({ body: { name: 5 } })).toMatchObject({ name: expect.any(String) })
  expect(await api.clearPets()).toBe(null)
  expect(server.requests).toEqual([])
})

test('answers anything else with a 404, and honors an abort', async () => {
  const { api, mockFetch, server } = await setUpMocks(PETS_SPEC)
  expect((await mockFetch(`${server.url}/kites`)).status).toBe(404)
  await expect(api.listPets({}, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  })
})

const ITEMS = arrayOf(objectOf({ id: STRING }, ['id']))
const FLAG = { type: 'boolean' }
const createListOperation = (parameters: Record<string, object>, schema: object, headers = {}) => ({
  parameters: Object.entries(parameters).map(([name, own]) => ({ name, in: 'query', schema: own })),
  responses: { 200: { ...jsonOf(schema), headers } },
})
const LISTS = {
  byCursor: createListOperation(
    { cursor: STRING },
    objectOf({ items: ITEMS, next_cursor: STRING }, ['items']),
  ),
  byOffset: createListOperation(
    { offset: INTEGER, limit: INTEGER },
    objectOf({ items: ITEMS, total: INTEGER }),
  ),
  byPage: createListOperation({ page: INTEGER, per_page: INTEGER }, ITEMS),
  byUrl: createListOperation(
    {},
    objectOf({ results: ITEMS, next: { type: ['string', 'null'], format: 'uri' } }),
  ),
  byLink: createListOperation({ page: INTEGER }, ITEMS, { Link: { schema: STRING } }),
  byLastItem: createListOperation(
    { starting_after: STRING },
    objectOf({ data: ITEMS, has_more: FLAG }),
  ),
}
const lists = await setUpMocks({ paths: pathsOf('get', LISTS) })

test.each(Object.keys(LISTS))('paginates to the end: %s', async (name) => {
  const observer = new InfiniteQueryObserver(
    new QueryClient(),
    lists.api[`${name}InfiniteOptions`](),
  )
  let result = await observer.refetch({ throwOnError: true })
  for (let turn = 0; result.hasNextPage && turn < 10; turn++) {
    result = await observer.fetchNextPage({ throwOnError: true })
  }
  expect(result.hasNextPage).toBe(false)
  const ids = JSON.stringify(result.data?.pages).match(/"id":"\w+"/g)
  expect([ids?.length, new Set(ids).size]).toEqual([45, 45])
})

test('a page has the size and the number that the request asks for', async () => {
  expect((await lists.api.byCursor({ query: { limit: 2 } })).items).toHaveLength(2)
  const fetchPage = (page: number, size: number) =>
    lists.api.byLink({ query: { page, per_page: size } })
  expect(await fetchPage(2, 2)).toEqual((await fetchPage(1, 4)).slice(2))
})

test('an upload with progress goes to the mock too', async () => {
  const { api, load, server } = await setUpMocks(PETS_SPEC)
  const reports: unknown[] = []
  const options = (await load('client.js')).withProgress((progress: unknown) =>
    reports.push(progress),
  )
  expect(await api.createPet({ body: { name: 'Rex' } }, options)).toMatchObject({ name: 'Rex' })
  expect([reports, server.requests]).toEqual([[{ loaded: 14, total: 14 }], []])
})

test('streams where the operation streams', async () => {
  const { api } = await setUpMocks(STREAMS_SPEC)
  const chunk = { text: expect.any(String) }
  for (const name of ['eventData', 'eventList', 'ndjson', 'jsonLines', 'sequence', 'logs']) {
    expect(await collectItems(api[`${name}Stream`]())).toEqual(Array(5).fill(chunk))
  }
  expect(await collectItems(api.eventTextStream())).toEqual(Array(5).fill(expect.any(String)))
  for (const { event, data } of (await api.events()) as { event: string; data: unknown }[]) {
    expect(data).toEqual(event === 'chunk' ? chunk : expect.any(String))
  }
  const body = { prompt: 'Hi' }
  expect(await collectItems(api.createChatStream({ body }))).toHaveLength(5)
  expect(await api.createChat({ body })).not.toBeInstanceOf(Array)
})

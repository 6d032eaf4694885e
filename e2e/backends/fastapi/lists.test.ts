import * as api from 'virtual:checked'
import { expect, test } from 'vitest'
import { collect, fetchAllPages } from '../support/pages.ts'

const ITEM_IDS = Array.from({ length: 230 }, (_, index) => index + 1)

const listIds = (items: { id: number }[]) => items.map(({ id }) => id)

test.each([undefined, 46, 500])(
  'an envelope with the limit %s is read to its end',
  async (limit) => {
    const pages = await fetchAllPages(api.readItemsInfiniteOptions({ query: { limit } }))
    expect(listIds(pages.flatMap(({ data }) => data))).toEqual(ITEM_IDS)
  },
)

test.each([
  [
    'skip and limit',
    () => fetchAllPages(api.readUserItemsInfiniteOptions({ path: { user_id: 1 } })),
  ],
  ['a query model', () => fetchAllPages(api.searchItemsInfiniteOptions())],
  [
    'optional parameters',
    () => fetchAllPages(api.readArchiveInfiniteOptions({ query: { limit: 100 } })),
  ],
])('a bare list with %s is read to its end', async (_, fetchPages) => {
  expect(listIds((await fetchPages()).flat())).toEqual(ITEM_IDS)
})

test('offset and limit are read to their end', async () => {
  const pages = await fetchAllPages(api.readHeroesInfiniteOptions({ query: { limit: 3 } }))
  expect(pages.map(listIds)).toEqual([[1, 2, 3], [4, 5, 6], [7]])
})

test('a generic page is read to its end', async () => {
  const pages = await fetchAllPages(api.readCatalogInfiniteOptions())
  expect(listIds(pages.flatMap(({ items }) => items))).toEqual(ITEM_IDS)
})

test('a cursor is followed to its end, with or without a hook library', async () => {
  const pages = await fetchAllPages(api.readFeedInfiniteOptions())
  expect(listIds(pages.flatMap(({ items }) => items))).toEqual(ITEM_IDS)
  expect(await collect(api.readFeedPages())).toEqual(pages)
})

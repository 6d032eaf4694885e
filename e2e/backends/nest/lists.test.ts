import * as api from 'virtual:checked'
import { expect, test } from 'vitest'
import { collect, fetchAllPages } from '../support/pages.ts'
import { signUp } from './account.ts'

const PAGES = [['a', 'b', 'c'], ['d', 'e', 'f'], ['g']]
const tag = 'paged'

await signUp()
for (const title of PAGES.flat()) {
  await api.postsCreate({ body: { title, tags: [tag] } })
  await api.notesCreate({ body: { text: title } })
}

const listTitles = (posts: api.BlogPost[]) => posts.map(({ title }) => title)
const listTexts = (notes: api.Note[]) => notes.map(({ text }) => text)

test('pages by number, up to the total in meta', async () => {
  const input = { query: { tag, limit: 3 } }
  const pages = await fetchAllPages(api.postsFindAllInfiniteOptions(input))
  expect(pages.map(({ items }) => listTitles(items))).toEqual(PAGES)
})

test('pages by a numeric cursor', async () => {
  const pages = await fetchAllPages(api.postsGetFeedInfiniteOptions({ query: { tag } }))
  expect(pages.map(({ data }) => listTitles(data))).toEqual(PAGES)
})

test('pages by skip and take', async () => {
  const input = { path: { tag }, query: { skip: 0, take: 3 } }
  const pages = await fetchAllPages(api.postsFindByTagInfiniteOptions(input))
  expect(pages.map(listTitles)).toEqual(PAGES)
})

test("pages by @Query('page') page: string", async () => {
  const input = { query: { page: '1', limit: '3' } }
  const pages = await fetchAllPages(api.notesFindAllInfiniteOptions(input))
  expect(pages.map(listTexts)).toEqual(PAGES)
})

test("pages by a DTO's page = 1, which is described as an object", async () => {
  const pages = await fetchAllPages(api.notesFindRecentInfiniteOptions())
  expect(pages.map(listTexts)).toEqual([['g', 'f', 'e'], ['d', 'c', 'b'], ['a']])
  expect(await api.notesFindRecent({ query: { page: 2 } })).toEqual(pages[1])
})

test('iterates over pages without a hook library', async () => {
  const pages = await collect(api.notesFindAllPages({ query: { page: '2', limit: '3' } }))
  expect(pages.map(listTexts)).toEqual(PAGES.slice(1))
})

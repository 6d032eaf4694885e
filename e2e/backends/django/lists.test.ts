import * as api from 'virtual:checked'
import { expect, test } from 'vitest'
import { collect, fetchAllPages } from '../support/pages.ts'
import { signUp } from './account.ts'

const PAGES = [['a', 'b', 'c'], ['d', 'e', 'f'], ['g']]
const slug = 'paged'

await signUp()
const author = await api.authorsCreate({ body: { name: 'Prolific' } })
const reviewed = await api.booksCreate({
  body: { title: 'Popular', author_id: (await api.authorsCreate({ body: { name: 'Other' } })).id },
})
const bookIds: number[] = []
for (const name of PAGES.flat()) {
  await api.authorsCreate({ body: { name, slug } })
  await api.reviewsCreate({ body: { book: reviewed.id, stars: 5, text: name } })
  bookIds.push((await api.booksCreate({ body: { title: name, author_id: author.id } })).id)
}

const listTitles = ({ results }: api.PaginatedBookList) => results?.map(({ title }) => title)

test('follows PageNumberPagination', async () => {
  const pages = await fetchAllPages(api.booksListInfiniteOptions({ query: { author: author.id } }))
  expect(pages.map(listTitles)).toEqual(PAGES)
})

test('stops at a full last page, after which Django would answer 404', async () => {
  const query = { id__in: bookIds.slice(0, 6) }
  const pages = await fetchAllPages(api.booksListInfiniteOptions({ query }))
  expect(pages.map(listTitles)).toEqual(PAGES.slice(0, 2))
})

test('follows LimitOffsetPagination', async () => {
  const pages = await fetchAllPages(api.authorsListInfiniteOptions({ query: { slug, limit: 4 } }))
  expect(pages.map(({ results }) => results?.map(({ name }) => name).join(''))).toEqual([
    'abcd',
    'efg',
  ])
})

test('follows CursorPagination, whose next is a URL and not a cursor', async () => {
  const pages = await fetchAllPages(
    api.reviewsListInfiniteOptions({ query: { book: reviewed.id } }),
  )
  expect(pages.map(({ results }) => results?.map(({ text }) => text).join(''))).toEqual([
    'gfe',
    'dcb',
    'a',
  ])
})

test('ends an empty list at its first page', async () => {
  const query = { author: author.id, in_stock: false }
  const pages = await fetchAllPages(api.booksListInfiniteOptions({ query }))
  expect(pages.map(listTitles)).toEqual([[]])
})

test('iterates over pages without a hook library', async () => {
  const pages = await collect(api.booksListPages({ query: { author: author.id, page: 2 } }))
  expect(pages.map(listTitles)).toEqual(PAGES.slice(1))
})

test('gives an unpaginated list no infinite query', () => {
  expect(api).toHaveProperty('tagsListOptions')
  expect(api).not.toHaveProperty('tagsListInfiniteOptions')
})

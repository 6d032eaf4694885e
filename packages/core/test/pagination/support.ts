import { InfiniteQueryObserver, QueryClient } from '@tanstack/react-query'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

export const BOOLEAN = { type: 'boolean' }
export const ADDRESS = { type: 'string', format: 'uri' }
export const ITEMS = arrayOf(objectOf({ id: INTEGER }))
export const LINK = { headers: { Link: { schema: STRING } } }

/** An operation with these query parameters and this reply. */
export const listing = (query: Record<string, object>, reply: object, response: object = {}) => ({
  parameters: Object.entries(query).map(([name, schema]) => ({ name, in: 'query', schema })),
  responses: { 200: { ...jsonOf(reply), ...response } },
})

/** A reply that has `items` beside these fields. */
export const pageOf = (fields: object = {}) => objectOf({ items: ITEMS, ...fields })

export const itemsTo = (count: number) => Array.from({ length: count }, (_, at) => ({ id: at + 1 }))

const MAX_PAGES = 20

/** Fetches until the query says that there is no more, and gives the pages. */
export async function allPages(options: ConstructorParameters<typeof InfiniteQueryObserver>[1]) {
  const observer = new InfiniteQueryObserver(new QueryClient(), { ...options, retry: false })
  for (let count = 0; count < MAX_PAGES; count++) {
    const { data, hasNextPage } = await observer.fetchNextPage({ throwOnError: true })
    if (!hasNextPage) return (data as { pages: unknown[] }).pages
  }
  throw new Error('The pages do not end.')
}

export const idsIn = (pages: unknown[]) =>
  [...JSON.stringify(pages).matchAll(/"id":(\d+)/g)].map(([, id]) => Number(id))

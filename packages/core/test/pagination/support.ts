import { InfiniteQueryObserver, QueryClient } from '@tanstack/react-query'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

export const BOOLEAN = { type: 'boolean' }
export const URL_STRING = { type: 'string', format: 'uri' }
export const ITEMS = arrayOf(objectOf({ id: INTEGER }))
export const LINK = { headers: { Link: { schema: STRING } } }

/** Creates an operation with these query parameters and this response schema. */
export const createListOperation = (
  query: Record<string, object>,
  schema: object,
  response: object = {},
) => ({
  parameters: Object.entries(query).map(([name, schema]) => ({ name, in: 'query', schema })),
  responses: { 200: { ...jsonOf(schema), ...response } },
})

/** Creates a response schema with `items` and these other fields. */
export const createPageSchema = (fields: object = {}) => objectOf({ items: ITEMS, ...fields })

export const createItems = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1 }))

const MAX_PAGES = 20

/** Fetches until the query reports no next page, and returns the pages. */
export async function fetchAllPages(
  options: ConstructorParameters<typeof InfiniteQueryObserver>[1],
) {
  const observer = new InfiniteQueryObserver(new QueryClient(), { ...options, retry: false })
  for (let count = 0; count < MAX_PAGES; count++) {
    const { data, hasNextPage } = await observer.fetchNextPage({ throwOnError: true })
    if (!hasNextPage) return (data as { pages: unknown[] }).pages
  }
  throw new Error('The pages do not end.')
}

export const collectIds = (pages: unknown[]) =>
  [...JSON.stringify(pages).matchAll(/"id":(\d+)/g)].map(([, id]) => Number(id))

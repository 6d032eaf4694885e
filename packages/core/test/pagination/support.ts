import { InfiniteQueryObserver, QueryClient } from '@tanstack/react-query'
import { buildIr } from '../support/ir.ts'
import { sendJson, type startServer } from '../support/server.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, pathsOf, STRING } from '../support/wire.ts'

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

/** Collects everything that a function such as `listPetsPages` yields. */
export async function collectPages(iterable: AsyncIterable<unknown>) {
  const pages = []
  for await (const page of iterable) {
    if (pages.push(page) > MAX_PAGES) throw new Error('The pages do not end.')
  }
  return pages
}

/** Makes the server send these bodies in turn, and the last one from then on. */
export function servePages(server: Awaited<ReturnType<typeof startServer>>, ...bodies: unknown[]) {
  server.requests.length = 0
  server.handler = (_, response) =>
    sendJson(response, bodies[Math.min(server.requests.length, bodies.length) - 1])
}

export async function guessPagination(operation: object, method = 'get') {
  const { api } = await buildIr({ paths: pathsOf(method, { list: operation }) })
  return api.operations[0]?.pagination
}

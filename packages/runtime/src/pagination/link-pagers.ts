import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import { type RawResult, runOrThrowValidationError, sendThrough, unwrapData } from '../http/send.js'
import { valueAt } from '../utils/values.js'
import type { PaginationConfig } from './config.js'
import { isMarkedAsLast, type PageParam, type Pager, toUnusedParam } from './pagers.js'

/** A page of an operation that pages by the Link header. */
export interface LinkedPage<Data> {
  data: Data
  next: string | null
}

/**
 * The server's word is taken for the query, but never for the origin, so credentials stay where
 * they belong. That also mends the inner host or the missing prefix of a server behind a proxy.
 */
function resolveNextUrl(link: string, operationUrl: URL): URL {
  const next = new URL(link, operationUrl)
  // Not `origin`, which a `blob:` address borrows from the one inside it.
  const isSameOrigin = next.protocol === operationUrl.protocol && next.host === operationUrl.host
  const lacksPrefix = !!next.search && operationUrl.pathname.endsWith(next.pathname)
  if (isSameOrigin && !lacksPrefix) return next
  if (!next.search) throw new Error('the next page is on another origin')
  return new URL(next.search, operationUrl)
}

function fetchLinkedPage(
  operation: AnyOperation,
  input: AnyInput,
  link: PageParam,
  options: CallOptions<string>,
): Promise<RawResult<unknown>> {
  if (link === null) return operation.raw(input, options)
  const { descriptor } = operation
  const { origin, pathname, search } = runOrThrowValidationError(descriptor, () =>
    resolveNextUrl(String(link), new URL(operation.url(input, options), globalThis.location?.href)),
  )
  const linked = {
    ...descriptor,
    server: () => origin,
    path: pathname,
    querystring: () => search.slice(1),
  }
  return sendThrough(linked, operation.clientFor(options), { ...input, query: {} }, options)
}

export const byNextUrl = (config: PaginationConfig): Pager => ({
  first: () => null,
  fetch: async (operation, ...call) =>
    unwrapData(operation.descriptor, await fetchLinkedPage(operation, ...call)),
  next: (pages, params) =>
    isMarkedAsLast(pages.at(-1), config)
      ? undefined
      : toUnusedParam(valueAt(pages.at(-1), config.next ?? []), params),
})

/** https://www.rfc-editor.org/rfc/rfc8288#section-3 */
function parseNextLink(header: string): string | null {
  for (const [, link = '', parameters = ''] of header.matchAll(/<([^>]*)>((?:"[^"]*"|[^,"])*)/g)) {
    const rel = [...parameters.matchAll(/;\s*([\w*-]+)\s*=\s*("[^"]*"|[^;]*)/g)].find(
      ([, name]) => name?.toLowerCase() === 'rel',
    )
    if (/(^|["\s])next(["\s]|$)/i.test(rel?.[2] ?? '')) return link
  }
  return null
}

export const byLinkHeader = (): Pager => ({
  first: () => null,
  async fetch(operation, ...call): Promise<LinkedPage<unknown>> {
    const result = await fetchLinkedPage(operation, ...call)
    return {
      data: unwrapData(operation.descriptor, result),
      next: parseNextLink(result.headers.get('link') ?? ''),
    }
  },
  next: (pages, params) => toUnusedParam(valueAt(pages.at(-1), ['next']), params),
})

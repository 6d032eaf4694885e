import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import {
  type RawResult,
  runOrThrowValidationError,
  sendWithWrappers,
  unwrapData,
} from '../http/send.js'
import { getValueAtPath } from '../utils/values.js'
import type { PaginationConfig } from './config.js'
import { isMarkedAsLast, type PageParam, type Pager, toUnusedParam } from './pagers.js'

/** One page of an operation that is paginated with the Link header. */
export interface LinkedPage<Data> {
  /** The response data of this page. */
  data: Data
  /** The URL of the next page, or null on the last page. */
  next: string | null
}

/**
 * Resolves a link to the next page. The link's query is trusted but its origin is not, so
 * credentials never go to another host. This also fixes links from a server behind a proxy, which
 * may have an internal host or lack the path prefix.
 */
function resolveNextUrl(link: string, operationUrl: URL): URL {
  const next = new URL(link, operationUrl)
  // Comparing `origin` is not enough, because a `blob:` URL takes it from the URL inside.
  const isSameOrigin = next.protocol === operationUrl.protocol && next.host === operationUrl.host
  const lacksPrefix = !!next.search && operationUrl.pathname.endsWith(next.pathname)
  if (isSameOrigin && !lacksPrefix) return next
  if (!next.search) throw new Error('the next page is on another origin, so it is not fetched')
  return new URL(next.search, operationUrl)
}

/** Fetches the page at `link`, or the first page when `link` is null. */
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
  return sendWithWrappers(linked, operation.getClient(options), { ...input, query: {} }, options)
}

/** Paginates by the URL of the next page in the response body. */
export const byNextUrl = (config: PaginationConfig): Pager => ({
  first: () => null,
  fetch: async (operation, ...call) =>
    unwrapData(operation.descriptor, await fetchLinkedPage(operation, ...call)),
  next: (pages, params) =>
    isMarkedAsLast(pages.at(-1), config)
      ? undefined
      : toUnusedParam(getValueAtPath(pages.at(-1), config.next ?? []), params),
})

/**
 * Returns the `rel="next"` URL of a Link header: https://www.rfc-editor.org/rfc/rfc8288#section-3
 */
function parseNextLink(header: string): string | null {
  for (const [, link = '', parameters = ''] of header.matchAll(/<([^>]*)>((?:"[^"]*"|[^,"])*)/g)) {
    const rel = [...parameters.matchAll(/;\s*([\w*-]+)\s*=\s*("[^"]*"|[^;]*)/g)].find(
      ([, name]) => name?.toLowerCase() === 'rel',
    )
    if (/(^|["\s])next(["\s]|$)/i.test(rel?.[2] ?? '')) return link
  }
  return null
}

/** Paginates by the `rel="next"` URL in the Link header. */
export const byLinkHeader = (): Pager => ({
  first: () => null,
  async fetch(operation, ...call): Promise<LinkedPage<unknown>> {
    const result = await fetchLinkedPage(operation, ...call)
    return {
      data: unwrapData(operation.descriptor, result),
      next: parseNextLink(result.headers.get('link') ?? ''),
    }
  },
  next: (pages, params) => toUnusedParam(getValueAtPath(pages.at(-1), ['next']), params),
})

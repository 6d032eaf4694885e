import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import { type RawResult, runOrThrowValidationError } from '../http/send.js'
import { getValueAtPath } from '../utils/values.js'
import type { PaginationConfig } from './config.js'
import { fetchPage } from './items.js'
import { findNextLink } from './link-header.js'
import { isLastPage, type PageParam, type Pager, toUnusedParam } from './pagers.js'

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
  config: PaginationConfig,
  operation: AnyOperation,
  input: AnyInput,
  link: PageParam,
  options: CallOptions<string>,
): Promise<RawResult<unknown>> {
  if (link === null) return fetchPage(operation, input, options, config)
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
  return fetchPage(operation, { ...input, query: {} }, options, config, linked)
}

/** Paginates by the URL of the next page in the response body. */
export const byNextUrl = (config: PaginationConfig): Pager => ({
  first: () => null,
  fetch: async (...call) => (await fetchLinkedPage(config, ...call)).data,
  next: (pages, params) =>
    isLastPage(pages.at(-1), config)
      ? undefined
      : toUnusedParam(getValueAtPath(pages.at(-1), config.next ?? []), params),
})

/** Paginates by the `rel="next"` URL in the Link header. */
export const byLinkHeader = (config: PaginationConfig = {}): Pager => ({
  first: () => null,
  async fetch(...call): Promise<LinkedPage<unknown>> {
    const { data, headers, response } = await fetchLinkedPage(config, ...call)
    return { data, next: findNextLink(headers.get('link') ?? '', response.url) }
  },
  next(pages, params) {
    const page = pages.at(-1) as LinkedPage<unknown> | undefined
    return config.end && isLastPage(page?.data, config)
      ? undefined
      : toUnusedParam(page?.next, params)
  },
})

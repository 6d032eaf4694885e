import type { CallOptions } from '../http/client.js'
import type { AnyInput } from '../http/descriptor.js'
import type { AnyOperation } from '../http/operation.js'
import { type RawResult, runOrThrowValidationError } from '../http/send.js'
import { parseUrl, toAbsoluteUrl } from '../http/url.js'
import { getValueAtPath, listPresentEntries } from '../utils/values.js'
import type { PaginationConfig } from './config.js'
import { fetchPage } from './items.js'
import { isLastPage, type PageParam, type Pager, toPageParam, toUnusedParam } from './pagers.js'

/** One page of an operation that is paginated with the Link header. */
export interface LinkedPage<Data> {
  /** The response data of this page. */
  data: Data
  /** The URL of the next page, or null on the last page. */
  next: string | null
}

/** One link of a Link header: https://www.rfc-editor.org/rfc/rfc8288#section-3 */
interface Link {
  target: string
  /** The names are in lower case. */
  parameters: Map<string, string>
}

/**
 * Matches a `<target>`, a `; name=value` or the comma that ends a link. Each closing delimiter is
 * optional, so a match that has begun never fails, and a broken header is read in linear time.
 */
const TOKEN = /<([^>]*)>?|;([^=;,]*)(?:=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?|,/gs

function parseLinks(header: string): Link[] {
  const links: Link[] = []
  let current: Link | undefined
  for (const [, target, rawName, quoted, token = ''] of header.matchAll(TOKEN)) {
    if (target !== undefined) {
      current = { target, parameters: new Map() }
      links.push(current)
    } else if (rawName === undefined) {
      current = undefined
    } else if (current) {
      const name = rawName.trim().toLowerCase()
      const value = quoted?.replace(/\\(.)/gs, '$1') ?? token.trim()
      // Only the first `rel` of a link counts.
      if (!current.parameters.has(name)) current.parameters.set(name, value)
    }
  }
  return links
}

/** A link with an `anchor` is about the resource at that URL, which is rarely the page itself. */
function isAboutPage({ parameters }: Link, pageUrl: string): boolean {
  const anchor = parameters.get('anchor')
  try {
    return !anchor || new URL(anchor, pageUrl).href === pageUrl
  } catch {
    return false
  }
}

const isNext = ({ parameters }: Link): boolean =>
  /(^|\s)next(\s|$)/i.test(parameters.get('rel') ?? '')

/** Returns the `rel="next"` URL in the Link header of the page at `pageUrl`, or else null. */
const findNextLink = (header: string, pageUrl: string): string | null =>
  parseLinks(header).find((link) => isNext(link) && isAboutPage(link, pageUrl))?.target ?? null

/**
 * Resolves a link to the next page. The link's query is trusted but its origin is not, so
 * credentials never go to another host. This also fixes links from a server behind a proxy, which
 * may have an internal host or lack the path prefix.
 */
function resolveNextUrl(link: string, operationUrl: URL): URL {
  const next = parseUrl(link, operationUrl)
  // Comparing `origin` is not enough, because a `blob:` URL takes it from the URL inside.
  const isSameOrigin = next.protocol === operationUrl.protocol && next.host === operationUrl.host
  const lacksPrefix = !!next.search && operationUrl.pathname.endsWith(next.pathname)
  if (isSameOrigin && !lacksPrefix) return next
  if (!next.search) throw new Error('the next page is on another origin, so it is not fetched')
  return parseUrl(next.search, operationUrl)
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
    resolveNextUrl(String(link), parseUrl(toAbsoluteUrl(operation.url(input, options)))),
  )
  const linked = {
    ...descriptor,
    server: () => origin,
    path: pathname,
    querystring: () => search.slice(1),
  }
  // The link replaces the query, which is kept for validation and for global parameters.
  const query = Object.fromEntries(listPresentEntries(input.query))
  return fetchPage(operation, { ...input, query }, options, config, linked)
}

/** Paginates by the URL of the next page in the response body. */
export const byNextUrl = (config: PaginationConfig): Pager => ({
  first: () => null,
  fetch: async (...call) => (await fetchLinkedPage(config, ...call)).data,
  next: (pages, params) =>
    isLastPage(pages.at(-1), config)
      ? undefined
      : toUnusedParam(toPageParam(getValueAtPath(pages.at(-1), config.next ?? []), config), params),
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

import { followSignal } from '../utils/abort.js'
import { buildRequestHeaders, buildResponseHeaders, isCrossSite } from './headers.js'
import { type NodeRequest, type NodeResponse, toNodeHandler } from './node-handler.js'
import { createRouteMatcher, type Routes } from './routes.js'

/** Options for `createProxy`. */
export interface ProxyOptions {
  /**
   * The absolute base URL of the API to forward to. It may be undefined during a build, because it
   * is only checked on each request.
   */
  target: string | undefined
  /**
   * The path that the proxy is served under, such as `/api/backend`, without Next.js's `basePath`.
   * @default ''
   */
  prefix?: string | undefined
  /**
   * The name of a cookie whose value is forwarded as `Authorization: Bearer`, instead of as a
   * cookie. When this is set, cross-site write requests get a 403. By default no cookie is used.
   */
  cookie?: string | undefined
  /**
   * Milliseconds that the target may take to start its response, counted from the last chunk of the
   * request. After that, the proxy responds with a 504.
   * @default 30000
   */
  timeout?: number | undefined
}

/** The HTTP methods that the proxy has a route handler for. */
export type ProxyMethod = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'

/**
 * The route handlers that `createProxy` returns, one for each HTTP method. They forward only the
 * paths and methods of the generated operations.
 *
 * @example
 * ```ts
 * // app/api/backend/[...path]/route.ts
 * export const { GET, POST, PUT, PATCH, DELETE } = createProxy({
 *   target: process.env.API_URL,
 *   prefix: '/api/backend',
 *   cookie: 'session',
 * })
 * ```
 */
export interface Proxy extends Record<ProxyMethod, (request: Request) => Promise<Response>> {
  /**
   * Handles every method in the Next.js Pages Router, or in any server with Node's request and
   * response objects. Turn off body parsing for the route, because the proxy streams the body.
   *
   * @example
   * ```ts
   * // pages/api/backend/[...segments].ts
   * export default createProxy({ target: process.env.API_URL, prefix: '/api/backend' }).handler
   *
   * export const config = { api: { bodyParser: false, responseLimit: false } }
   * ```
   */
  handler(request: NodeRequest, response: NodeResponse): Promise<void>
}

const ERROR_MESSAGES = {
  403: 'Cross-site write requests are not allowed.',
  404: 'The API has no such path.',
  405: 'The API has no such method for this path.',
  502: 'The API could not be reached.',
  504: 'The API took too long to respond.',
}

const createErrorResponse = (
  status: keyof typeof ERROR_MESSAGES,
  headers: Record<string, string> = {},
): Response => Response.json({ message: ERROR_MESSAGES[status] }, { status, headers })

const trimTrailingSlashes = (path: string): string => path.replace(/\/+$/, '')

declare const process: { env: Record<string, string | undefined> } | undefined

/** Next.js replaces this environment variable with its `basePath` at build time. */
const getNextBasePath = (): string =>
  typeof process === 'undefined' ? '' : process.env.__NEXT_ROUTER_BASEPATH || ''

function parseTarget(target: string | undefined): string {
  if (!target || !/^https?:\/\//i.test(target)) throw new Error('set `target` to an absolute URL')
  const { origin, pathname } = new URL(target)
  return trimTrailingSlashes(origin + pathname)
}

/**
 * Forwards a request, and returns undefined on a timeout. The timer restarts with each uploaded
 * chunk, and stops when the response starts.
 */
async function fetchWithTimeout(
  url: string,
  request: Request,
  headers: Headers,
  timeout: number,
): Promise<Response | undefined> {
  const controller = new AbortController()
  // After a response, the listener stays, so that a visitor who leaves also ends its body.
  const unfollow = followSignal(controller, request.signal)
  let timer: ReturnType<typeof setTimeout> | undefined
  let isWaiting = true
  const restartTimer = (): void => {
    clearTimeout(timer)
    if (isWaiting) timer = setTimeout(() => controller.abort(), timeout)
  }
  const transform = (chunk: Uint8Array, stream: TransformStreamDefaultController): void => {
    restartTimer()
    stream.enqueue(chunk)
  }
  const body = headers.get('content-length') === '0' ? null : request.body
  if (!body) headers.delete('content-length')
  const init = {
    method: request.method,
    headers,
    body: body?.pipeThrough(new TransformStream({ transform })) ?? null,
    duplex: 'half',
    // The browser follows redirects, so that the proxy never calls any host but the target.
    redirect: 'manual',
    cache: 'no-store',
    signal: controller.signal,
  } as const
  restartTimer()
  try {
    return await fetch(url, init)
  } catch (error) {
    unfollow()
    if (controller.signal.aborted && !request.signal.aborted) return undefined
    throw error
  } finally {
    isWaiting = false
    restartTimer()
  }
}

/** Rewrites links into the API so that they point at the proxy, where a browser can reach them. */
function rewriteLinks(headers: Headers, url: string, base: string, prefix: string): void {
  const rewriteLink = (link: string): string => {
    const { href } = new URL(link, url)
    if (/^([/?#]|$)/.test(href.slice(base.length)) && href.startsWith(base)) {
      return (prefix + href.slice(base.length)).replace(/^\/*/, '/')
    }
    // Strip the target's origin from its other URLs: it is private, and useless to a browser.
    const { origin } = new URL(base)
    return href.startsWith(`${origin}/`) ? href.slice(origin.length).replace(/^\/+/, '/') : link
  }
  for (const name of ['location', 'content-location', 'link']) {
    const value = headers.get(name)
    if (!value) continue
    headers.set(
      name,
      name === 'link' ? value.replace(/(?<=<)[^>]*(?=>)/g, rewriteLink) : rewriteLink(value),
    )
  }
}

/** Returns the generated `createProxy` function for an API's routes. */
export const proxyFactory =
  (routes: Routes) =>
  ({ target, prefix: rawPrefix = '', cookie, timeout = 30_000 }: ProxyOptions): Proxy => {
    const findMethods = createRouteMatcher(routes)
    const prefix = trimTrailingSlashes(`/${rawPrefix.replace(/^\/+/, '')}`)
    const publicPrefix = getNextBasePath() + prefix

    async function forward(request: Request, pathAndQuery: string): Promise<Response> {
      const base = parseTarget(target)
      const url = base + pathAndQuery
      const requestHeaders = buildRequestHeaders(request, cookie)
      const response = await fetchWithTimeout(url, request, requestHeaders, timeout)
      if (!response) return createErrorResponse(504)
      const headers = buildResponseHeaders(response, cookie)
      rewriteLinks(headers, url, base, publicPrefix)
      return new Response(response.body, { status: response.status, headers })
    }

    async function handle(request: Request): Promise<Response> {
      const { pathname, search } = new URL(request.url)
      // Next.js strips its `basePath` from the URL in one of its runtimes, but not in the other.
      const matchedPrefix = [publicPrefix, prefix].find((path) =>
        `${pathname}/`.startsWith(`${path}/`),
      )
      const path = pathname.slice(matchedPrefix?.length) || '/'
      const methods = matchedPrefix === undefined ? [] : findMethods(path)
      if (methods.length === 0) return createErrorResponse(404)
      if (!methods.includes(request.method)) {
        return createErrorResponse(405, { allow: methods.join(', ') })
      }
      const isWrite = !/^(GET|HEAD|OPTIONS)$/.test(request.method)
      if (cookie && isWrite && isCrossSite(request)) return createErrorResponse(403)

      return forward(request, path + search).catch((error: Error) => {
        // The cause goes only to the server's log, because the visitor must not see it.
        const cause = (error.cause as Error | undefined)?.message || error.message
        if (!request.signal.aborted) console.error(`[openapi-hooks] The proxy failed: ${cause}`)
        return createErrorResponse(502)
      })
    }

    return {
      GET: handle,
      HEAD: handle,
      POST: handle,
      PUT: handle,
      PATCH: handle,
      DELETE: handle,
      OPTIONS: handle,
      handler: toNodeHandler(handle),
    }
  }

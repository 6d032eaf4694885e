import { buildRequestHeaders, buildResponseHeaders, isCrossSite } from './headers.js'
import { forNode, type NodeRequest, type NodeResponse } from './node-handler.js'
import { createRouteMatcher, type Routes } from './routes.js'

export interface ProxyOptions {
  /** The API's base URL. It may be unset during a build, and is checked on each request. */
  target: string | undefined
  /** The path that the route is served under, such as `/api/backend`, less Next's `basePath`. */
  prefix?: string | undefined
  /** The cookie that is sent on as a bearer token. With it, cross-site writes are refused. */
  cookie?: string | undefined
  /**
   * Milliseconds that the target may take to start its reply.
   * @default 30000
   */
  timeout?: number | undefined
}

type ProxyMethod = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'

export interface Proxy extends Record<ProxyMethod, (request: Request) => Promise<Response>> {
  /** For the Pages Router, or any server with Node's request and response. */
  handler(request: NodeRequest, response: NodeResponse): Promise<void>
}

const ERROR_MESSAGES = {
  403: 'Cross-site writes are refused.',
  404: 'The API has no such path.',
  405: 'The API has no such method for this path.',
  502: 'The API could not be reached.',
  504: 'The API took too long to answer.',
}

const createErrorResponse = (
  status: keyof typeof ERROR_MESSAGES,
  headers: Record<string, string> = {},
): Response => Response.json({ message: ERROR_MESSAGES[status] }, { status, headers })

const trimTrailingSlashes = (path: string): string => path.replace(/\/+$/, '')

declare const process: { env: Record<string, string | undefined> } | undefined

/** Next's bundlers write its `basePath` in the place of this variable. */
const getNextBasePath = (): string =>
  typeof process === 'undefined' ? '' : process.env.__NEXT_ROUTER_BASEPATH || ''

function parseTarget(target: string | undefined): string {
  if (!target || !/^https?:\/\//i.test(target)) throw new Error('set `target` to an absolute URL')
  const { origin, pathname } = new URL(target)
  return trimTrailingSlashes(origin + pathname)
}

/** The clock starts over with each chunk of an upload, and stops when the reply starts. */
async function fetchWithTimeout(
  url: string,
  request: Request,
  headers: Headers,
  timeout: number,
): Promise<Response | undefined> {
  const timeoutController = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  let isWaiting = true
  const restartTimer = (): void => {
    clearTimeout(timer)
    if (isWaiting) timer = setTimeout(() => timeoutController.abort(), timeout)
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
    // A redirect is the browser's to follow: the proxy calls the target alone.
    redirect: 'manual',
    cache: 'no-store',
    signal: AbortSignal.any([timeoutController.signal, request.signal]),
  } as const
  restartTimer()
  try {
    return await fetch(url, init)
  } catch (error) {
    if (timeoutController.signal.aborted) return undefined
    throw error
  } finally {
    isWaiting = false
    restartTimer()
  }
}

/** Points links into the API back at the proxy, which is where a browser can reach them. */
function rewriteLinks(headers: Headers, url: string, base: string, prefix: string): void {
  const rewriteLink = (link: string): string => {
    const { href } = new URL(link, url)
    if (/^([/?#]|$)/.test(href.slice(base.length)) && href.startsWith(base)) {
      return (prefix + href.slice(base.length)).replace(/^\/*/, '/')
    }
    // Any other address on the target's host is of no use outside, and is nobody's business.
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

/** Makes `createProxy` for an API's routes. */
export const proxyFactory =
  (routes: Routes) =>
  ({ target, prefix: rawPrefix = '', cookie, timeout = 30_000 }: ProxyOptions): Proxy => {
    const findMethods = createRouteMatcher(routes)
    const prefix = trimTrailingSlashes(`/${rawPrefix.replace(/^\/+/, '')}`)
    const publicPrefix = getNextBasePath() + prefix

    async function forward(request: Request, pathAndQuery: string): Promise<Response> {
      const base = parseTarget(target)
      const url = base + pathAndQuery
      const response = await fetchWithTimeout(
        url,
        request,
        buildRequestHeaders(request, cookie),
        timeout,
      )
      if (!response) return createErrorResponse(504)
      const headers = buildResponseHeaders(response, cookie)
      rewriteLinks(headers, url, base, publicPrefix)
      return new Response(response.body, { status: response.status, headers })
    }

    async function handle(request: Request): Promise<Response> {
      const { pathname, search } = new URL(request.url)
      // Next takes its `basePath` off the URL in one of its runtimes, and not in the other.
      const matchedPrefix = [publicPrefix, prefix].find((path) =>
        `${pathname}/`.startsWith(`${path}/`),
      )
      const path = pathname.slice(matchedPrefix?.length) || '/'
      const methods = matchedPrefix === undefined ? [] : findMethods(path)
      if (methods.length === 0) return createErrorResponse(404)
      if (!methods.includes(request.method))
        return createErrorResponse(405, { allow: methods.join(', ') })
      const isWrite = !/^(GET|HEAD|OPTIONS)$/.test(request.method)
      if (cookie && isWrite && isCrossSite(request)) return createErrorResponse(403)

      return forward(request, path + search).catch((error: Error) => {
        // The cause is for the server's log, not for the visitor.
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
      handler: forNode(handle),
    }
  }

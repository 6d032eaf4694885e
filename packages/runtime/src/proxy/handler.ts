import { isCrossSite, replyHeaders, requestHeaders } from './headers.js'
import { forNode, type NodeRequest, type NodeResponse } from './node-handler.js'
import { methodsByPath, type Routes } from './routes.js'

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

type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'

export interface Proxy extends Record<Method, (request: Request) => Promise<Response>> {
  /** For the Pages Router, or any server with Node's request and response. */
  handler(request: NodeRequest, response: NodeResponse): Promise<void>
}

const REASONS = {
  403: 'Cross-site writes are refused.',
  404: 'The API has no such path.',
  405: 'The API has no such method for this path.',
  502: 'The API could not be reached.',
  504: 'The API took too long to answer.',
}

const refusal = (status: keyof typeof REASONS, headers: Record<string, string> = {}): Response =>
  Response.json({ message: REASONS[status] }, { status, headers })

const withoutEndSlash = (path: string): string => path.replace(/\/+$/, '')

declare const process: { env: Record<string, string | undefined> } | undefined

/** Next's bundlers write its `basePath` in the place of this variable. */
const nextBasePath = (): string =>
  typeof process === 'undefined' ? '' : process.env.__NEXT_ROUTER_BASEPATH || ''

function baseOf(target: string | undefined): string {
  if (!target || !/^https?:\/\//i.test(target)) throw new Error('set `target` to an absolute URL')
  const { origin, pathname } = new URL(target)
  return withoutEndSlash(origin + pathname)
}

/** The clock starts over with each chunk of an upload, and stops when the reply starts. */
async function fetchInTime(
  url: string,
  request: Request,
  headers: Headers,
  timeout: number,
): Promise<Response | undefined> {
  const late = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  let isWaiting = true
  const restartClock = (): void => {
    clearTimeout(timer)
    if (isWaiting) timer = setTimeout(() => late.abort(), timeout)
  }
  const transform = (chunk: Uint8Array, stream: TransformStreamDefaultController): void => {
    restartClock()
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
    signal: AbortSignal.any([late.signal, request.signal]),
  } as const
  restartClock()
  try {
    return await fetch(url, init)
  } catch (error) {
    if (late.signal.aborted) return undefined
    throw error
  } finally {
    isWaiting = false
    restartClock()
  }
}

/** Points links into the API back at the proxy, which is where a browser can reach them. */
function rewriteLinks(headers: Headers, url: string, base: string, prefix: string): void {
  const rewritten = (link: string): string => {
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
      name === 'link' ? value.replace(/(?<=<)[^>]*(?=>)/g, rewritten) : rewritten(value),
    )
  }
}

/** Makes `createProxy` for an API's routes. */
export const proxyFactory =
  (routes: Routes) =>
  ({ target, prefix: mount = '', cookie, timeout = 30_000 }: ProxyOptions): Proxy => {
    const methodsOf = methodsByPath(routes)
    const prefix = withoutEndSlash(`/${mount.replace(/^\/+/, '')}`)
    const publicPrefix = nextBasePath() + prefix

    async function forward(request: Request, pathAndQuery: string): Promise<Response> {
      const base = baseOf(target)
      const url = base + pathAndQuery
      const reply = await fetchInTime(url, request, requestHeaders(request, cookie), timeout)
      if (!reply) return refusal(504)
      const headers = replyHeaders(reply, cookie)
      rewriteLinks(headers, url, base, publicPrefix)
      return new Response(reply.body, { status: reply.status, headers })
    }

    async function handle(request: Request): Promise<Response> {
      const { pathname, search } = new URL(request.url)
      // Next takes its `basePath` off the URL in one of its runtimes, and not in the other.
      const start = [publicPrefix, prefix].find((path) => `${pathname}/`.startsWith(`${path}/`))
      const path = pathname.slice(start?.length) || '/'
      const methods = start === undefined ? [] : methodsOf(path)
      if (methods.length === 0) return refusal(404)
      if (!methods.includes(request.method)) return refusal(405, { allow: methods.join(', ') })
      const isWrite = !/^(GET|HEAD|OPTIONS)$/.test(request.method)
      if (cookie && isWrite && isCrossSite(request)) return refusal(403)

      return forward(request, path + search).catch((error: Error) => {
        // The cause is for the server's log, not for the visitor.
        const cause = (error.cause as Error | undefined)?.message || error.message
        if (!request.signal.aborted) console.error(`[openapi-hooks] The proxy failed: ${cause}`)
        return refusal(502)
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

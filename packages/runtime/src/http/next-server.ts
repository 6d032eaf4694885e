// On its server, Next.js replaces `fetch` with one that memoizes reads, and that rebuilds a Request
// from its body's stream. Such a body has no Content-Length, and cannot follow a redirect.
import type { Values } from '../utils/values.js'
import type { ClientConfig, ClientState, InternalContext, Middleware } from './client.js'
import { copyRequest, takeBody } from './request-copies.js'

type Fetch = NonNullable<ClientConfig['fetch']> & { __nextPatched?: boolean }

declare const process: { env?: Record<string, string | undefined> } | undefined

const isNextEdge = (): boolean =>
  typeof process !== 'undefined' && process.env?.NEXT_RUNTIME === 'edge'

export const isNextServer = (): boolean => Symbol.for('next-patch') in globalThis || isNextEdge()

/** Calls a `fetch` with a request. Only that of Next.js gets a write as a URL and a body. */
export async function callFetch(
  fetcher: Fetch,
  request: Request,
  init: RequestInit | undefined,
): Promise<Response> {
  if (!fetcher.__nextPatched || !request.body) return fetcher(request, init)
  // A request's options are getters on its prototype, which `for in` visits and a spread does not.
  const options: Values = {}
  for (const name in request) options[name] = request[name as keyof Request]
  return (fetcher as typeof fetch)(request.url, {
    ...options,
    ...init,
    body: await takeBody(request),
  })
}

/** `new Request(url, request)` turns any body into a stream, so give it its length back. */
const keepBodyWhole =
  (run: Middleware): Middleware =>
  (request, next, context) => {
    const restoreBody = async (changed: Request): Promise<Response> => {
      if (changed === request || !changed.body || changed.body !== request.body)
        return next(changed)
      return next(copyRequest(changed, { body: await takeBody(request), duplex: 'half' }))
    }
    return run(request, restoreBody, context)
  }

/** Returns a middleware for one call, with which a repeated read is not served from the first. */
function createMemoizationBypass(): Middleware {
  const sentUrls = new Set<string>()
  return (request, next) => {
    const isRepeat = sentUrls.has(request.url) && /^(GET|HEAD)$/.test(request.method)
    sentUrls.add(request.url)
    // Next.js overlooks a Request's signal. It respects `keepalive`, which a server's fetch ignores.
    return next(isRepeat ? copyRequest(request, { keepalive: true }) : request)
  }
}

/** The app's own `fetch` gets a Request, and may pass it to Next.js, which prefers `_ogBody`. */
const attachBody: Middleware = async (request, next, context) => {
  const { options, client } = context as InternalContext
  const fetcher: Fetch = options.fetch ?? client.state().config.fetch ?? fetch
  if (fetcher.__nextPatched || !request.body) return next(request)
  const body = await takeBody(request)
  return next(Object.assign(copyRequest(request, { body, duplex: 'half' }), { _ogBody: body }))
}

/** In `middleware.ts`, the edge runtime's `fetch` rebuilds a Request too, but carries no mark. */
const createEdgeFetch = (): Fetch =>
  Object.assign((input: Request, init?: RequestInit) => fetch(input, init), { __nextPatched: true })

/** Returns a client's settings and middleware for one call on the server of Next.js. */
export function adaptToNext({ config, middleware }: ClientState): ClientState {
  const adapted = middleware.map(({ run }) => keepBodyWhole(run))
  return {
    config: isNextEdge() ? { ...config, fetch: config.fetch ?? createEdgeFetch() } : config,
    middleware: [...adapted, createMemoizationBypass(), attachBody].map((run) => ({ run })),
  }
}

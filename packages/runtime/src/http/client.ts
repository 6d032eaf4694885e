import { listPresentEntries, type Values } from '../utils/values.js'
import type { Descriptor } from './descriptor.js'
import type { ApiError } from './error.js'
import type { BoundDescriptor, send } from './send.js'

/** Settings that apply to every call of a client. Pass them to `configure` or `createClient`. */
export interface ClientConfig<Auth = object, Globals = object> {
  /**
   * The URL that each operation's path is appended to. It must be absolute outside a browser.
   * @default the generator's `baseUrl` option, or else the spec's first server
   */
  baseUrl?: string | undefined
  /** Headers to send with every request. A call's input and options override them by name. */
  headers?: HeadersInit | undefined
  /**
   * Credentials, keyed by the names of the spec's security schemes. Each operation sends only the
   * credentials that its `security` requires.
   */
  auth?: Auth | undefined
  /**
   * Values for the names in the generator's `globalParameters` option, or functions that return
   * them for each request. Each is sent only to the operations that declare it, and a call's own
   * value wins. They are not part of query keys, so give each tenant's client its own `scope`.
   *
   * @example
   * client.configure({ parameters: { 'X-Tenant': 'north' } })
   */
  parameters?: Globals | undefined
  /**
   * Whether a browser sends cookies. Use `'include'` for an API on another origin.
   * @default 'same-origin'
   */
  credentials?: RequestCredentials | undefined
  /**
   * Milliseconds until a call fails with an `ApiError` of kind `'timeout'`. This covers the whole
   * call, including retries and reading the body. For a stream, it covers only the wait for the
   * response. By default there is no timeout.
   */
  timeout?: number | undefined
  /**
   * The function that sends each request. It runs after all middleware.
   * @default globalThis.fetch
   */
  fetch?: ((request: Request, init?: RequestInit) => Response | Promise<Response>) | undefined
  /**
   * Writes the query string, in place of the spec's styles. It receives the input's `query` without
   * its null and undefined parameters, and must percent-encode what it returns. It is not called
   * for an empty query, or for a parameter with `in: querystring`.
   *
   * @example
   * ```ts
   * client.configure({
   *   querySerializer: (query) =>
   *     Object.entries(query)
   *       .map(([name, value]) => `${name}=${encodeURIComponent(JSON.stringify(value))}`)
   *       .join('&'),
   * })
   * ```
   */
  querySerializer?:
    | ((query: Record<string, unknown>, operation: MiddlewareContext['operation']) => string)
    | undefined
  /**
   * With the `zod.validate` option, receives the `ApiError` of a response that does not match its
   * schema. The call then returns the data instead of rejecting.
   *
   * @example
   * ```ts
   * client.configure({ onInvalidResponse: (error) => console.warn(error.message) })
   * ```
   */
  onInvalidResponse?: ((error: ApiError) => void) | undefined
}

/**
 * Per-request options, passed after an operation's input. The options of `fetch`, such as `headers`
 * and `cache`, are passed on to it.
 */
export interface CallOptions<MediaType extends string = never>
  extends Omit<RequestInit, 'method' | 'body' | 'signal'> {
  /**
   * Aborts the call, which then rejects with the signal's reason, as `fetch` does. An
   * `AbortSignal.timeout` rejects with an `ApiError` of kind `'timeout'` instead.
   */
  signal?: AbortSignal | null | undefined
  /**
   * The client to send this call through, from `createClient`.
   * @default the shared `client`
   */
  apiClient?: Client | undefined
  /**
   * The function that sends this request. Middleware still runs.
   * @default the client's `fetch`
   */
  fetch?: ClientConfig['fetch']
  /**
   * The media type to use for the request body and the response, when the operation has several. By
   * default JSON is preferred, except that a body with a file is sent as multipart.
   */
  mediaType?: MediaType | undefined
}

/** Describes the call that a middleware is handling. */
export interface MiddlewareContext {
  /** The operation's function name, HTTP method and path template, such as `/pets/{id}`. */
  operation: { readonly name: string; readonly method: string; readonly path: string }
  /** The input that the operation was called with. */
  input: unknown
  /** The per-request options that the operation was called with. */
  options: CallOptions<string>
}

/** The context as the built-in middleware sees it. */
export interface InternalContext extends MiddlewareContext {
  operation: BoundDescriptor
  client: InternalClient
}

/**
 * A function that wraps each request of a client. Add it with `client.use`.
 *
 * `next` sends the request. It resolves with the response whatever its status, and rejects when
 * there is no response. A middleware may respond without calling `next`, or call it again. To call
 * it again, pass `request.clone()` the first time, because a body can be read only once.
 *
 * @example
 * ```ts
 * const addRequestId: Middleware = async (request, next, { operation }) => {
 *   request.headers.set('x-request-id', crypto.randomUUID())
 *   const response = await next(request)
 *   console.log(operation.name, response.status)
 *   return response
 * }
 *
 * client.use(addRequestId)
 * ```
 */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
  context: MiddlewareContext,
) => Response | Promise<Response>

/** Holds the settings and middleware that operations are sent with. */
export interface Client<Auth = object, Globals = object> {
  /**
   * Replaces the settings that you pass, and keeps the others. `headers`, `auth` and `parameters`
   * are each replaced as a whole.
   *
   * @example
   * ```ts
   * client.configure({ headers: { 'x-app': 'shop' }, timeout: 10_000 })
   * ```
   */
  configure(config: ClientConfig<Auth, Globals>): void
  /**
   * Adds a middleware, and returns a function that removes it. The first middleware added is the
   * outermost: it sees the request first and the response last.
   *
   * @example
   * ```ts
   * const remove = client.use((request, next) => {
   *   request.headers.set('x-request-id', crypto.randomUUID())
   *   return next(request)
   * })
   * remove()
   * ```
   */
  use(middleware: Middleware): () => void
}

/** The setting that only a new client takes, because cached keys depend on it. */
export interface ScopeOption {
  /**
   * A name for this client's data, such as a region or a user's ID. It goes at the end of the
   * client's query keys, so that clients with different scopes share no cached data. It is stored
   * with the cache, so do not use a secret. By default there is none, as for the shared `client`.
   */
  scope?: string | undefined
}

/** A snapshot of a client's settings and middleware. */
export interface ClientState {
  config: ClientConfig & {
    baseUrl: string
    /** Applies `querySerializer`. Returns undefined where the spec's styles apply instead. */
    serializeQuery?(query: Values | undefined, operation: Descriptor): string | undefined
  }
  /** Each entry is an object, so that removing a function that was added twice keeps the other. */
  middleware: { run: Middleware }[]
}

/** The values that all clients of one API share. `withAuth` adds `send` and `sign`. */
export interface ClientDefaults {
  baseUrl: string
  /** Replaces the plain `send` with one that adds credentials. */
  send?: typeof send
  /** Adds credentials to a request that is built but not sent. */
  sign?(descriptor: Descriptor, client: InternalClient, request: Request): Promise<Request>
}

/** A client as the runtime sees it. */
export interface InternalClient extends Client {
  defaults: ClientDefaults
  /** Keeps this client's cached queries apart from those of other clients. */
  scope?: string | undefined
  state(): ClientState
}

function applyQuerySerializer(
  { querySerializer }: ClientConfig,
  query: Values | undefined,
  operation: Descriptor,
): string | undefined {
  const entries = listPresentEntries(query)
  if (!querySerializer || entries.length === 0) return undefined
  // A `#` would start a fragment, which is not sent.
  return querySerializer(Object.fromEntries(entries), operation)
    .replace(/^\?/, '')
    .replaceAll('#', '%23')
}

export function makeClient(defaults: ClientDefaults): InternalClient {
  let config: ClientConfig = {}
  // This array is replaced, never mutated, so a call in flight keeps the one it started with.
  let middleware: ClientState['middleware'] = []
  return {
    defaults,
    state: () => ({
      config: {
        ...config,
        baseUrl: config.baseUrl ?? defaults.baseUrl,
        serializeQuery: applyQuerySerializer.bind(undefined, config),
      },
      middleware,
    }),
    configure(changes) {
      config = { ...config, ...changes }
    },
    use(run) {
      const added = { run }
      middleware = [...middleware, added]
      return () => {
        middleware = middleware.filter((entry) => entry !== added)
      }
    },
  }
}

/** All that operations need of the shared client in an app that never imports `client`. */
export type DefaultClient = Pick<InternalClient, 'defaults' | 'state'>

export const makeDefaultClient = (defaults: ClientDefaults): DefaultClient => ({
  defaults,
  state: () => ({ config: defaults, middleware: [] }),
})

/** Completes the shared client for the `client` export, so that other apps do not carry this code. */
export const makeConfigurable = (client: DefaultClient): InternalClient =>
  Object.assign(client, makeClient(client.defaults))

/**
 * Returns the generated `createClient` function. Each new client starts from the API's defaults, as
 * the shared client did, and then applies its own settings.
 */
export const clientFactory =
  (create: (defaults: ClientDefaults) => Client, defaults: ClientDefaults) =>
  ({ scope, ...config }: ClientConfig & ScopeOption = {}): Client => {
    const client = Object.assign(create(defaults), { scope })
    client.configure(config)
    return client
  }

import type { Descriptor } from './descriptor.js'
import type { Defined, send } from './send.js'

export interface ClientConfig<Auth = object> {
  /** Starts as the spec's first server, or the `baseUrl` option. */
  baseUrl?: string | undefined
  /** Sent with every request. */
  headers?: HeadersInit | undefined
  /** Credentials, by the names of the spec's security schemes. */
  auth?: Auth | undefined
  credentials?: RequestCredentials | undefined
  /** Milliseconds until a call fails with an error of kind `'timeout'`. */
  timeout?: number | undefined
  fetch?: ((request: Request, init?: RequestInit) => Response | Promise<Response>) | undefined
}

/** A call's second argument. Fetch's own options pass through. */
export interface CallOptions<MediaType extends string = never>
  extends Omit<RequestInit, 'method' | 'body' | 'signal'> {
  signal?: AbortSignal | null | undefined
  /** Sends the call through this client instead of the shared one. */
  apiClient?: Client | undefined
  /** Sends this call instead of the client's `fetch`. Middleware still runs. */
  fetch?: ClientConfig['fetch']
  /** Chooses among the media types that the operation offers. */
  mediaType?: MediaType | undefined
}

export interface MiddlewareContext {
  operation: { readonly name: string; readonly method: string; readonly path: string }
  input: unknown
  options: CallOptions<string>
}

/** What the stock middleware is given beyond that. */
export interface InternalContext extends MiddlewareContext {
  operation: Defined
  client: InternalClient
}

export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
  context: MiddlewareContext,
) => Response | Promise<Response>

export interface Client<Auth = object> {
  /** Changes the given settings and keeps the others. */
  configure(config: ClientConfig<Auth>): void
  /** Adds a middleware inside those added before it, and returns a function that removes it. */
  use(middleware: Middleware): () => void
}

interface ClientState {
  config: ClientConfig & { baseUrl: string }
  /** Boxed, so that a function added twice is removed one at a time. */
  middleware: { run: Middleware }[]
}

/** What all the clients of one API share. `withAuth` adds the two functions. */
export interface Defaults {
  baseUrl: string
  send?: typeof send
  sign?(descriptor: Descriptor, client: InternalClient, request: Request): Promise<Request>
}

export interface InternalClient extends Client {
  defaults: Defaults
  state(): ClientState
}

export function makeClient(defaults: Defaults): InternalClient {
  let config: ClientConfig = {}
  // Replaced, never edited, so that a call under way keeps the list it started with.
  let middleware: ClientState['middleware'] = []
  return {
    defaults,
    state: () => ({
      config: { ...config, baseUrl: config.baseUrl ?? defaults.baseUrl },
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

/** Makes `createClient`: each client starts as the shared one did, then takes its own settings. */
export const clientFactory =
  (make: (defaults: Defaults) => Client, defaults: Defaults) =>
  (config: ClientConfig = {}): Client => {
    const client = make(defaults)
    client.configure(config)
    return client
  }

export interface ClientConfig {
  /** Starts as the spec's first server, or the `baseUrl` option. */
  baseUrl?: string | undefined
  /** Sent with every request. */
  headers?: HeadersInit | undefined
  credentials?: RequestCredentials | undefined
  /** Milliseconds until a call fails with an error of kind `'timeout'`. */
  timeout?: number | undefined
  fetch?: ((request: Request, init?: RequestInit) => Promise<Response>) | undefined
}

/** A call's second argument. Fetch's own options pass through. */
export interface CallOptions<MediaType extends string = never>
  extends Omit<RequestInit, 'method' | 'body' | 'signal'> {
  signal?: AbortSignal | null | undefined
  /** Sends the call through this client instead of the shared one. */
  apiClient?: Client | undefined
  /** Chooses among the media types that the operation offers. */
  mediaType?: MediaType | undefined
}

export interface MiddlewareContext {
  operation: { readonly name: string; readonly method: string; readonly path: string }
  input: unknown
  options: CallOptions<string>
}

export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
  context: MiddlewareContext,
) => Response | Promise<Response>

export interface Client {
  /** Changes the given settings and keeps the others. */
  configure(config: ClientConfig): void
  /** Adds a middleware inside those added before it, and returns a function that removes it. */
  use(middleware: Middleware): () => void
}

interface ClientState {
  config: ClientConfig
  middleware: Middleware[]
}

export interface InternalClient extends Client {
  defaults: ClientConfig
  state(): ClientState
}

/** `setup` waits for the first use, so that its module may import the operations in turn. */
export function makeClient(defaults: ClientConfig, setup?: (client: Client) => void): Client {
  let overrides: ClientConfig = {}
  let middleware: { run: Middleware }[] = []
  let isReady = false

  const ready = (): void => {
    if (isReady) return
    isReady = true
    try {
      setup?.(client)
    } catch (error) {
      // No call may go out through a half-made client, so the next use starts over.
      isReady = false
      middleware = []
      throw error
    }
  }

  const client: InternalClient = {
    defaults,
    state() {
      ready()
      return {
        config: { ...overrides, baseUrl: overrides.baseUrl ?? defaults.baseUrl },
        middleware: middleware.map((entry) => entry.run),
      }
    },
    configure(config) {
      ready()
      overrides = { ...overrides, ...config }
    },
    use(run) {
      ready()
      const added = { run }
      middleware.push(added)
      return () => {
        middleware = middleware.filter((entry) => entry !== added)
      }
    },
  }
  return client
}

/** Makes `createClient`: each client runs `setup` for itself, then takes its own settings. */
export const clientFactory =
  (defaults: ClientConfig, setup?: (client: Client) => void) =>
  (config: ClientConfig = {}): Client => {
    const client = makeClient(defaults, setup)
    client.configure(config)
    return client
  }

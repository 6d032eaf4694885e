import { createKite, uploadPhoto } from 'virtual:api'
import { type Client, createClient, refreshAuth, retry } from 'virtual:api/client'

/** The ways in which a client may copy a request before it is sent. */
const SETUPS: Record<string, (client: Client) => unknown> = {
  plain() {},
  headerKey: (client) => client.configure({ auth: { headerKey: 'secret' } }),
  queryKey: (client) => client.configure({ auth: { queryKey: 'secret' } }),
  retry: (client) => client.use(retry({ delay: 1, methods: ['POST', 'PUT'] })),
  refreshAuth(client) {
    client.configure({ timeout: 60_000 })
    client.use(refreshAuth({ refresh() {} }))
  },
  clone: (client) => client.use((request, next) => next(request.clone())),
  newUrl(client) {
    client.use((request, next) => next(new Request(`${request.url}?v=2`, request)))
    client.use(retry({ methods: ['POST', 'PUT'] }))
  },
  ownFetch: (client) =>
    client.configure({
      fetch(request, init) {
        if (!(request instanceof Request)) throw new Error('not a Request')
        return fetch(request, init)
      },
    }),
}

function createEndlessStream(): ReadableStream {
  return new ReadableStream({ start: (stream) => stream.enqueue(new TextEncoder().encode('wind')) })
}

function sendBody(type: string, apiClient: Client): Promise<unknown> {
  if (type === 'json') return createKite({ body: { name: 'Box' } }, { apiClient })
  if (type === 'multipart') {
    return uploadPhoto({ body: { photo: new File(['sky'], 'sky.txt') } }, { apiClient })
  }
  const options = { apiClient, mediaType: 'application/octet-stream', duplex: 'half' } as const
  return uploadPhoto({ body: createEndlessStream() as never }, options)
}

/** Sends the write that a query string describes, and returns the API's response or the error. */
export function write(query: URLSearchParams): Promise<unknown> {
  const apiClient = createClient({ baseUrl: `${process.env.API_URL}${query.get('prefix')}` })
  SETUPS[query.get('setup') ?? 'plain'](apiClient)
  return sendBody(query.get('type') ?? 'json', apiClient).catch(String)
}

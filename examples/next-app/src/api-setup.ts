import type { Client } from 'virtual:api/client'

/** The server calls the API directly, and the browser goes through the proxy. */
export default function setup(client: Client): void {
  const isServer = typeof window === 'undefined'
  client.configure({ baseUrl: isServer ? process.env.API_URL : '/api/backend' })
}

import type { Client } from 'virtual:api/client'

export default function setup(client: Client): void {
  if (typeof window === 'undefined') client.configure({ baseUrl: process.env.API_URL })
}

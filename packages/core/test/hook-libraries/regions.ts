import { startServer } from '../support/server.ts'
import { createShelter } from './spec.ts'

/** Starts a backend whose first pet has the region's name, and makes a client with that scope. */
export async function startRegion(client: { createClient(config: object): object }, name: string) {
  const backend = createShelter()
  backend.pets.set(1, { id: 1, name })
  const server = await startServer(backend.handler)
  return { backend, server, apiClient: client.createClient({ scope: name, baseUrl: server.url }) }
}

type Page = { items: { name: string }[] }

/** Lists the first pet of each loaded page. SWR's data is the array of pages itself. */
export const listFirstNames = ({ data }: { data?: Page[] | { pages: Page[] } }) =>
  ((Array.isArray(data) ? data : data?.pages) ?? []).map(({ items }) => items[0]?.name)

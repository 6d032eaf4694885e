import { listPets, listPetsOptions } from 'virtual:api'
import { QueryClient } from '@tanstack/react-query'

/** The count of reserved pets is cached until an adoption. Available pets are always recounted. */
export async function GET(): Promise<Response> {
  const reserved = await new QueryClient().fetchQuery(
    listPetsOptions(
      { query: { status: 'reserved' } },
      { request: { cache: 'force-cache', next: { tags: ['pets'] } } },
    ),
  )
  const available = await listPets({ query: { status: 'available' } }, { cache: 'no-store' })
  return Response.json({ reserved: reserved.items.length, available: available.items.length })
}

import { listPets, listPetsOptions } from 'virtual:api'
import { QueryClient } from '@tanstack/react-query'

/** The reserved pets are counted once, until an adoption. The available ones are counted each time. */
export async function GET(): Promise<Response> {
  const reserved = await new QueryClient().query(
    listPetsOptions(
      { query: { status: 'reserved' } },
      { request: { cache: 'force-cache', next: { tags: ['pets'] } } },
    ),
  )
  const available = await listPets({ query: { status: 'available' } }, { cache: 'no-store' })
  return Response.json({ reserved: reserved.items.length, available: available.items.length })
}

import { getDonationOptions } from 'virtual:api'
import { dehydrate, QueryClient } from '@tanstack/react-query'
import { serialize } from './serializer.ts'

export async function prefetchDonation(id: string): Promise<string> {
  const queryClient = new QueryClient()
  await queryClient.prefetchQuery(getDonationOptions({ path: { id: BigInt(id) } }))
  // By default, a query that failed is left out.
  return serialize(dehydrate(queryClient, { shouldDehydrateQuery: () => true }))
}

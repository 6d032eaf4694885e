import { listDonationsOptions } from 'virtual:api'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { connection } from 'next/server'
import type { ReactNode } from 'react'
import { DonationList } from '../../components/Donations.tsx'

/** React sends a Date and a bigint to the browser by itself, so this page needs no serializer. */
export default async function Donations(): Promise<ReactNode> {
  await connection()
  const queryClient = new QueryClient()
  await queryClient.prefetchQuery(listDonationsOptions())
  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <DonationList />
    </HydrationBoundary>
  )
}

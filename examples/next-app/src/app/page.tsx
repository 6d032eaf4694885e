import { listPetsOptions } from 'virtual:api'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { connection } from 'next/server'
import type { ReactNode } from 'react'
import { Pets } from '../components/Pets.tsx'

export default async function Home(): Promise<ReactNode> {
  // Renders on each request, so that a build needs no API.
  await connection()
  const queryClient = new QueryClient()
  await queryClient.fetchQuery(listPetsOptions())
  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <h1>Pets</h1>
      <Pets />
    </HydrationBoundary>
  )
}

import { listPetsOptions } from 'virtual:api'
import { createClient } from 'virtual:api/client'
import { dehydrate, QueryClient } from '@tanstack/react-query'
import type { GetServerSideProps } from 'next'
import type { ReactNode } from 'react'
import { Pets } from '../components/Pets.tsx'

export const getServerSideProps: GetServerSideProps = async () => {
  const queryClient = new QueryClient()
  await queryClient.fetchQuery(listPetsOptions())
  return { props: { queries: dehydrate(queryClient) } }
}

/** This page uses the Pages Router proxy. The rest of the app uses the App Router proxy. */
const apiClient = createClient({ baseUrl: '/api/classic' })

export default function Classic(): ReactNode {
  return (
    <main>
      <h1>Pets, in the Pages Router</h1>
      <Pets apiClient={apiClient} />
    </main>
  )
}

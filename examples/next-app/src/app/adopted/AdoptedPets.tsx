'use client'

import { useListPetsSuspense } from 'virtual:api'
import type { ReactNode } from 'react'
import { PetList } from '../../components/PetList.tsx'

/** Nothing is prefetched, so this calls the API in server rendering, and again in the browser. */
export function AdoptedPets(): ReactNode {
  const { data } = useListPetsSuspense({ query: { status: 'adopted' } })
  return <PetList pets={data.items} />
}

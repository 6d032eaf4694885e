'use server'

import { getPetOptions, updatePet } from 'virtual:api'
import { QueryClient } from '@tanstack/react-query'
import { updateTag } from 'next/cache'

export async function adopt(id: number): Promise<void> {
  const path = { id }
  const { id: _, ...pet } = await new QueryClient().fetchQuery(getPetOptions({ path }))
  await updatePet({ path, body: { ...pet, status: 'adopted' } })
  updateTag('pets')
}

import { getPet } from 'virtual:api'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { adopt } from './actions.ts'

export default async function PetPage({ params }: PageProps<'/pets/[id]'>): Promise<ReactNode> {
  const path = { id: Number((await params).id) }
  const { data: pet, error } = await getPet.safe(
    { path },
    { next: { revalidate: 3600, tags: ['pets'] } },
  )
  if (error?.status === 404) notFound()
  if (error) throw error
  return (
    <>
      <h1>{pet.name}</h1>
      <p role="status">{pet.status}</p>
      <form action={adopt.bind(null, pet.id)}>
        <button type="submit">Adopt</button>
      </form>
    </>
  )
}

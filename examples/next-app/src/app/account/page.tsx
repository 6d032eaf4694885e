import { getVisitor, listPets } from 'virtual:api'
import type { ReactNode } from 'react'
import { PetList } from '../../components/PetList.tsx'
import { visitorClient } from '../../lib/visitor-client.ts'
import { signIn } from './actions.ts'
import { Greeting } from './Greeting.tsx'

export default async function Account(): Promise<ReactNode> {
  const apiClient = await visitorClient()
  const { data: visitor, error } = await getVisitor.safe(undefined, { apiClient })
  if (error?.status === 401) {
    return (
      <form action={signIn}>
        <label>
          Name <input name="name" required />
        </label>
        <button type="submit">Sign in</button>
      </form>
    )
  }
  if (error) throw error

  const reserved = await listPets({ query: { status: 'reserved' } }, { apiClient })
  return (
    <>
      <h1>{visitor.name}</h1>
      <Greeting />
      <h2>Reserved</h2>
      <PetList pets={reserved.items} />
    </>
  )
}

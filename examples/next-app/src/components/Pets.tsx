'use client'

import { PetStatus, useCreatePet, useListPets } from 'virtual:api'
import type { Client } from 'virtual:api/client'
import { type ReactNode, useState } from 'react'
import { PetList } from './PetList.tsx'

export function Pets({ apiClient }: { apiClient?: Client }): ReactNode {
  const [status, setStatus] = useState<PetStatus>()
  const [name, setName] = useState('')
  const pets = useListPets({ query: { status } }, { request: { apiClient } })
  const create = useCreatePet({ request: { apiClient } })
  const add = () => create.mutate({ body: { name, species: 'dog', age: 1, status: 'available' } })

  return (
    <>
      <fieldset>
        <legend>Status</legend>
        {[undefined, ...Object.values(PetStatus)].map((value) => (
          <button
            key={value ?? 'all'}
            type="button"
            aria-pressed={value === status}
            onClick={() => setStatus(value)}
          >
            {value ?? 'all'}
          </button>
        ))}
      </fieldset>
      <PetList pets={pets.data?.items} />
      <form action={add}>
        <label>
          Name <input value={name} onChange={(event) => setName(event.target.value)} />
        </label>
        <button type="submit">Add a puppy</button>
        {create.error?.status === 422 && <p role="alert">{create.error.body.fields.name}</p>}
      </form>
    </>
  )
}

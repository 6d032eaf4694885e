import { type PetStatus, useListPets } from 'virtual:api'
import { keepPreviousData } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { PetSummary } from './PetSummary.tsx'
import { StatusFilter } from './StatusFilter.tsx'

interface Props {
  selectedId: number | undefined
  onSelect(id: number): void
}

export function PetList({ selectedId, onSelect }: Props): ReactNode {
  const [status, setStatus] = useState<PetStatus>()
  const pets = useListPets({ query: { status } }, { placeholderData: keepPreviousData })

  return (
    <section className="card" aria-label="Pets">
      <StatusFilter value={status} onChange={setStatus} />
      {pets.isPending && <p className="empty">Loading…</p>}
      {pets.error && <p role="alert">{pets.error.message}</p>}
      {pets.data?.items.length === 0 && <p className="empty">No pets here.</p>}
      <ul className="pets">
        {pets.data?.items.map((pet) => (
          <li key={pet.id}>
            <button
              type="button"
              aria-current={pet.id === selectedId}
              onClick={() => onSelect(pet.id)}
            >
              <PetSummary pet={pet} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
}

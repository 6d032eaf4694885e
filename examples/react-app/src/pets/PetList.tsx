import { type PetStatus, useListPetsInfinite } from 'virtual:api'
import { keepPreviousData } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { WhenSeen } from '../ui/WhenSeen.tsx'
import { PetSummary } from './PetSummary.tsx'
import { StatusFilter } from './StatusFilter.tsx'

interface Props {
  selectedId: number | undefined
  onSelect(id: number): void
}

export function PetList({ selectedId, onSelect }: Props): ReactNode {
  const [status, setStatus] = useState<PetStatus>()
  const pets = useListPetsInfinite({ query: { status } }, { placeholderData: keepPreviousData })
  const items = pets.data?.pages.flatMap((page) => page.items)

  return (
    <section className="card" aria-label="Pets">
      <StatusFilter value={status} onChange={setStatus} />
      {pets.isPending && <p className="empty">Loading…</p>}
      {pets.error && <p role="alert">{pets.error.message}</p>}
      {items?.length === 0 && <p className="empty">No pets here.</p>}
      <ul className="pets">
        {items?.map((pet) => (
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
        {pets.hasNextPage && !pets.error && (
          // The key remounts this after each fetch, so it fires again if it is still in view.
          <WhenSeen
            key={String(pets.isFetching)}
            onSeen={() => pets.isFetching || pets.fetchNextPage()}
          />
        )}
      </ul>
    </section>
  )
}

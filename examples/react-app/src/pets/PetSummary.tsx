import type { Pet } from 'virtual:api'
import type { ReactNode } from 'react'

export function PetSummary({ pet }: { pet: Pet }): ReactNode {
  return (
    <span className="summary">
      <span className="avatar" data-species={pet.species} aria-hidden>
        {[...pet.name][0]}
      </span>
      <span className="caption">
        <strong>{pet.name}</strong>
        <span className="muted">
          {pet.species}, {pet.age} {pet.age === 1 ? 'year' : 'years'}
          {pet.room && ` · ${pet.room.name}`}
        </span>
      </span>
      <span className="badge" data-status={pet.status}>
        {pet.status}
      </span>
    </span>
  )
}

import { PetStatus } from 'virtual:api'
import type { ReactNode } from 'react'

interface Props {
  value: PetStatus | undefined
  onChange(status: PetStatus | undefined): void
}

export function StatusFilter({ value, onChange }: Props): ReactNode {
  return (
    <nav className="filter" aria-label="Status">
      {[undefined, ...Object.values(PetStatus)].map((status) => (
        <button
          key={status ?? 'all'}
          type="button"
          aria-pressed={status === value}
          onClick={() => onChange(status)}
        >
          {status ?? 'all'}
        </button>
      ))}
    </nav>
  )
}

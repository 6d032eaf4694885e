import type { Pet } from 'virtual:api'
import type { ReactNode } from 'react'

export function PetList({ pets = [] }: { pets: Pet[] | undefined }): ReactNode {
  return (
    <ul>
      {pets.map(({ id, name }) => (
        <li key={id}>
          <a href={`/pets/${id}`}>{name}</a>
        </li>
      ))}
    </ul>
  )
}

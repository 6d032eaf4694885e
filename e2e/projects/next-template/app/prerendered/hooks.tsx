'use client'

import { useCreatePet, useListPets } from 'virtual:api'

export function Hooks() {
  const pets = useListPets()
  const creation = useCreatePet()
  return <p>{`hooks: ${pets.status}, ${creation.status}`}</p>
}

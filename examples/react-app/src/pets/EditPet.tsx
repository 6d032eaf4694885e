import { type Pet, updatePetOptions } from 'virtual:api'
import { useFormAction } from 'virtual:api/client'
import type { ReactNode } from 'react'
import { PetForm } from './PetForm.tsx'

interface Props {
  pet: Pet
  onDone(): void
}

export function EditPet({ pet, onDone }: Props): ReactNode {
  const input = { path: { id: pet.id } }
  const form = useFormAction(updatePetOptions, { input, onSuccess: onDone })
  return <PetForm title={`Edit ${pet.name}`} pet={pet} form={form} onCancel={onDone} />
}

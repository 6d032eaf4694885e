import { createPetOptions } from 'virtual:api'
import { useFormAction } from 'virtual:api/client'
import type { ReactNode } from 'react'
import { PetForm } from './PetForm.tsx'

interface Props {
  onCreated(id: number): void
  onCancel(): void
}

export function NewPet({ onCreated, onCancel }: Props): ReactNode {
  const form = useFormAction(createPetOptions, { onSuccess: (pet) => onCreated(pet.id) })
  return <PetForm title="New pet" form={form} onCancel={onCancel} />
}

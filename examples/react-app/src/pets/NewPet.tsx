import { listPets, useCreatePet } from 'virtual:api'
import { useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { PetForm } from './PetForm.tsx'

interface Props {
  onCreated(id: number): void
  onCancel(): void
}

export function NewPet({ onCreated, onCancel }: Props): ReactNode {
  const queryClient = useQueryClient()
  const create = useCreatePet({
    onSuccess: () => queryClient.invalidateQueries({ queryKey: listPets.key() }),
  })

  return (
    <PetForm
      title="New pet"
      error={create.error}
      isSaving={create.isPending}
      onSave={(body) => create.mutate({ body }, { onSuccess: (pet) => onCreated(pet.id) })}
      onCancel={onCancel}
    />
  )
}

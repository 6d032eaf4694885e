import { getPet, listPets, type Pet, useUpdatePet } from 'virtual:api'
import { useQueryClient } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { PetForm } from './PetForm.tsx'

interface Props {
  pet: Pet
  onDone(): void
}

export function EditPet({ pet, onDone }: Props): ReactNode {
  const queryClient = useQueryClient()
  const path = { id: pet.id }
  const update = useUpdatePet({
    onSuccess: () =>
      Promise.all([
        queryClient.invalidateQueries({ queryKey: listPets.key() }),
        queryClient.invalidateQueries({ queryKey: getPet.key({ path }) }),
      ]),
  })

  return (
    <PetForm
      title={`Edit ${pet.name}`}
      pet={pet}
      error={update.error}
      isSaving={update.isPending}
      onSave={(body) => update.mutate({ path, body }, { onSuccess: onDone })}
      onCancel={onDone}
    />
  )
}

import { getPet, listPets, useDeletePet, useGetPet } from 'virtual:api'
import { useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { EditPet } from './EditPet.tsx'
import { PetSummary } from './PetSummary.tsx'

interface Props {
  id: number
  onDeleted(): void
}

export function PetDetail({ id, onDeleted }: Props): ReactNode {
  const queryClient = useQueryClient()
  const [isEditing, setIsEditing] = useState(false)
  const pet = useGetPet({ path: { id } })
  const remove = useDeletePet({
    async onSuccess(_, input) {
      await queryClient.invalidateQueries({ queryKey: listPets.key() })
      onDeleted()
      queryClient.removeQueries({ queryKey: getPet.key(input) })
    },
  })

  if (pet.isPending) return <p className="empty">Loading…</p>
  if (pet.error) return <p role="alert">{pet.error.message}</p>
  if (isEditing) return <EditPet pet={pet.data} onDone={() => setIsEditing(false)} />

  return (
    <article>
      <PetSummary pet={pet.data} />
      <p>{pet.data.notes || 'No notes yet.'}</p>
      {remove.error && <p role="alert">{remove.error.message}</p>}
      <footer>
        <button
          type="button"
          className="danger"
          disabled={remove.isPending}
          onClick={() => remove.mutate({ path: { id } })}
        >
          Delete
        </button>
        <button type="button" onClick={() => setIsEditing(true)}>
          Edit
        </button>
      </footer>
    </article>
  )
}

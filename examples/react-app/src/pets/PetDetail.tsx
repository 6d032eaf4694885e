import { useDeletePet, useGetPet } from 'virtual:api'
import { type ReactNode, useState } from 'react'
import { EditPet } from './EditPet.tsx'
import { PetSummary } from './PetSummary.tsx'
import { StatusSwitch } from './StatusSwitch.tsx'
import { VetRecord } from './VetRecord.tsx'

interface Props {
  id: number
  onDeleted(): void
}

export function PetDetail({ id, onDeleted }: Props): ReactNode {
  const [isEditing, setIsEditing] = useState(false)
  const pet = useGetPet({ path: { id } })
  const remove = useDeletePet({ optimistic: true, onSuccess: onDeleted })

  if (pet.isPending) return <p className="empty">Loading…</p>
  if (pet.error) return <p role="alert">{pet.error.message}</p>
  if (isEditing) return <EditPet pet={pet.data} onDone={() => setIsEditing(false)} />

  return (
    <article>
      <PetSummary pet={pet.data} />
      <p>{pet.data.notes || 'No notes yet.'}</p>
      <StatusSwitch pet={pet.data} />
      <VetRecord pet={pet.data} />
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

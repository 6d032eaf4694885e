import { type Pet, PetStatus, useUpdatePet } from 'virtual:api'
import type { ReactNode } from 'react'

/** Shows the new status at once, in the list too, and rolls back if the server rejects it. */
export function StatusSwitch({ pet }: { pet: Pet }): ReactNode {
  const { id, record: _record, room: _room, ...details } = pet
  const update = useUpdatePet({ optimistic: true })
  const { error } = update

  return (
    <div>
      <fieldset className="filter switch" aria-label="Change the status">
        {Object.values(PetStatus).map((status) => (
          <button
            key={status}
            type="button"
            aria-label={`Mark ${status}`}
            aria-pressed={status === pet.status}
            onClick={() => update.mutate({ path: { id }, body: { ...details, status } })}
          >
            {status}
          </button>
        ))}
      </fieldset>
      {error && (
        <p role="alert">{error.status === 422 ? error.body.fields.status : error.message}</p>
      )}
    </div>
  )
}

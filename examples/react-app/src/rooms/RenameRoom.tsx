import { type Room, useRenameRoom } from 'virtual:api'
import { type ReactNode, type SubmitEvent, useState } from 'react'

/** The new name also reaches every pet in the room, though nothing here mentions pets. */
export function RenameRoom({ room }: { room: Room }): ReactNode {
  const [name, setName] = useState(room.name)
  const { mutate, error, isPending } = useRenameRoom()

  function submit(event: SubmitEvent) {
    event.preventDefault()
    mutate({ path: { id: room.id }, body: { name } })
  }

  return (
    <form onSubmit={submit}>
      <input
        aria-label={`Room ${room.id}`}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <button type="submit" disabled={isPending || name.trim() === room.name}>
        Rename
      </button>
      {error && <p role="alert">{error.status === 422 ? error.body.fields.name : error.message}</p>}
    </form>
  )
}

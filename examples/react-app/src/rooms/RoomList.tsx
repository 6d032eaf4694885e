import { useListRooms } from 'virtual:api'
import type { ReactNode } from 'react'
import { RenameRoom } from './RenameRoom.tsx'

export function RoomList(): ReactNode {
  const rooms = useListRooms()

  return (
    <section className="card panel rooms" aria-label="Rooms">
      <h2>Rooms</h2>
      {rooms.error && <p role="alert">{rooms.error.message}</p>}
      {rooms.data?.map((room) => (
        <RenameRoom key={room.id} room={room} />
      ))}
    </section>
  )
}

import { useLogOut } from 'virtual:api'
import { type ReactNode, useState } from 'react'
import { ActivityFeed } from './pets/ActivityFeed.tsx'
import { NewPet } from './pets/NewPet.tsx'
import { PetDetail } from './pets/PetDetail.tsx'
import { PetList } from './pets/PetList.tsx'
import { RoomList } from './rooms/RoomList.tsx'
import { setToken } from './session/session.ts'

export function Shelter(): ReactNode {
  const [selected, setSelected] = useState<number | 'new'>()
  const close = () => setSelected(undefined)
  const logOut = useLogOut({ onSuccess: () => setToken(null) })

  return (
    <main>
      <header>
        <div>
          <h1>Pet shelter</h1>
          <p className="muted">
            Every hook here comes from <code>openapi.yaml</code>. Edit it, and this page follows.
          </p>
        </div>
        <button type="button" onClick={() => logOut.mutate()}>
          Log out
        </button>
        <button type="button" className="primary" onClick={() => setSelected('new')}>
          Add a pet
        </button>
      </header>

      <PetList selectedId={selected === 'new' ? undefined : selected} onSelect={setSelected} />

      <div className="column">
        <section className="card panel" aria-label="Details">
          {selected === undefined && <p className="empty">Choose a pet, or add one.</p>}
          {selected === 'new' && <NewPet onCreated={setSelected} onCancel={close} />}
          {typeof selected === 'number' && (
            <PetDetail key={selected} id={selected} onDeleted={close} />
          )}
        </section>
        <RoomList />
        <ActivityFeed />
      </div>
    </main>
  )
}

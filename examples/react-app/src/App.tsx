import { type ReactNode, useState } from 'react'
import { NewPet } from './pets/NewPet.tsx'
import { PetDetail } from './pets/PetDetail.tsx'
import { PetList } from './pets/PetList.tsx'

export function App(): ReactNode {
  const [selected, setSelected] = useState<number | 'new'>()
  const close = () => setSelected(undefined)

  return (
    <main>
      <header>
        <div>
          <h1>Pet shelter</h1>
          <p className="muted">
            Every hook here comes from <code>openapi.yaml</code>. Edit it, and this page follows.
          </p>
        </div>
        <button type="button" className="primary" onClick={() => setSelected('new')}>
          Add a pet
        </button>
      </header>

      <PetList selectedId={selected === 'new' ? undefined : selected} onSelect={setSelected} />

      <section className="card panel" aria-label="Details">
        {selected === undefined && <p className="empty">Choose a pet, or add one.</p>}
        {selected === 'new' && <NewPet onCreated={setSelected} onCancel={close} />}
        {typeof selected === 'number' && (
          <PetDetail key={selected} id={selected} onDeleted={close} />
        )}
      </section>
    </main>
  )
}

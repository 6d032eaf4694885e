import type { QueryClient } from '@tanstack/react-query'
import { useQueryClient } from '@tanstack/react-query'

interface Pet {
  id: number
  name: string
  bornAt: Date
}

/** What the guide's samples export, whichever tool they are written for. */
export interface DataLayer {
  usePets(): Pet[] | undefined
  loadPet(id: number): Promise<{ chip: number | bigint } | undefined>
  useNotFoundMessage(id: number): string | undefined
  useAddPet(): (name: string) => void
  refreshPet(queryClient: QueryClient, id: number): Promise<void>
}

function PetProblem({ layer, id }: { layer: DataLayer; id: number }) {
  return <p>{layer.useNotFoundMessage(id)}</p>
}

export function App({ layer }: { layer: DataLayer }) {
  const queryClient = useQueryClient()
  const pets = layer.usePets()
  const addPet = layer.useAddPet()
  return (
    <main>
      <ul>
        {pets?.map(({ id, name, bornAt }) => (
          <li key={id}>{`${name}, born in ${bornAt.getUTCFullYear()}`}</li>
        ))}
      </ul>
      {pets && <PetProblem layer={layer} id={99} />}
      <button type="button" id="add" onClick={() => addPet('Max')}>
        Add
      </button>
      <button type="button" id="refresh" onClick={() => layer.refreshPet(queryClient, 99)}>
        Refresh
      </button>
    </main>
  )
}

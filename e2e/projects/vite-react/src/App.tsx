import { type Kite, useCreateKite, useListKites } from 'virtual:api'
import { ApiError } from 'virtual:api/client'

const nameOf = (kite: Kite): string => kite.name

export function App() {
  const kites = useListKites({ query: { limit: 20 } })
  const create = useCreateKite()
  if (kites.error instanceof ApiError) return <p>{kites.error.message}</p>
  return (
    <main>
      <p>{kites.data?.map(nameOf).join(', ')}</p>
      <button type="button" onClick={() => create.mutate({ body: { name: 'Delta' } })}>
        Add
      </button>
    </main>
  )
}

import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { QueryClient } from '@tanstack/query-core'
import {
  persistQueryClientRestore,
  persistQueryClientSave,
} from '@tanstack/query-persist-client-core'
import { getMe, getPet } from './generated/api/index.js'

const items = new Map()
const persister = createAsyncStoragePersister({
  storage: {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  },
})

const input = { path: { id: 7 } }
const queryKey = getPet.key(input)
const [before, after] = [new QueryClient(), new QueryClient()]
await before.prefetchQuery({ queryKey, queryFn: () => getPet(input) })
const dehydrateOptions = { shouldDehydrateQuery: () => true }
await persistQueryClientSave({ queryClient: before, persister, dehydrateOptions })
await persistQueryClientRestore({ queryClient: after, persister })

const { error } = after.getQueryState(queryKey)
const { message, status, body } = error
const matches = [getPet.isError(error), getMe.isError(error)]
console.log(JSON.stringify({ message, status, body, matches }))

import assert from 'node:assert/strict'
import { beforeEach, test } from 'node:test'
import * as api from 'virtual:react'
import { clearCache, client, invalidate, optimistic } from 'virtual:react/client'
import { waitForValue } from '../support/async.ts'
import { baseUrl, KIWI, listRequests, MESSAGES, REX } from '../support/backend.ts'
import { mountHook } from '../support/react.ts'
import { assertType } from '../support/types.ts'

const rex = { path: { id: 1 } }
client.configure({ baseUrl })
beforeEach(() => clearCache())

test('a query loads, and `invalidate` loads it again', async () => {
  const read = await mountHook(() => api.useGetPet(rex, { ttl: 600_000, refetchInterval: 600_000 }))
  assertType<ReturnType<typeof read>['data'], api.Pet | undefined>(true)
  await waitForValue(() => [read().data, read().isLoading, read().isFetching], [REX, false, false])
  await api.updatePet({ ...rex, body: { name: 'Bo' } })
  invalidate(api.listPets, ['react', 'getPet', rex])
  await waitForValue(() => read().data?.name, 'BO')
})

test('a query that is not enabled waits for `refetch`', async () => {
  const read = await mountHook(() => api.useGetPet({ path: { id: 9 } }, { enabled: false }))
  read().abort()
  assert.deepEqual(listRequests(), [])
  await read().refetch()
  await waitForValue(() => read().error?.status, 404)
})

test('an infinite query follows its cursor', async () => {
  const read = await mountHook(() => api.useListPetsInfinite())
  await waitForValue(() => read().hasNextPage, true)
  await read().fetchNextPage()
  await waitForValue(() => read().data?.pages.flatMap(({ items }) => items), [REX, KIWI])
})

test('a mutation shows its optimistic edit, and then the response', async () => {
  const pet = await mountHook(() => api.useGetPet(rex))
  await waitForValue(() => pet().data, REX)
  const saved: string[] = []
  const update = await mountHook(() =>
    api.useUpdatePet({
      optimistic: ({ path, body }) =>
        optimistic(api.getPet, { path }, (old) => ({ ...old, ...body })),
      request: {
        fetch: (request) => waitForValue(() => pet().data?.name, 'Bo').then(() => fetch(request)),
      },
      onSuccess: ({ name }) => saved.push(name),
      onError: ({ kind }) => saved.push(kind),
    }),
  )
  const input = { ...rex, body: { name: 'Bo' } }
  await update().mutateAsync(input)
  await waitForValue(() => [pet().data?.name, update().variables, saved], ['BO', input, ['BO']])
  update().reset()
  await waitForValue(() => update().data, undefined)
})

test('a stream hook collects items', async () => {
  const read = await mountHook(() => api.useWatchPetStream(rex))
  await waitForValue(() => read().items, MESSAGES)
})

import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as api from 'virtual:swr'
import { client } from 'virtual:swr/client'
import { mutate } from 'swr'
import { waitForValue } from '../support/async.ts'
import { baseUrl, KIWI, MESSAGES, REX } from '../support/backend.ts'
import { mountHook } from '../support/react.ts'
import { assertType } from '../support/types.ts'

const rex = { path: { id: 1 } }
client.configure({ baseUrl })

test("a query has the operation's key", async () => {
  const read = await mountHook(() => api.useGetPet(rex, { revalidateOnFocus: false }))
  assertType<ReturnType<typeof read>['data'], api.Pet | undefined>(true)
  await waitForValue(() => read().data, REX)
  assert.deepEqual(api.getPet.key(rex), ['swr', 'getPet', rex])
  await mutate(['swr', 'getPet', rex], KIWI, { revalidate: false })
  await waitForValue(() => read().data, KIWI)
})

test('a query can fail, wait, suspend and be raw', async () => {
  const missing = await mountHook(() => api.useGetPet({ path: { id: 9 } }))
  await waitForValue(() => missing().error?.status, 404)
  assert.equal((await mountHook(() => api.useGetPet(null)))().isLoading, false)
  assert.deepEqual((await mountHook(() => api.useGetPetSuspense({ path: { id: 2 } })))().data, KIWI)
  const raw = await mountHook(() => api.useGetPet(rex, { raw: true }))
  await waitForValue(() => raw().data?.status, 200)
})

test('an infinite query follows its cursor', async () => {
  const read = await mountHook(() => api.useListPetsInfinite())
  await waitForValue(() => read().hasNextPage, true)
  await read().setSize(2)
  await waitForValue(() => read().data?.flatMap(({ items }) => items), [REX, KIWI])
})

test('a mutation invalidates a list', async () => {
  const list = await mountHook(() => api.useListPets())
  await waitForValue(() => list().data?.items, [REX])
  const create = await mountHook(() => api.useCreatePet({ invalidates: [api.getPet] }))
  const created = await create().trigger({ body: { name: 'Bo' } })
  assertType<typeof created, api.Pet>(true)
  await waitForValue(() => list().data?.items, [created])
})

test('a stream hook collects items', async () => {
  const read = await mountHook(() => api.useWatchPetStream(rex))
  await waitForValue(() => read().items, MESSAGES)
})

import assert from 'node:assert/strict'
import { afterEach, test } from 'node:test'
import * as api from 'virtual:vue'
import { client, optimistic } from 'virtual:vue/client'
import { QueryClient, VueQueryPlugin } from '@tanstack/vue-query'
import { createApp, effectScope, ref } from 'vue'
import { waitForValue } from '../support/async.ts'
import { baseUrl, KIWI, MESSAGES, REX } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

const rex = { path: { id: 1 } }
const queryClient = new QueryClient()
const app = createApp({}).use(VueQueryPlugin, { queryClient })
let scope = effectScope()
client.configure({ baseUrl })

afterEach(() => {
  scope.stop()
  scope = effectScope()
  queryClient.clear()
})

const mount = <Result>(useResult: () => Result) =>
  app.runWithContext(() => scope.run(useResult)) as Result

test('a query follows a ref', async () => {
  const id = ref<number | null>(1)
  const { data } = mount(() => api.useGetPet({ path: { id } }, { select: (pet) => pet.name }))
  assertType<typeof data.value, string | undefined>(true)
  await waitForValue(() => data.value, 'Rex')
  id.value = 2
  await waitForValue(() => data.value, 'Kiwi')
  assert.deepEqual(queryClient.getQueryData(['vue', 'getPet', rex]), REX)
})

test('a query can be lazy, be awaited, or go through its options', async () => {
  assert.deepEqual(await mount(() => api.useGetPet(null, { lazy: true })).fetch(rex), REX)
  const { data } = await mount(() => api.useGetPetSuspense({ path: { id: 2 } }))
  assert.deepEqual(data.value, KIWI)
  assert.deepEqual(await queryClient.query(api.getPetOptions(rex)), REX)
})

test('an infinite query follows its cursor', async () => {
  const { data, hasNextPage, fetchNextPage } = mount(() => api.useListPetsInfinite())
  await waitForValue(() => hasNextPage.value, true)
  await fetchNextPage()
  await waitForValue(() => data.value?.pages.flatMap(({ items }) => items), [REX, KIWI])
})

test('a mutation shows its optimistic edit, and invalidates a list', async () => {
  const [pet, list] = mount(() => [api.useGetPet(rex), api.useListPets()] as const)
  await waitForValue(() => [pet.data.value, list.data.value?.items], [REX, [REX]])
  const { mutateAsync } = mount(() =>
    api.useUpdatePet({
      optimistic: ({ path, body }) =>
        optimistic(api.getPetOptions({ path }), (old) => ({ ...old, ...body })),
      request: {
        fetch: (request) =>
          waitForValue(() => pet.data.value?.name, 'Bo').then(() => fetch(request)),
      },
    }),
  )
  const updated = await mutateAsync({ ...rex, body: { name: 'Bo' } })
  assertType<typeof updated, api.Pet>(true)
  await waitForValue(() => list.data.value?.items[0]?.name, 'BO')
})

test('a stream hook gives refs', async () => {
  const { start, items, status } = mount(() => api.useCreateChatStream())
  await start({ body: { text: 'Hi' } })
  assert.deepEqual([items.value, status.value], [MESSAGES, 'done'])
})

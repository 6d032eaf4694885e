import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as api from 'virtual:nuxt'
import { client, useApiClient } from 'virtual:nuxt/client'
import { ref } from 'vue'
import { waitForValue } from '../support/async.ts'
import { baseUrl, KIWI, MESSAGES, REX } from '../support/backend.ts'
import { startNuxtApp } from '../support/nuxt.js'
import { assertType } from '../support/types.ts'

const rex = { path: { id: 1 } }
// The client is not configured, so each call also shows that the runtime config is read.
const mount = startNuxtApp({ public: { nuxt: { baseUrl } } })

test('a query can be awaited, follows a ref, and calls back', async () => {
  const id = ref(1)
  const calls: string[] = []
  const { data, status } = await mount(() =>
    api.useGetPet(
      { path: { id } },
      {
        transform: (pet) => pet.name,
        default: () => '',
        onRequest: () => calls.push('request'),
        onSuccess: () => calls.push('success'),
        onFinish: () => calls.push('finish'),
      },
    ),
  )
  assertType<typeof data.value, string>(true)
  assert.deepEqual([data.value, status.value], ['Rex', 'success'])
  assert.deepEqual(calls, ['request', 'success', 'finish'])
  id.value = 2
  await waitForValue(() => data.value, 'Kiwi')
})

test('a query can pick, wait and fail', async () => {
  const { data, execute } = mount(() =>
    api.useGetPet(rex, { key: 'name', pick: ['name'], immediate: false, watch: false }),
  )
  await execute()
  assert.deepEqual(data.value, { name: 'Rex' })
  const { error } = await mount(() => api.useGetPet({ path: { id: 9 } }))
  assert.deepEqual([error.value?.kind, error.value?.status], ['http', 404])
})

test('an infinite query follows its cursor', async () => {
  const { data, hasNextPage, fetchNextPage } = await mount(() => api.useListPetsInfinite())
  await fetchNextPage()
  const pets = data.value?.pages.flatMap(({ items }) => items)
  assert.deepEqual([pets, hasNextPage.value], [[REX, KIWI], false])
})

test('a mutation invalidates a list', async () => {
  const list = await mount(() => api.useListPets())
  const { mutateAsync, status, pending } = mount(() => api.useCreatePet())
  const created = await mutateAsync({ body: { name: 'Bo' } })
  assertType<typeof created, api.Pet>(true)
  assert.deepEqual([status.value, pending.value], ['success', false])
  await waitForValue(() => list.data.value?.items, [created])
})

test('a stream hook gives refs', async () => {
  const { start, items } = mount(() => api.useCreateChatStream())
  await start({ body: { text: 'Hi' } })
  assert.deepEqual(items.value, MESSAGES)
})

test('in a browser, `useApiClient` gives the shared client', () => {
  assert.equal(mount(useApiClient), client)
})

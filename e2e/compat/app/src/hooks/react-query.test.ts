import assert from 'node:assert/strict'
import { afterEach, test } from 'node:test'
import * as api from 'virtual:api'
import { client, optimistic, useFormAction } from 'virtual:api/client'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement } from 'react'
import { waitForValue } from '../support/async.ts'
import { baseUrl, getLastRequest, KIWI, MESSAGES, REX } from '../support/backend.ts'
import { mountHook } from '../support/react.ts'
import { assertType } from '../support/types.ts'

const rex = { path: { id: 1 } }
const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })
client.configure({ baseUrl })
afterEach(() => queryClient.clear())

const mount = <Result>(useResult: () => Result) =>
  mountHook(useResult, (children) =>
    createElement(QueryClientProvider, { client: queryClient }, children),
  )

test('a query takes `select` and `request`, and fills its key', async () => {
  const request = { headers: { 'x-trace': '7' } }
  const read = await mount(() => api.useGetPet(rex, { select: (pet) => pet.name, request }))
  assertType<ReturnType<typeof read>['data'], string | undefined>(true)
  await waitForValue(() => read().data, 'Rex')
  assert.equal(getLastRequest().headers['x-trace'], '7')
  assert.deepEqual(queryClient.getQueryData(['api', 'getPet', rex]), REX)
})

test('a query can fail, wait, suspend and be raw', async () => {
  const missing = await mount(() => api.useGetPet({ path: { id: 9 } }))
  assertType<ReturnType<typeof missing>['error'], api.GetPetError | null>(true)
  await waitForValue(() => missing().error?.status, 404)
  const waiting = await mount(() => api.useGetPet({ path: { id: undefined } }))
  assert.equal(waiting().fetchStatus, 'idle')
  const suspended = await mount(() => api.useGetPetSuspense(rex))
  assertType<ReturnType<typeof suspended>['data'], api.Pet>(true)
  assert.deepEqual(suspended().data, REX)
  const raw = await mount(() => api.useListPets({}, { raw: true }))
  await waitForValue(() => [raw().data?.status, raw().data?.headers['x-total-count']], [200, '2'])
})

test('an infinite query follows its cursor', async () => {
  const read = await mount(() => api.useListPetsInfinite())
  await waitForValue(() => read().hasNextPage, true)
  await read().fetchNextPage()
  await waitForValue(() => read().data?.pages.flatMap(({ items }) => items), [REX, KIWI])
  assert.equal(read().hasNextPage, false)
})

test('the options factories serve a query client', async () => {
  const options = api.getPetOptions(rex, { staleTime: 1 })
  await queryClient.query(options)
  const cached = queryClient.getQueryData(options.queryKey)
  assertType<typeof cached, api.Pet | undefined>(true)
  assert.deepEqual(cached, REX)
  await queryClient.infiniteQuery({ ...api.listVisitsInfiniteOptions(), pages: 2 })
  assert.equal(getLastRequest().line, 'GET /visits?resume=b')
})

test('a mutation invalidates what is guessed, configured and given', async () => {
  const list = await mount(() => api.useListPets())
  await waitForValue(() => list().data?.items, [REX])
  const keys = [api.listVisits.key({}), api.getPet.key(rex), api.getPhoto.key(rex)]
  for (const key of keys) queryClient.setQueryData(key, {})
  const create = await mount(() => api.useCreatePet({ invalidates: [api.getPet] }))
  const created = await create().mutateAsync({ body: { name: 'Bo' } })
  assertType<typeof created, api.Pet>(true)
  await waitForValue(() => list().data?.items, [created])
  assert.deepEqual(
    keys.map((key) => queryClient.getQueryState(key)?.isInvalidated),
    [true, true, false],
  )
})

test('an optimistic edit shows until the response replaces it', async () => {
  const { queryKey } = api.getPetOptions(rex)
  queryClient.setQueryData(queryKey, REX)
  let nameInFlight: string | undefined
  const update = await mount(() =>
    api.useUpdatePet({
      optimistic: ({ path, body }) =>
        optimistic(api.getPetOptions({ path }), (pet) => ({ ...pet, ...body })),
      request: {
        fetch(request) {
          nameInFlight = queryClient.getQueryData(queryKey)?.name
          return fetch(request)
        },
      },
    }),
  )
  await update().mutateAsync({ ...rex, body: { name: 'Bo' } })
  assert.deepEqual([nameInFlight, queryClient.getQueryData(queryKey)?.name], ['Bo', 'BO'])
})

test('a form action converts its fields, and keeps those of a failure', async () => {
  const read = await mount(() =>
    useFormAction(api.createPetOptions, { input: { body: { chip: 'A1' } } }),
  )
  const form = new FormData()
  form.set('name', 'Taken')
  form.set('age', '3')
  await read().action(form)
  assert.deepEqual(JSON.parse(getLastRequest().body), { name: 'Taken', age: 3, chip: 'A1' })
  await waitForValue(() => [read().error?.status, read().values.name], [422, 'Taken'])
})

test('stream hooks collect items', async () => {
  const seen: api.Message[] = []
  const events = await mount(() =>
    api.useWatchPetStream(rex, { enabled: true, maxItems: 1, onItem: (item) => seen.push(item) }),
  )
  await waitForValue(() => events().status, 'done')
  assert.deepEqual([events().items, events().error, seen], [MESSAGES.slice(1), null, MESSAGES])
  const chat = await mount(() => api.useCreateChatStream())
  assert.equal(chat().status, 'idle')
  await chat().start({ body: { text: 'Hi' } })
  chat().stop()
  await waitForValue(() => chat().items, MESSAGES)
})

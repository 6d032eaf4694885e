import '../support/dom.ts'
import { dehydrate, hydrate, QueryClient, skipToken, useQueries } from '@tanstack/react-query'
import { beforeEach, expect, test, vi } from 'vitest'
import { PETS_SPEC, REX, SEVEN } from '../support/pets.ts'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'

const { api, server } = await serve(PETS_SPEC, {
  operations: { findLookalikes: { as: 'query' } },
})
const urls = () => server.requests.map(({ url }) => url)

beforeEach(() => {
  server.requests.length = 0
  server.handler = (_, response) => sendJson(response, REX)
})

test("a query takes React Query's options, and `request` outside its key", async () => {
  const request = { headers: { authorization: 'secret' } }
  const select = (pet: typeof REX) => pet.name
  const { result, keys } = mount(() => api.useGetPet(SEVEN, { select, request }))
  await until(() => expect(result.current.data).toBe('Rex'))
  expect(server.requests).toMatchObject([{ url: '/pets/7', ...request }])
  expect(keys()).toEqual([['api', 'getPet', SEVEN]])
})

test('initial data that is fresh needs no request', () => {
  const { result } = mount(() => api.useGetPet(SEVEN, { initialData: REX, staleTime: Infinity }))
  expect(result.current).toMatchObject({ data: REX, fetchStatus: 'idle' })
})

test.each([
  ['null', { path: { id: null } }],
  ['undefined', { path: { id: undefined } }],
  ['skipToken', skipToken],
])('a query waits on %s, even if enabled', async (_, input) => {
  const { result, rerender } = mount(
    (input: unknown) => api.useGetPet(input, { enabled: true }),
    input,
  )
  expect(result.current).toMatchObject({ status: 'pending', fetchStatus: 'idle' })
  rerender(SEVEN)
  await until(() => expect(result.current.data).toEqual(REX))
  expect(urls()).toEqual(['/pets/7'])
})

test('empty inputs share an entry, which a skipped query does not show', async () => {
  const inputs = [undefined, {}, { query: {} }, skipToken]
  const { result } = mount(() => inputs.map((input) => api.useListPets(input).data))
  await until(() => expect(result.current).toEqual([REX, REX, REX, undefined]))
  expect(urls()).toEqual(['/pets'])
})

test('a suspense hook has its data at the first render that shows', async () => {
  const seen: unknown[] = []
  await act(async () => mount(() => seen.push(api.useGetPetSuspense(SEVEN).data)))
  await until(() => expect(seen[0]).toEqual(REX))
})

test('options work with useQueries and the query client, and survive hydration', async () => {
  const onServer = new QueryClient()
  expect(await onServer.query(api.getPetOptions(SEVEN))).toEqual(REX)
  const inPage = new QueryClient()
  hydrate(inPage, JSON.parse(JSON.stringify(dehydrate(onServer))))
  expect(inPage.getQueryData(api.getPet.key(SEVEN))).toEqual(REX)

  const queries = [1, null].map((id) => api.getPetOptions({ path: { id } }))
  const { result } = mount(() => useQueries({ queries }))
  await until(() => expect(result.current.map(({ data }) => data)).toEqual([REX, undefined]))
})

test('a mutation sends its input and calls back', async () => {
  const onSuccess = vi.fn()
  const request = { headers: { from: 'request' } }
  const { result } = mount(() => api.useCreatePet({ onSuccess, request }))
  await act(() => result.current.mutateAsync({ body: { name: 'Rex' } }))
  expect(server.requests).toMatchObject([{ method: 'POST', body: '{"name":"Rex"}', ...request }])
  expect(onSuccess.mock.lastCall?.slice(0, 2)).toEqual([REX, { body: { name: 'Rex' } }])
})

test('a mutation needs no input, and has the key of its operation', async () => {
  const { result, queryClient } = mount(() => api.useClearPets())
  act(() => result.current.mutate())
  expect(queryClient.isMutating({ mutationKey: api.clearPets.key() })).toBe(1)
  await until(() => expect(result.current.status).toBe('success'))
  expect(server.requests).toMatchObject([{ method: 'DELETE', body: '' }])
})

test('a POST used as a query has an entry for each file and each FormData', async () => {
  const [first, second] = ['A', 'B'].map((text) => new File([text], 'photo.png')) as [File, File]
  const createForm = (name: string) => {
    const form = new FormData()
    form.append(name, 'x')
    return form
  }
  const bodies = [
    { photo: first },
    { photo: first },
    { photo: second },
    createForm('a'),
    createForm('b'),
  ]
  const { result, keys } = mount(() => bodies.map((body) => api.useFindLookalikes({ body }).status))
  await until(() => expect(new Set(result.current)).toEqual(new Set(['success'])))
  expect([keys().length, server.requests.length]).toEqual([4, 4])
})

test('a GET used as a mutation waits for mutate', async () => {
  const lazy = await serve(PETS_SPEC, { operations: { getPet: { as: 'mutation' } } })
  const { result } = mount(() => lazy.api.useGetPet())
  expect(result.current.status).toBe('idle')
  await act(() => result.current.mutateAsync(SEVEN))
  expect(lazy.server.requests).toMatchObject([{ method: 'GET', url: '/pets/7' }])
})

import '../support/dom.ts'
import { MutationObserver, QueryClient, type QueryState } from '@tanstack/react-query'
import { expect, test, vi } from 'vitest'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'
import { holdResponses } from './held-responses.ts'
import { byId, SHELTER } from './shelter.ts'

const { api, server } = await serve(SHELTER)

const REX = { id: 1, name: 'Rex' }
const MAX = { id: 1, name: 'Max' }
const RENAME = { ...byId(1), body: { name: 'Max' } }

const KEYS: Record<string, unknown[]> = {
  pets: api.listPets.key({ query: { limit: 5 } }),
  pages: api.listPetsInfiniteOptions().queryKey,
  count: api.countPets.key(),
  pet1: api.getPet.key(byId(1)),
  pet1AsText: api.getPet.key(byId('1')),
  pet1Deep: api.getPet.key({ ...byId(1), query: { depth: 2 } }),
  pet1Raw: api.getPetOptions(byId(1), { raw: true }).queryKey,
  pet2: api.getPet.key(byId(2)),
  photos1: api.listPhotos.key({ path: { petId: 1 } }),
  photos2: api.listPhotos.key({ path: { petId: 2 } }),
  owners: api.listOwners.key(),
  owned: api.listOwnedPets.key(byId(9)),
  otherApi: ['other', 'getPet', byId(1)],
}
const LISTS = 'pets pages count'
const PET_1 = 'pet1 pet1AsText pet1Deep pet1Raw'

function describeState(state: QueryState | undefined) {
  if (!state) return 'removed'
  if (state.isInvalidated) return 'stale'
  return state.data === 'old' ? undefined : 'written'
}

/** Runs a mutation against a full cache, and reports what happened to the affected entries. */
async function runMutation(
  options: object,
  input: object,
  responseBody: unknown = MAX,
  status = 200,
) {
  const client = new QueryClient()
  for (const key of Object.values(KEYS)) client.setQueryData(key, 'old')
  server.handler = (_, response) => sendJson(response, responseBody, status)
  await new MutationObserver<unknown, Error, object>(client, options).mutate(input).catch(() => {})
  const outcome: Record<string, string> = {}
  for (const [name, key] of Object.entries(KEYS)) {
    const state = client.getQueryState(key)
    const effect = describeState(state)
    if (effect) outcome[effect] = `${outcome[effect] ?? ''} ${name}`.trim()
  }
  return outcome
}

const UPDATED = { written: 'pet1 pet1AsText', stale: `${LISTS} pet1Deep pet1Raw photos1 owned` }
const INVALIDATED = { stale: `${LISTS} ${PET_1} photos1 owned` }

test.each<[string, string, object, unknown, object]>([
  ['an update', 'updatePet', RENAME, MAX, UPDATED],
  ['an update with an empty response', 'updatePet', RENAME, null, INVALIDATED],
  [
    'an update that asks for some fields',
    'updatePet',
    { ...RENAME, query: { fields: 1 } },
    MAX,
    INVALIDATED,
  ],
  ['an addition', 'createPet', { body: {} }, { id: 3 }, { stale: `${LISTS} owned` }],
  [
    'a delete',
    'deletePet',
    byId(1),
    null,
    { removed: `${PET_1} photos1`, stale: `${LISTS} owned` },
  ],
  ['a change below an item', 'addPhoto', { path: { petId: 1 } }, MAX, INVALIDATED],
  ['an action that returns another item', 'copyPet', byId(1), { id: 2 }, INVALIDATED],
  [
    'an update whose response identifies the item',
    'replacePet',
    {},
    { id: 2 },
    { written: 'pet2', stale: `${LISTS} photos1 photos2 owned` },
  ],
])('%s', async (_, name, input, responseBody, expected) => {
  expect(await runMutation(api[`${name}Options`](), input, responseBody)).toEqual(expected)
})

test('a failure touches nothing', async () => {
  expect(await runMutation(api.updatePetOptions(), RENAME, MAX, 500)).toEqual({})
})

test.each<[string, unknown, object]>([
  [
    'an array',
    [api.listOwners],
    { ...UPDATED, stale: UPDATED.stale.replace('owned', 'owners owned') },
  ],
  ['only', { only: [api.getPet.key(byId(2)), ['other']] }, { stale: 'pet2 otherApi' }],
  ['false', false, {}],
  [
    'a function',
    (pet: typeof MAX) => ({ only: [api.getPet.key(byId(pet.id + 1))] }),
    { stale: 'pet2' },
  ],
])('`invalidates` as %s', async (_, invalidates, expected) => {
  expect(await runMutation(api.updatePetOptions({ invalidates }), RENAME)).toEqual(expected)
})

test('an `invalidates` that throws does not fail the mutation', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  const onError = vi.fn()
  const options = api.updatePetOptions({ onError, invalidates: () => JSON.parse('') })
  expect(await runMutation(options, RENAME)).toEqual(UPDATED)
  expect([logged.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0])
})

test("the app's `onSuccess` runs too, also when it is spread over the options", async () => {
  const onSuccess = vi.fn()
  expect(await runMutation(api.updatePetOptions({ onSuccess }), RENAME)).toEqual(UPDATED)
  expect(await runMutation({ ...api.updatePetOptions(), onSuccess }, RENAME)).toEqual(UPDATED)
  expect(onSuccess.mock.calls.map(([pet]) => pet)).toEqual([MAX, MAX])
})

test.each([false, true])('a new item is cached as its data, with raw: %s', async (raw) => {
  server.handler = (_, response) => sendJson(response, REX)
  const { result, queryClient } = mount(() => api.useCreatePet({ raw }))
  await act(() => result.current.mutateAsync({ body: {} }))
  expect(queryClient.getQueryData(api.getPet.key(byId(1)))).toEqual(REX)
})

test('a delete waits for no list, and does not refetch what it removed', async () => {
  const next = holdResponses(server)
  const { result, rerender } = mount(() => ({
    pet: api.useGetPet(byId(1)).data,
    pets: api.useListPets().data,
    remove: api.useDeletePet(),
  }))
  const [respondWithPet, respondWithList] = await Promise.all([
    next('GET /pets/1'),
    next('GET /pets '),
  ])
  respondWithPet(REX)
  respondWithList([REX])
  await until(() => expect(result.current).toMatchObject({ pet: REX, pets: [REX] }))
  act(() => result.current.remove.mutate(byId(1)))
  await next('DELETE').then((respond) => respond(null))
  await until(() => expect(result.current.remove.status).toBe('success'))
  rerender()
  await next('GET /pets ').then((respond) => respond([]))
  await until(() => expect(result.current.pets).toEqual([]))
  expect(server.requests.slice(2)).toMatchObject([{ method: 'DELETE' }, { url: '/pets' }])
})

test('first loads that a mutation overtakes do not leave old data', async () => {
  const next = holdResponses(server)
  const { result } = mount(() => ({
    pet: api.useGetPet(byId(1)),
    pets: api.useListPets().data,
    update: api.useUpdatePet(),
  }))
  const [respondWithPet, respondWithList] = await Promise.all([
    next('GET /pets/1'),
    next('GET /pets '),
  ])
  act(() => result.current.update.mutate(RENAME))
  await next('PATCH').then((respond) => respond(MAX))
  await until(() => expect(result.current.update.status).toBe('success'))
  respondWithPet(REX)
  respondWithList([REX])
  await next('GET /pets ').then((respond) => respond([MAX]))
  await until(() => expect(result.current.pets).toEqual([MAX]))
  expect(result.current.pet).toMatchObject({ data: MAX, status: 'success', fetchStatus: 'idle' })
})

import '../support/dom.ts'
import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { expect, test, vi } from 'vitest'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'
import { holdReplies } from './held.ts'
import { at, SHELTER } from './shelter.ts'

const { api, server } = await serve(SHELTER)

const REX = { id: 1, name: 'Rex' }
const MAX = { id: 1, name: 'Max' }
const RENAME = { ...at(1), body: { name: 'Max' } }

const KEYS: Record<string, unknown[]> = {
  pets: api.listPets.key({ query: { limit: 5 } }),
  pages: api.listPetsInfiniteOptions().queryKey,
  count: api.countPets.key(),
  pet1: api.getPet.key(at(1)),
  pet1AsText: api.getPet.key(at('1')),
  pet1Deep: api.getPet.key({ ...at(1), query: { depth: 2 } }),
  pet1Raw: api.getPetOptions(at(1), { raw: true }).queryKey,
  pet2: api.getPet.key(at(2)),
  photos1: api.listPhotos.key({ path: { petId: 1 } }),
  photos2: api.listPhotos.key({ path: { petId: 2 } }),
  owners: api.listOwners.key(),
  owned: api.listOwnedPets.key(at(9)),
  otherApi: ['other', 'getPet', at(1)],
}
const LISTS = 'pets pages count'
const PET_1 = 'pet1 pet1AsText pet1Deep pet1Raw'

/** Runs a mutation over a full cache, and tells what became of the entries that it touched. */
async function outcomeOf(options: object, input: object, reply: unknown = MAX, status = 200) {
  const client = new QueryClient()
  for (const key of Object.values(KEYS)) client.setQueryData(key, 'old')
  server.handler = (_, response) => sendJson(response, reply, status)
  await new MutationObserver<unknown, Error, object>(client, options).mutate(input).catch(() => {})
  const outcome: Record<string, string> = {}
  for (const [name, key] of Object.entries(KEYS)) {
    const state = client.getQueryState(key)
    const fate = !state
      ? 'removed'
      : state.isInvalidated
        ? 'stale'
        : state.data !== 'old' && 'written'
    if (fate) outcome[fate] = `${outcome[fate] ?? ''} ${name}`.trim()
  }
  return outcome
}

const UPDATED = { written: 'pet1 pet1AsText', stale: `${LISTS} pet1Deep pet1Raw photos1 owned` }
const REFRESHED = { stale: `${LISTS} ${PET_1} photos1 owned` }

test.each<[string, string, object, unknown, object]>([
  ['an update', 'updatePet', RENAME, MAX, UPDATED],
  ['an update with an empty reply', 'updatePet', RENAME, null, REFRESHED],
  [
    'an update that asks for some fields',
    'updatePet',
    { ...RENAME, query: { fields: 1 } },
    MAX,
    REFRESHED,
  ],
  ['an addition', 'createPet', { body: {} }, { id: 3 }, { stale: `${LISTS} owned` }],
  ['a delete', 'deletePet', at(1), null, { removed: `${PET_1} photos1`, stale: `${LISTS} owned` }],
  [
    'a change below an item',
    'addPhoto',
    { path: { petId: 1 } },
    MAX,
    { stale: `pets pages ${PET_1} photos1` },
  ],
  [
    'an action that gives another item',
    'copyPet',
    at(1),
    { id: 2 },
    { stale: `${LISTS} ${PET_1} owned` },
  ],
  [
    'an update whose reply names the item',
    'replacePet',
    {},
    { id: 2 },
    { written: 'pet2', stale: `${LISTS} photos1 photos2 owned` },
  ],
])('%s', async (_, name, input, reply, expected) => {
  expect(await outcomeOf(api[`${name}Options`](), input, reply)).toEqual(expected)
})

test('a failure touches nothing', async () => {
  expect(await outcomeOf(api.updatePetOptions(), RENAME, MAX, 500)).toEqual({})
})

test.each<[string, unknown, object]>([
  [
    'a list',
    [api.listOwners],
    { ...UPDATED, stale: UPDATED.stale.replace('owned', 'owners owned') },
  ],
  ['only', { only: [api.getPet.key(at(2)), ['other']] }, { stale: 'pet2 otherApi' }],
  ['false', false, {}],
  [
    'a function',
    (pet: typeof MAX) => ({ only: [api.getPet.key(at(pet.id + 1))] }),
    { stale: 'pet2' },
  ],
])('`invalidates` as %s', async (_, invalidates, expected) => {
  expect(await outcomeOf(api.updatePetOptions({ invalidates }), RENAME)).toEqual(expected)
})

test('an `invalidates` that throws does not fail the mutation', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  const onError = vi.fn()
  const options = api.updatePetOptions({ onError, invalidates: () => JSON.parse('') })
  expect(await outcomeOf(options, RENAME)).toEqual(UPDATED)
  expect([logged.mock.calls.length, onError.mock.calls.length]).toEqual([1, 0])
})

test("the app's `onSuccess` runs too, also when it is spread over the options", async () => {
  const onSuccess = vi.fn()
  expect(await outcomeOf(api.updatePetOptions({ onSuccess }), RENAME)).toEqual(UPDATED)
  expect(await outcomeOf({ ...api.updatePetOptions(), onSuccess }, RENAME)).toEqual(UPDATED)
  expect(onSuccess.mock.calls.map(([pet]) => pet)).toEqual([MAX, MAX])
})

test.each([false, true])('a new item is cached as its data, with raw: %s', async (raw) => {
  server.handler = (_, response) => sendJson(response, REX)
  const { result, queryClient } = mount(() => api.useCreatePet({ raw }))
  await act(() => result.current.mutateAsync({ body: {} }))
  expect(queryClient.getQueryData(api.getPet.key(at(1)))).toEqual(REX)
})

test('a delete waits for no list, and does not ask for what it removed', async () => {
  const next = holdReplies(server)
  const { result, rerender } = mount(() => ({
    pet: api.useGetPet(at(1)).data,
    pets: api.useListPets().data,
    remove: api.useDeletePet(),
  }))
  const [answerPet, answerList] = await Promise.all([next('GET /pets/1'), next('GET /pets ')])
  answerPet(REX)
  answerList([REX])
  await until(() => expect(result.current).toMatchObject({ pet: REX, pets: [REX] }))
  act(() => result.current.remove.mutate(at(1)))
  await next('DELETE').then((answer) => answer(null))
  await until(() => expect(result.current.remove.status).toBe('success'))
  rerender()
  await next('GET /pets ').then((answer) => answer([]))
  await until(() => expect(result.current.pets).toEqual([]))
  expect(server.requests.slice(2)).toMatchObject([{ method: 'DELETE' }, { url: '/pets' }])
})

test('first loads that a mutation overtakes do not leave old data', async () => {
  const next = holdReplies(server)
  const { result } = mount(() => ({
    pet: api.useGetPet(at(1)),
    pets: api.useListPets().data,
    update: api.useUpdatePet(),
  }))
  const [answerPet, answerList] = await Promise.all([next('GET /pets/1'), next('GET /pets ')])
  act(() => result.current.update.mutate(RENAME))
  await next('PATCH').then((answer) => answer(MAX))
  await until(() => expect(result.current.update.status).toBe('success'))
  answerPet(REX)
  answerList([REX])
  await next('GET /pets ').then((answer) => answer([MAX]))
  await until(() => expect(result.current.pets).toEqual([MAX]))
  expect(result.current.pet).toMatchObject({ data: MAX, status: 'success', fetchStatus: 'idle' })
})

import { InfiniteQueryObserver, MutationObserver, QueryClient } from '@tanstack/react-query'
import { expect, test, vi } from 'vitest'
import { serve } from '../support/wire.ts'
import { eventually, holdResponses } from './held-responses.ts'
import { byId, SHELTER } from './shelter.ts'

const { api, server, load } = await serve(SHELTER)
const { optimistic } = await load('client.js')

const petOptions = api.getPetOptions(byId(1))
const createPet = (name: string) => ({ id: 1, name })

/** Each mutation appends its letter to the name, so the name shows which edits are applied. */
const appendLetter = ({ body }: { body: { name: string } }) =>
  optimistic(petOptions, (pet: { name: string }) => createPet(pet.name + body.name))

function setUp(client = new QueryClient()) {
  const next = holdResponses(server)
  client.setQueryData(petOptions.queryKey, createPet('-'))
  const getCachedName = () => client.getQueryData<{ name: string }>(petOptions.queryKey)?.name

  /** Starts a mutation. The returned function ends it with a response, or fails it without one. */
  async function start(name: string, options: object = {}, spread: object = {}) {
    const mutationOptions = {
      ...api.updatePetOptions({ optimistic: appendLetter, ...options }),
      ...spread,
    }
    const observer = new MutationObserver<unknown, Error, object>(client, mutationOptions)
    const ended = observer.mutate({ ...byId(1), body: { name } }).catch(() => {})
    const respond = await next(`"${name}"`)
    return (response?: object | null) => {
      respond(response ?? null, response === undefined ? 500 : 200)
      return ended
    }
  }
  return { client, next, getCachedName, start }
}

// A capital letter succeeds, and a small one fails.
test.each([
  ['a', '-B', 'b', '-'],
  ['b', '-A', 'a', '-'],
  ['a', '-B', 'B', '-B'],
  ['B', '-AB', 'a', '-B'],
  ['A', '-AB', 'b', '-A'],
  ['b', '-A', 'A', '-A'],
  ['B', '-AB', 'A', '-AB'],
])('of two edits, %s leaves %s and then %s leaves %s', async (first, between, second, last) => {
  const { getCachedName, start } = setUp()
  const ends = { A: await start('A'), B: await start('B') }
  const end = (letter: string) =>
    ends[letter.toUpperCase() as 'A' | 'B'](letter in ends ? null : undefined)
  expect(getCachedName()).toBe('-AB')
  await end(first)
  expect(getCachedName()).toBe(between)
  await end(second)
  expect(getCachedName()).toBe(last)
})

test("a pending edit survives another mutation's response, and a refetch", async () => {
  const { client, next, getCachedName, start } = setUp()
  const [endA, endB] = [await start('A'), await start('B')]
  await endA(createPet('saved'))
  expect(getCachedName()).toBe('savedB')
  const refetch = client.fetchQuery(petOptions)
  await next('GET').then((respond) => respond(createPet('fetched')))
  await refetch
  expect(getCachedName()).toBe('fetchedB')
  await endB()
  expect(getCachedName()).toBe('fetched')
})

test.each(['onError', 'onMutate'])(
  'an `%s` spread over the options breaks nothing',
  async (name) => {
    const { getCachedName, start } = setUp()
    const callback = vi.fn()
    const end = await start('A', {}, { [name]: callback })
    expect(getCachedName()).toBe('-A')
    await end()
    expect([getCachedName(), callback.mock.calls.length]).toEqual(['-', 1])
  },
)

test("the app's callbacks run, its defaults too, and see the edit rolled back", async () => {
  const onError = vi.fn((_error, _input, context) => [context, getCachedName()])
  const { getCachedName, start } = setUp(
    new QueryClient({ defaultOptions: { mutations: { onError } } }),
  )
  await start('A', { onMutate: () => 'mine' }).then((end) => end())
  expect(onError).toHaveReturnedWith(['mine', '-'])
})

test('an edit is shown once through retries', async () => {
  const { next, getCachedName, start } = setUp()
  const ended = start('A', { retry: 1, retryDelay: 0 }).then((end) => end())
  await eventually(() => expect(server.requests).toHaveLength(2))
  expect(getCachedName()).toBe('-A')
  await next('"A"').then((respond) => respond(null, 500))
  await ended
  expect(getCachedName()).toBe('-')
})

test.each(['removeQueries', 'resetQueries'] as const)(
  'nothing comes back after %s',
  async (clear) => {
    const { client, getCachedName, start } = setUp()
    client.removeQueries()
    client.getQueryCache().build(client, petOptions).setData(createPet('-'))
    const end = await start('A')
    await client[clear]()
    await end()
    expect(getCachedName()).toBeUndefined()
  },
)

test('a query with no data is left alone', async () => {
  const { client, start } = setUp()
  client.clear()
  await start('A').then((end) => end())
  expect(client.getQueryCache().getAll()).toEqual([])
})

test('an edit that depends on a failed one is dropped with it', async () => {
  const { getCachedName, start } = setUp()
  const needingA = ({ name }: { name: string }) => createPet(name === '-A' ? '-AB' : JSON.parse(''))
  const endA = await start('A')
  const endB = await start('B', { optimistic: () => optimistic(petOptions, needingA) })
  await endA()
  expect(getCachedName()).toBe('-')
  await endB()
})

test('data that the app wrote over a failed edit is marked stale', async () => {
  const { client, start } = setUp()
  const end = await start('A')
  client.setQueryData(petOptions.queryKey, (pet: object) => ({ ...pet, seen: true }))
  await end()
  expect(client.getQueryState(petOptions.queryKey)?.isInvalidated).toBe(true)
})

test('a page that loads meanwhile neither doubles an edit nor keeps it', async () => {
  const { client, next, start } = setUp()
  const options = api.listPetsInfiniteOptions()
  const observer = new InfiniteQueryObserver(client, options)
  const loadPage = (page: number) =>
    Promise.all([observer.fetchNextPage(), next(`page=${page}`).then((respond) => respond([page]))])
  const pages = () => client.getQueryData<{ pages: unknown }>(options.queryKey)?.pages
  const prepend = ({ pages: [first = [], ...rest], ...data }: { pages: unknown[][] }) => ({
    ...data,
    pages: [['new', ...first], ...rest],
  })
  await loadPage(1)
  const end = await start('A', { optimistic: () => [optimistic(options, prepend)] })
  await loadPage(2)
  expect(pages()).toEqual([['new', 1], [2]])
  await end()
  expect(pages()).toEqual([[1], [2]])
})

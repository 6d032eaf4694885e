import { InfiniteQueryObserver, MutationObserver, QueryClient } from '@tanstack/react-query'
import { expect, test, vi } from 'vitest'
import { serve } from '../support/wire.ts'
import { eventually, holdReplies } from './held.ts'
import { at, SHELTER } from './shelter.ts'

const { api, server, load } = await serve(SHELTER)
const { optimistic } = await load('client.js')

const petOptions = api.getPetOptions(at(1))
const named = (name: string) => ({ id: 1, name })

/** Each mutation adds its letter to the name, so the name shows which edits stand. */
const appending = ({ body }: { body: { name: string } }) =>
  optimistic(petOptions, (pet: { name: string }) => named(pet.name + body.name))

function open(client = new QueryClient()) {
  const next = holdReplies(server)
  client.setQueryData(petOptions.queryKey, named('-'))
  const shown = () => client.getQueryData<{ name: string }>(petOptions.queryKey)?.name

  /** Starts a mutation, and gives the function that ends it: with a reply, or else by a failure. */
  async function start(name: string, options: object = {}, spread: object = {}) {
    const made = { ...api.updatePetOptions({ optimistic: appending, ...options }), ...spread }
    const observer = new MutationObserver<unknown, Error, object>(client, made)
    const ended = observer.mutate({ ...at(1), body: { name } }).catch(() => {})
    const answer = await next(`"${name}"`)
    return (reply?: object | null) => {
      answer(reply ?? null, reply === undefined ? 500 : 200)
      return ended
    }
  }
  return { client, next, shown, start }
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
  const { shown, start } = open()
  const ends = { A: await start('A'), B: await start('B') }
  const end = (letter: string) =>
    ends[letter.toUpperCase() as 'A' | 'B'](letter in ends ? null : undefined)
  expect(shown()).toBe('-AB')
  await end(first)
  expect(shown()).toBe(between)
  await end(second)
  expect(shown()).toBe(last)
})

test("an open edit stays over another's reply, and over a refetch", async () => {
  const { client, next, shown, start } = open()
  const [endA, endB] = [await start('A'), await start('B')]
  await endA(named('saved'))
  expect(shown()).toBe('savedB')
  const refetch = client.query(petOptions)
  await next('GET').then((answer) => answer(named('fetched')))
  await refetch
  expect(shown()).toBe('fetchedB')
  await endB()
  expect(shown()).toBe('fetched')
})

test.each(['onError', 'onMutate'])(
  'an `%s` spread over the options breaks nothing',
  async (name) => {
    const { shown, start } = open()
    const callback = vi.fn()
    const end = await start('A', {}, { [name]: callback })
    expect(shown()).toBe('-A')
    await end()
    expect([shown(), callback.mock.calls.length]).toEqual(['-', 1])
  },
)

test("the app's callbacks run, its defaults too, and see the edit taken back", async () => {
  const onError = vi.fn((_error, _input, context) => [context, shown()])
  const { shown, start } = open(new QueryClient({ defaultOptions: { mutations: { onError } } }))
  await start('A', { onMutate: () => 'mine' }).then((end) => end())
  expect(onError).toHaveReturnedWith(['mine', '-'])
})

test('an edit is shown once through retries', async () => {
  const { next, shown, start } = open()
  const ended = start('A', { retry: 1, retryDelay: 0 }).then((end) => end())
  await eventually(() => expect(server.requests).toHaveLength(2))
  expect(shown()).toBe('-A')
  await next('"A"').then((answer) => answer(null, 500))
  await ended
  expect(shown()).toBe('-')
})

test.each(['removeQueries', 'resetQueries'] as const)(
  'nothing comes back after %s',
  async (clear) => {
    const { client, shown, start } = open()
    client.removeQueries()
    client.getQueryCache().build(client, petOptions).setData(named('-'))
    const end = await start('A')
    await client[clear]()
    await end()
    expect(shown()).toBeUndefined()
  },
)

test('a query with no data is left alone', async () => {
  const { client, start } = open()
  client.clear()
  await start('A').then((end) => end())
  expect(client.getQueryCache().getAll()).toEqual([])
})

test('an edit that rests on a failed one goes with it', async () => {
  const { shown, start } = open()
  const needingA = ({ name }: { name: string }) => named(name === '-A' ? '-AB' : JSON.parse(''))
  const endA = await start('A')
  const endB = await start('B', { optimistic: () => optimistic(petOptions, needingA) })
  await endA()
  expect(shown()).toBe('-')
  await endB()
})

test('data that the app wrote over a failed edit is marked stale', async () => {
  const { client, start } = open()
  const end = await start('A')
  client.setQueryData(petOptions.queryKey, (pet: object) => ({ ...pet, seen: true }))
  await end()
  expect(client.getQueryState(petOptions.queryKey)?.isInvalidated).toBe(true)
})

test('a page that loads meanwhile neither doubles an edit nor keeps it', async () => {
  const { client, next, start } = open()
  const options = api.listPetsInfiniteOptions()
  const observer = new InfiniteQueryObserver(client, options)
  const loadPage = (page: number) =>
    Promise.all([observer.fetchNextPage(), next(`page=${page}`).then((answer) => answer([page]))])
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

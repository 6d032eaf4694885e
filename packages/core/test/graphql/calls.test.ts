import { InfiniteQueryObserver, MutationObserver, QueryClient } from '@tanstack/react-query'
import { setupServer } from 'msw/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { collectItems } from '../support/streams.ts'
import { catchError, respondWith } from '../support/wire.ts'
import { serveGraphql } from './shelter.ts'

const OPTIONS = { zod: { validate: 'both' }, mocks: true } as const
const byId = (id: string) => ({ body: { id } })

async function fetchPageSizes(options: never) {
  const observer = new InfiniteQueryObserver(new QueryClient(), options)
  let result = await observer.refetch({ throwOnError: true })
  while (result.hasNextPage) result = await observer.fetchNextPage({ throwOnError: true })
  return (result.data as { pages: { edges: object[] }[] }).pages.map(({ edges }) => edges.length)
}

describe('against a GraphQL server', () => {
  test("a call returns its field's value", async () => {
    const { api, server, load } = await serveGraphql(OPTIONS)
    expect(await api.pet(byId('1'))).toEqual({
      id: '1',
      name: 'Rex',
      species: null,
      born: null,
      price: null,
      owner: { id: 'o', name: 7 },
      friends: [],
    })
    expect([await api.pet(byId('9')), await api.count(), await api.countMutation()]).toEqual([
      null,
      5,
      5,
    ])
    expect(await api.search()).toMatchObject([
      { __typename: 'Pet', name_Pet: 'Rex' },
      { __typename: 'Owner', name: 7 },
    ])
    expect(await (await api.count.request()).json()).toEqual({
      query: 'query Count{count}',
      operationName: 'Count',
      variables: {},
    })

    const { client } = await load('client.js')
    client.configure({ baseUrl: `${server.url}/graphql/` })
    await api.count()
    expect([server.requests[0]?.url, server.requests.at(-1)?.url]).toEqual([
      '/graphql',
      '/graphql/',
    ])
  })

  test('errors are an ApiError that keeps the partial data', async () => {
    const { api, server } = await serveGraphql(OPTIONS)
    const error = await catchError(api.pet(byId('2')))
    expect(api.pet.isError(error)).toBe(true)
    expect(error).toMatchObject({
      message: 'pet failed: No owner',
      status: 200,
      body: { errors: [{ path: ['pet', 'owner'] }], data: { pet: { name: 'Miso', owner: null } } },
    })
    server.handler = respondWith(200, 'application/json', '{}')
    expect((await catchError(api.count())).kind).toBe('parse')
  })

  test('a connection paginates, and a mutation invalidates the queries of its type', async () => {
    const { api } = await serveGraphql(OPTIONS)
    expect(await fetchPageSizes(api.petsInfiniteOptions())).toEqual([2, 2, 1])

    const client = new QueryClient()
    for (const options of [api.petsOptions(), api.petOptions(byId('1')), api.countOptions()]) {
      await client.query(options)
    }
    await new MutationObserver(client, api.addPetOptions()).mutate({
      body: { input: { name: 'Kiwi' } },
    })
    expect(
      client
        .getQueryCache()
        .getAll()
        .map(({ state }) => state.isInvalidated),
    ).toEqual([true, true, false])
  })

  test('a subscription streams, up to an event with errors', async () => {
    const { api } = await serveGraphql(OPTIONS)
    expect([await collectItems(api.notesStream()), await api.notes()]).toEqual([
      ['one', null],
      ['one', null],
    ])
    const events = api.petAddedStream()
    expect((await events.next()).value).toMatchObject({ name: 'Rex' })
    expect(await catchError(events.next())).toMatchObject({
      kind: 'http',
      body: { data: { petAdded: { name: 'Miso' } } },
    })
  })

  test("the docs' sample compiles and runs", async () => {
    const samples = readSamples(['graphql'], await serveGraphql())
    expect(await samples.compile()).toBe('')
    const { rex, added, problemsOf } = await samples.run()
    expect([rex.name, added.pet.name, (await problemsOf('2')).partial.name]).toEqual([
      'Rex',
      'Kiwi',
      'Miso',
    ])
  })
})

describe('against the mocks', () => {
  test('mockFetch responds, echoes, paginates and streams', async () => {
    const { api, load, server } = await serveGraphql(OPTIONS)
    const [{ client }, { mockFetch }] = [await load('client.js'), await load('mocks.js')]
    client.configure({ fetch: mockFetch })
    expect(await api.pet(byId('7'))).toMatchObject({ id: '7' })
    expect(await api.addPet({ body: { input: { name: 'Kiwi' } } })).toMatchObject({
      pet: { name: 'Kiwi' },
    })
    expect(await fetchPageSizes(api.petsInfiniteOptions({ body: { first: 15 } }))).toEqual([
      15, 15, 15,
    ])
    expect(await collectItems(api.notesStream())).toEqual(Array(5).fill(expect.any(String)))
    expect(server.requests).toEqual([])
  })

  test('MSW tells the operations apart', async () => {
    const { api, load } = await serveGraphql(OPTIONS)
    const { handlers, override } = await load('msw.js')
    const errors = [{ message: 'No' }]
    const server = setupServer(
      override.count({ data: 99 }),
      override.owners({ status: 200, data: { errors } }),
      ...handlers,
    )
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
    expect([await api.count(), (await api.pet(byId('7'))).id]).toEqual([99, '7'])
    expect((await catchError(api.owners())).body).toEqual({ errors })
  })
})

import { getKeyScope } from '@openapi-hooks/runtime/http/query-key'
import { QueryClient, skipToken } from '@tanstack/react-query'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { writeFiles } from '../support/folders.ts'
import { generateFrom, generateIn } from '../support/generate.ts'
import { createDriver, until } from './drivers.ts'
import { listFirstNames, startRegion } from './regions.ts'
import { byId, SPEC } from './spec.ts'

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, client, start } = await createDriver(hooks)

  test('plain, raw and infinite queries are cached for each scope', async () => {
    const regions = [await startRegion(client, 'east'), await startRegion(client, 'west')]
    const clients = [undefined, ...regions.map(({ apiClient }) => apiClient)]
    const useAll = (apiClient: unknown, index: number) => [
      [`pet${index}`, api.useGetPet(byId(1), { request: { apiClient } })],
      [`raw${index}`, api.useGetPet(byId(1), { request: { apiClient }, raw: true })],
      [`list${index}`, api.useListPetsInfinite({}, { request: { apiClient } })],
    ]
    const { read } = await start().mount(() => Object.fromEntries(clients.flatMap(useAll)))
    for (const [index, name] of ['A', 'east', 'west'].entries()) {
      await until(() => {
        const { [`pet${index}`]: pet, [`raw${index}`]: raw, [`list${index}`]: list } = read()
        const names = [pet.data?.name, raw.data?.data.name, ...listFirstNames(list)]
        expect(names).toEqual([name, name, name])
      })
    }
  })

  test.runIf(client.optimistic)("an optimistic edit stays in its mutation's scope", async () => {
    const { apiClient, backend } = await startRegion(client, 'east')
    const request = { apiClient }
    const target = hooks === 'react' ? [api.getPet, byId(1)] : [api.getPetOptions(byId(1))]
    const optimistic = () => client.optimistic(...target, () => ({ id: 1, name: 'edited' }))
    const { read } = await start().mount(() => ({
      shared: api.useGetPet(byId(1)),
      east: api.useGetPet(byId(1), { request }),
      update: api.useUpdatePet({ request, optimistic }),
    }))
    const readNames = () => [read().shared.data?.name, read().east.data?.name]
    await until(() => expect(readNames()).toEqual(['A', 'east']))

    backend.holdPattern = /^PUT/
    read().update.mutate({ ...byId(1), body: { name: 'bad' } })
    await until(() => expect([...readNames(), backend.held.length]).toEqual(['A', 'edited', 1]))
    backend.held[0]?.()
    await until(() => expect(readNames()).toEqual(['A', 'east']))
  })
})

describe('options factories', async () => {
  const { load } = await generateFrom(SPEC)
  const [api, client] = [await load(), await load('client.js')]
  const listKeys = (apiClient: unknown): unknown[][] => {
    const request = { apiClient }
    return [
      api.getPetOptions(byId(1), { request }).queryKey,
      api.getPetOptions(byId(1), { request, raw: true }).queryKey,
      api.getPetOptions(byId(null), { request, raw: true }).queryKey,
      api.listPetsInfiniteOptions({}, { request }).queryKey,
      api.listPetsInfiniteOptions(skipToken, { request }).queryKey,
      api.createPetOptions({ request }).mutationKey,
    ]
  }
  const UNSCOPED = [
    ['api', 'getPet', byId(1)],
    ['api', 'getPet', byId(1), 'raw'],
    ['api', 'getPet', {}, 'raw', 'waiting'],
    ['api', 'listPets', {}, 'infinite'],
    ['api', 'listPets', {}, 'infinite', 'waiting'],
    ['api', 'createPet', {}],
  ]

  test('a client without a scope has the keys of the shared client', () => {
    expect(listKeys(undefined)).toEqual(UNSCOPED)
    expect(listKeys(client.createClient({ baseUrl: '/v2' }))).toEqual(UNSCOPED)
  })

  test('any scope ends every key, and can be read back', () => {
    const anyScope = fc.oneof(fc.string(), fc.constantFrom('', 'raw', 'scope', 'waiting'))
    const property = fc.property(anyScope, (scope) => {
      const keys = listKeys(client.createClient({ scope }))
      expect(keys).toEqual(UNSCOPED.map((key) => [...key, 'scope', scope]))
      expect(new Set(keys.map(getKeyScope))).toEqual(new Set([scope]))
    })
    fc.assert(property, { seed: 1, numRuns: 50 })
  })

  test("two regions share a query client, and an operation's key matches both", async () => {
    const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
    for (const name of ['east', 'west']) {
      const { apiClient } = await startRegion(client, name)
      const options = api.getPetOptions(byId(1), { request: { apiClient } })
      expect(await queryClient.fetchQuery(options)).toEqual({ id: 1, name })
    }
    expect(queryClient.getQueriesData({ queryKey: api.getPet.key(byId(1)) })).toHaveLength(2)
  })

  test('a client that runs `setup` has its scope too', async () => {
    const { root } = await generateFrom(SPEC)
    writeFiles(root, { 'setup.mjs': 'export default (client) => client.configure({ timeout: 1 })' })
    const withSetup = await generateIn(root, { setup: 'setup.mjs' })
    const { createClient } = await withSetup.load('client.js')
    expect(listKeys(createClient({ scope: 'east' })).map(getKeyScope)).toEqual(
      Array(6).fill('east'),
    )
  })
})

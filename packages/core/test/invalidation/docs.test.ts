import '../support/dom.ts'
import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { expect, test } from 'vitest'
import { createListOperation, ITEMS, LINK } from '../pagination/support.ts'
import { compile } from '../support/compile.ts'
import { writeFiles } from '../support/folders.ts'
import { buildIr } from '../support/ir.ts'
import { act, mount, until } from '../support/react.ts'
import { INTEGER, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'
import { holdResponses } from './held-responses.ts'
import { byId, createSpec, ref, SHELTER } from './shelter.ts'

const readSamples = (language: string) =>
  ['pagination', 'invalidation']
    .map((page) => readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), 'utf8'))
    .flatMap((text) => [...text.matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms'))])
    .map(([, code = '']) => code)

const spec = {
  ...SHELTER,
  paths: {
    ...SHELTER.paths,
    ...createSpec({
      'PATCH /owners/{id}': ['updateOwner', ref('Owner')],
      'POST /login': ['logIn'],
    }).paths,
    ...pathsOf('get', {
      listLinked: createListOperation({}, ITEMS, LINK),
      listVisits: createListOperation(
        { resume: STRING },
        objectOf({ more: objectOf({ byId: STRING }) }),
      ),
      listRooms: {
        ...createListOperation({}, ITEMS),
        parameters: [{ name: 'page', in: 'query', required: true, schema: INTEGER }],
      },
    }),
  },
}
const { root, server, load, api } = await serve(spec)

async function importAll(codes: string[], prefix: string) {
  const modules = []
  for (const [index, sample] of codes.entries()) {
    const { code } = await transform(sample, { loader: 'ts' })
    const local = code.replace(
      /virtual:api(?:\/(\w+))?/g,
      (_, name = 'index') => `./generated/api/${name}.js`,
    )
    writeFiles(root, { [`${prefix}${index}.mjs`]: local })
    modules.push(await load(`../../${prefix}${index}.mjs`))
  }
  return modules
}

const TYPES = `
import { QueryClient, skipToken, useMutation, useSuspenseInfiniteQuery } from '@tanstack/react-query'
import * as api from 'virtual:api'
import { optimistic } from 'virtual:api/client'

const options = api.listPetsInfiniteOptions({ query: { limit: 5 } })
const suspended = useSuspenseInfiniteQuery(options).data.pages
const cached = new QueryClient().getQueryData(options.queryKey)?.pages
const waiting = api.useListPetsInfinite(skipToken, { maxPages: 3 }).data?.pages
same<[typeof suspended, typeof cached], [api.Pet[][], api.Pet[][] | undefined]>(true)
same<typeof waiting, typeof cached>(true)
const linked = api.useListLinkedInfinite().data?.pages[0]
same<NonNullable<typeof linked>['data' | 'next'], api.ListLinkedData | string | null>(true)
api.useListRoomsInfinite()
// @ts-expect-error only the infinite hook supplies the page
api.useListRooms()
// @ts-expect-error this operation is not paginated
api.useListOwnersInfinite()

useMutation({ ...api.updatePetOptions({ invalidates: false }), onSuccess: (pet) => pet.name })
api.useUpdatePet({
  invalidates: (pet, { path }) => ({ only: [api.getPet.key({ path }), [pet.name]] }),
  optimistic: ({ path }) => [
    optimistic(options, (data) => ({ ...data, pages: data.pages.map((page) => page.slice(1)) })),
    // @ts-expect-error a name is a string
    optimistic(api.getPetOptions({ path }), (pet) => ({ ...pet, name: 1 })),
  ],
})
// @ts-expect-error a hook takes operations, not their names
api.useUpdatePet({ invalidates: ['listPets'] })
`

test.each([5, 7] as const)('the samples and types compile on TypeScript %i', async (version) => {
  const sources = [TYPES, ...readSamples('ts')].map((code, index) => [`sample${index}.ts`, code])
  expect(await compile(root, Object.fromEntries(sources), version)).toBe('')
})

test('the samples of hooks run', async () => {
  const hooks = Object.assign({}, ...(await importAll(readSamples('ts'), 'hooks')))
  const next = holdResponses(server)
  const { result, queryClient } = mount(() => ({
    feed: hooks.usePetFeed(),
    rename: hooks.usePetActions().update,
    signIn: hooks.useSignIn(),
    add: hooks.useAddPet(),
  }))
  const page = Array.from({ length: 20 }, (_, id) => ({ id }))
  await next('limit=20&page=1').then((respond) => respond(page))
  await until(() => expect(result.current.feed.hasNextPage).toBe(true))
  act(() => void result.current.feed.fetchNextPage())
  await next('page=2').then((respond) => respond([{ id: 20 }]))
  await until(() =>
    expect(result.current.feed).toMatchObject({ pets: { length: 21 }, hasNextPage: false }),
  )

  queryClient.setQueryData(api.getPet.key(byId(1)), { id: 1, name: 'Rex' })
  act(() => result.current.rename.mutate({ ...byId(1), body: { name: 'Max' } }))
  await next('PATCH')
  expect(queryClient.getQueryData(api.getPet.key(byId(1)))).toEqual({ id: 1, name: 'Max' })

  queryClient.setQueryData(api.listOwners.key(), [])
  queryClient.setQueryData(['billing', 'listInvoices', {}], [])
  act(() => result.current.add.mutate({ body: { name: 'Bo' } }))
  await next('POST').then((respond) => respond({ id: 2 }))
  await until(() =>
    expect(queryClient.getQueryState(api.listOwners.key())?.isInvalidated).toBe(true),
  )
  expect(queryClient.getQueryState(['billing', 'listInvoices', {}])?.isInvalidated).toBe(true)

  act(() => result.current.signIn.mutate())
  await next('POST /login').then((respond) => respond(null))
  await until(() => expect(queryClient.getQueryData(api.listOwners.key())).toBeUndefined())
})

test('the samples of an embedded entity and of an optimistic addition run', async () => {
  const hooks = Object.assign({}, ...(await importAll(readSamples('ts'), 'pages')))
  const next = holdResponses(server)
  const { result } = mount(() => {
    const { pets, rename } = hooks.usePetsPage()
    return {
      pets: pets.data,
      rename,
      add: hooks.useAddPetAtOnce(),
      pet: hooks.useWatchedPet(2).data,
    }
  })
  const buildPets = (name: string) => [{ id: 2, name: 'Rex', owner: { id: 1, name } }]
  await next('GET /pets ').then((respond) => respond(buildPets('Ann')))
  await next('GET /pets/2').then((respond) => respond({ id: 2 }))
  await until(() =>
    expect(result.current).toMatchObject({ pets: buildPets('Ann'), pet: { id: 2 } }),
  )

  act(() => result.current.rename.mutate(byId(1)))
  await next('PATCH /owners/1').then((respond) => respond({ id: 1, name: 'Bo' }))
  await next('GET /pets ').then((respond) => respond(buildPets('Bo')))
  await until(() => expect(result.current.pets).toEqual(buildPets('Bo')))

  act(() => result.current.add.mutate({ body: { name: 'Max' } }))
  await until(() => expect(result.current.pets).toMatchObject([{ name: 'Rex' }, { name: 'Max' }]))
})

test('the samples of options apply', async () => {
  const configs = await importAll(readSamples('js'), 'config')
  const operations = Object.assign({}, ...configs.map((config) => config.default.operations))
  const { api: ir } = await buildIr(spec, { operations })
  expect(Object.fromEntries(ir.operations.map((each) => [each.name, each]))).toMatchObject({
    listVisits: { pagination: { next: ['more', 'at'] } },
    listPets: { pagination: { first: 0 } },
    listRooms: { pagination: undefined },
    addPhoto: { invalidates: [{ operation: 'listPhotos' }] },
    copyPet: { invalidates: [] },
    deletePet: {
      invalidates: expect.not.arrayContaining([
        expect.objectContaining({ operation: 'countPets' }),
      ]),
    },
  })
})

import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { SPEC } from './spec.ts'

const PURGE = { delete: { operationId: 'purge', responses: { 204: {} } } }
const WITH_PURGE = { ...SPEC, paths: { ...SPEC.paths, '/trash': PURGE } }

const HEAD = `import * as api from 'virtual:api'
import type { HookOptions } from 'virtual:api/client'
type Pet = api.Pet
const one = { path: { id: 1 } }
`

const IN_REACT = `
const useOwn = (options?: HookOptions<typeof api.useGetPet>) => api.useGetPet(one, options).data
const useDerived = (options?: Parameters<typeof api.useGetPet>[1]) => api.useGetPet(one, options).data
same<ReturnType<typeof useOwn | typeof useDerived>, Pet | undefined>(true)
same<ReturnType<typeof api.useGetPet>['data'], Pet | undefined>(true)
`

const IN_VUE = `
const useOwn = (options?: HookOptions<typeof api.useGetPet>) => api.useGetPet(one, { ...options }).data
const useDerived = (options?: Parameters<typeof api.useGetPet>[1]) => api.useGetPet(one, options).data
declare const result: ReturnType<typeof api.useGetPet>
const values = [useOwn().value, useDerived().value, result.data.value]
same<NonNullable<(typeof values)[number]>, Pet>(true)
`

const IN_ALL = `
const useAdd = (options?: HookOptions<typeof api.useCreatePet>) => api.useCreatePet({ ...options })
useAdd({ onSuccess: (pet) => void same<typeof pet, Pet>(true), invalidates: [api.listPets] })
const useWatch = (options?: HookOptions<typeof api.useWatchPetStream>) => api.useWatchPetStream(one, options)
useWatch({ onItem: (pet) => same<typeof pet, Pet>(true) })
const useList = (options?: HookOptions<typeof api.useListPetsInfinite>) => api.useListPetsInfinite({}, options)
useList({ request: { headers: { a: 'b' } } })
// @ts-expect-error
useOwn({ unknownOption: 1 })
same<Parameters<typeof api.getPet>[0], api.GetPetInput>(true)
`

const WITH_SELECT = `
const useSelected = <Selected = Pet>(options?: HookOptions<typeof api.useGetPet, Selected>) =>
  api.useGetPet(one, options).data
const [selected, whole] = [useSelected({ select: (pet) => pet.name }), useSelected()]
// @ts-expect-error without a second type argument, the data stays a pet
useOwn({ select: (pet) => pet.name })
`

const TANSTACK_TYPES = `
import * as rq from '@tanstack/react-query'
type Own<Options> = Omit<Options, 'queryKey' | 'queryFn'>
type Paged<Options> = Omit<Own<Options>, 'initialPageParam' | 'getNextPageParam'>
type Page = api.ListPetsData
type Pages = rq.InfiniteData<Page>
declare const id: number | undefined
declare function expectData<Result extends { data: unknown }>(result: Result): {
  is<Expected>(proof: Same<Result['data'], Expected>): void
}

declare const usual: Own<rq.UseQueryOptions<Pet, api.GetPetError>> | undefined
expectData(api.useGetPet({ path: { id } }, usual)).is<Pet | undefined>(true)
expectData(api.useGetPet(one, { staleTime: 1, ...usual, request: {} })).is<Pet | undefined>(true)
expectData(rq.useSuspenseQuery(api.getPetOptions(one, usual))).is<Pet>(true)
expectData(rq.useQuery(api.getPetOptions({ path: { id } }, usual))).is<Pet | undefined>(true)

declare const partial: Partial<rq.UseQueryOptions<Pet>>
const { data, error } = api.useGetPet(one, partial)
same<[typeof data, typeof error], [Pet | undefined, api.GetPetError | null]>(true)

const useGeneric = <T = Pet>(options?: Own<rq.UseQueryOptions<Pet, Error, T>>): rq.UseQueryResult<T> =>
  api.useGetPet(one, options)
expectData(useGeneric({ select: (pet) => pet.id })).is<number | undefined>(true)

declare const suspense: Own<rq.UseSuspenseQueryOptions<Pet, api.GetPetError>> | undefined
expectData(api.useGetPetSuspense(one, suspense)).is<Pet>(true)
declare const infinite: Paged<rq.UseInfiniteQueryOptions<Page, api.ListPetsError, Pages>> | undefined
expectData(api.useListPetsInfinite({}, infinite)).is<Pages | undefined>(true)
expectData(rq.useInfiniteQuery(api.listPetsInfiniteOptions({}, infinite))).is<Pages | undefined>(true)
declare const both: Paged<rq.UseSuspenseInfiniteQueryOptions<Page, Error, Pages, string[], string>>
expectData(api.useListPetsSuspenseInfinite(undefined, both)).is<Pages>(true)

declare const create: rq.UseMutationOptions<Pet, api.CreatePetError, api.CreatePetInput> | undefined
const created: rq.UseMutationResult<Pet, Error, api.CreatePetInput> = api.useCreatePet(create)
declare const purge: Omit<rq.UseMutationOptions<null, Error, api.PurgeInput>, 'mutationFn'>
api.usePurge(purge).mutate({})
rq.useMutation(api.purgeOptions(purge)).mutate({})
// @ts-expect-error the callbacks expect an input
api.usePurge(purge).mutate()
declare const withoutInput: rq.UseMutationOptions<null>
api.usePurge(withoutInput).mutate()

same<ReturnType<typeof api.useGetPetSuspense>['data'], Pet>(true)
same<ReturnType<typeof api.useListPetsSuspenseInfinite>['data']['pages'], Page[]>(true)
same<NonNullable<ReturnType<typeof api.useListPetsInfinite>['data']>['pages'], Page[]>(true)
same<ReturnType<typeof api.useCreatePet>, typeof plainResult>(true)
const plainResult = api.useCreatePet()
declare const built: ReturnType<typeof api.getPetOptions>
expectData(rq.useQuery(built)).is<Pet | undefined>(true)

// @ts-expect-error these options are for other data
api.useGetPet(one, {} as Own<rq.UseQueryOptions<string>>)
// @ts-expect-error and these for an error that the operation does not throw
api.useGetPet(one, {} as Own<rq.UseQueryOptions<Pet, { code: 1 }>>)
`

const WRAPPERS = {
  'react-query': `${IN_REACT}${WITH_SELECT}${TANSTACK_TYPES}
    same<[typeof selected, typeof whole], [string | undefined, Pet | undefined]>(true)`,
  'vue-query': `${IN_VUE}${WITH_SELECT}
    same<[typeof selected.value, typeof whole.value], [string | undefined, Pet | undefined]>(true)
    same<Awaited<ReturnType<typeof api.useGetPetSuspense>>['data']['value'], Pet>(true)`,
  swr: IN_REACT,
  react: IN_REACT,
  nuxt: IN_VUE,
}

const PATH_HINT = 'Path parameters go in { path: { ... } }'

/** Lists each mistake with the text that its error must have. */
function listMistakes(send: string, hasSuspense: boolean, hasFactories: boolean) {
  const inputHint = `A mutation hook takes only options. Pass the input to ${send}()`
  return Object.entries({
    'api.getPet({ id: 1 })': PATH_HINT,
    'api.useGetPet({ id: 1 })': PATH_HINT,
    'api.useGetPet({ id: 1 }, {})': PATH_HINT,
    'api.useGetPet(1)': PATH_HINT,
    'api.useGetPet({})': PATH_HINT,
    'api.useGetPet()': 'needs an input with its path parameters',
    'api.useWatchPetStream({ id: 1 })': PATH_HINT,
    [`api.useDeletePet().${send}({ id: 1 })`]: PATH_HINT,
    "api.useCreatePet({ body: { name: 'A' } })": inputHint,
    'api.useDeletePet(one)': inputHint,
    'api.useDeletePet(one, {})': inputHint,
    ...(hasSuspense && { 'api.useGetPetSuspense({ id: 1 })': PATH_HINT }),
    ...(hasFactories && {
      'api.getPetOptions({ id: 1 })': PATH_HINT,
      'api.deletePetOptions(one)': inputHint,
      'api.useGetPet(one, { select: (pet) => pet.name, staleTme: 1 })': "'staleTme' does not exist",
    }),
  })
}

describe.each(HOOK_LIBRARY_NAMES)('%s', { timeout: 180_000 }, async (hooks) => {
  const { root } = await generateFrom(WITH_PURGE, { hooks })
  const hasFactories = hooks.endsWith('-query')
  const send = hooks === 'swr' ? 'trigger' : 'mutate'
  const mistakes = listMistakes(send, hasFactories || hooks === 'swr', hasFactories)
  const sources = {
    'wrappers.ts': HEAD + WRAPPERS[hooks] + IN_ALL,
    ...Object.fromEntries(mistakes.map(([code], index) => [`mistake${index}.ts`, HEAD + code])),
  }

  test.each([5, 7] as const)(
    'on TypeScript %i, wrappers keep their types and errors name the fix',
    async (version) => {
      const errors = (await compile(root, sources, version)).split(/\n(?! )/)
      expect(errors.filter((text) => /^(wrappers|generated)/.test(text))).toEqual([])
      for (const [index, [code, hint]] of mistakes.entries()) {
        const own = errors.filter((text) => text.startsWith(`mistake${index}.ts`))
        expect.soft(own.join('\n'), code).toContain(hint)
      }
    },
  )
})

import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { PETS_SPEC } from '../support/pets.ts'

const CALLS = `
import { clearPets, createPet, getPet, listPets } from 'virtual:api'
import type { GetPetError, Invalid, Pet, Problem } from 'virtual:api'
import { ApiError, client, createClient } from 'virtual:api/client'
const input = { path: { id: 7 } }
declare const limit: number | undefined

const pet = await getPet(input, { signal: null, cache: 'no-store', apiClient: createClient() })
const raw = await getPet.raw(input)
same<[typeof pet, typeof raw.data], [Pet, Pet]>(true)
await Promise.all([listPets(), listPets({ query: { limit } }), clearPets(), clearPets({}, {})])
createPet.url()
getPet.key({ path: {} })
client.configure({ fetch, headers: { a: 'b' }, timeout: limit })
client.use((request, next, { operation }) => (operation.name ? next(request) : new Response()))

const { data, error } = await getPet.safe(input)
if (!error) same<typeof data, Pet>(true)
else if (error.status === 404) same<typeof error.body, Problem>(true)
else if (error.status === 503) same<typeof error.body, string>(true)
else if (error.status === 418) same<typeof error.body, unknown>(true)

declare const caught: unknown
if (getPet.isError(caught)) same<typeof caught, GetPetError>(true)
if (caught instanceof ApiError) same<typeof caught.body, unknown>(true)
if (createPet.isError(caught)) {
  if (caught.status === 422) same<typeof caught.body, Invalid>(true)
  if (caught.status === 500) same<typeof caught.body, Problem>(true)
  if (caught.status === 0) same<typeof caught.body, unknown>(true)
}

// @ts-expect-error the path is required
getPet()
// @ts-expect-error also in a URL
getPet.url({})
// @ts-expect-error only a hook can wait for a value
getPet({ path: { id: null } })
// @ts-expect-error an id is a number
getPet({ path: { id: '7' } })
// @ts-expect-error no such parameter
listPets({ query: { limt: 1 } })
// @ts-expect-error a parameter goes in its part
listPets({ limit: 1 })
// @ts-expect-error this takes no input
clearPets({ body: {} })
// @ts-expect-error no such option
getPet(input, { header: {} })
// @ts-expect-error there is no choice of media type
getPet(input, { mediaType: 'text/csv' })
`

const QUERIES = `
import { keepPreviousData, QueryClient, skipToken } from '@tanstack/react-query'
import { useQueries, useQuery, useSuspenseQueries, useSuspenseQuery } from '@tanstack/react-query'
import { getPetOptions, listPetsOptions, useFindLookalikes } from 'virtual:api'
import { useGetPet, useGetPetSuspense, useListPets, useListPetsSuspense } from 'virtual:api'
import type { GetPetError, Pet, Problem } from 'virtual:api'
const input = { path: { id: 7 } }
declare const id: number | null | undefined
declare const pet: Pet
declare const maybePet: Pet | undefined
declare function expectData<Result extends { data: unknown }>(result: Result): {
  is<Expected>(proof: Same<Result['data'], Expected>): void
}

expectData(useGetPet({ path: { id } })).is<Pet | undefined>(true)
expectData(useGetPet(id ? { path: { id } } : skipToken)).is<Pet | undefined>(true)
expectData(useGetPet(input, { select: (pet) => pet.name })).is<string | undefined>(true)
expectData(useGetPet(input, { initialData: pet })).is<Pet>(true)
expectData(useGetPet(input, { initialData: () => pet, select: (pet) => pet.id })).is<number>(true)
expectData(useGetPet(input, { initialData: () => maybePet })).is<Pet | undefined>(true)
expectData(useGetPet(input, { initialData: maybePet })).is<Pet | undefined>(true)
expectData(useListPets(undefined, { initialData: [] })).is<Pet[]>(true)
expectData(useListPets({}, { placeholderData: keepPreviousData })).is<Pet[] | undefined>(true)
expectData(useFindLookalikes({ body: { photo: new Blob() } })).is<Pet[] | undefined>(true)
expectData(useListPetsSuspense()).is<Pet[]>(true)

const { error } = useGetPet(input, {
  retry: (_, error) => error.status !== 404,
  refetchInterval: (query) => query.state.data?.id ?? false,
  request: { headers: { a: 'b' } },
})
same<typeof error, GetPetError | null>(true)
if (error?.status === 404) same<typeof error.body, Problem>(true)

const named = getPetOptions(input, { select: (pet) => pet.name })
expectData(useQuery(named)).is<string | undefined>(true)
expectData(useQuery({ ...getPetOptions(input), select: (pet) => pet.id })).is<number | undefined>(true)
expectData(useQuery(getPetOptions(input, { initialData: pet }))).is<Pet>(true)
expectData(useQuery(getPetOptions({ path: { id } }))).is<Pet | undefined>(true)
expectData(useSuspenseQuery(named)).is<string>(true)
expectData(useSuspenseQuery(listPetsOptions())).is<Pet[]>(true)
expectData(useSuspenseQueries({ queries: [named, listPetsOptions()] })[1]).is<Pet[]>(true)
const [one, all] = useQueries({ queries: [named, listPetsOptions(skipToken)] })
expectData(one).is<string | undefined>(true)
expectData(all).is<Pet[] | undefined>(true)
same<typeof one.error, GetPetError | null>(true)
for (const each of useQueries({ queries: [1, null].map((id) => getPetOptions({ path: { id } })) })) {
  expectData(each).is<Pet | undefined>(true)
}

const queryClient = new QueryClient()
const { queryKey } = getPetOptions(input)
expectData({ data: await queryClient.query(getPetOptions(input)) }).is<Pet>(true)
expectData({ data: await queryClient.ensureQueryData(getPetOptions(input)) }).is<Pet>(true)
const cached = queryClient.getQueryData(queryKey)
same<typeof cached, Pet | undefined>(true)
queryClient.setQueryData(queryKey, (old) => old && { ...old, name: 'Max' })

// @ts-expect-error the cache holds a pet
queryClient.setQueryData(queryKey, 'Max')
// @ts-expect-error the input is required
useGetPet()
// @ts-expect-error an id is a number
useGetPet({ path: { id: '7' } })
// @ts-expect-error no such parameter
useListPets({ query: { limt: 1 } })
// @ts-expect-error initial data is a pet
useGetPet(input, { initialData: 'Rex' })
// @ts-expect-error suspense cannot wait for a value
useGetPetSuspense({ path: { id } })
// @ts-expect-error nor be skipped
useSuspenseQuery(getPetOptions(skipToken))
`

const MUTATIONS = `
import { useMutation } from '@tanstack/react-query'
import { createPet, createPetOptions, useClearPets, useCreatePet } from 'virtual:api'
import type { CreatePetInput, Invalid, Pet } from 'virtual:api'
const input = { body: { name: 'Rex' } }

const create = useCreatePet({
  onMutate: ({ body }) => ({ previous: body.name }),
  onSuccess: (pet, variables) => same<[typeof pet, typeof variables], [Pet, CreatePetInput]>(true),
  onError(error, _, saved) {
    same<typeof saved, { previous: string } | undefined>(true)
    if (error.status === 422) same<typeof error.body, Invalid>(true)
  },
})
const created = await create.mutateAsync(input)
const viaOptions = await useMutation(createPetOptions()).mutateAsync(input)
const direct = await useMutation({ mutationFn: (variables: CreatePetInput) => createPet(variables) }).mutateAsync(input)
same<[typeof created, typeof viaOptions, typeof direct], [Pet, Pet, Pet]>(true)
useMutation({ mutationFn: createPet }).mutate(input)
useClearPets().mutate()
useClearPets().mutate(undefined, { onSuccess: (data) => same<typeof data, null>(true) })

// @ts-expect-error the body is required
create.mutate()
// @ts-expect-error a name is a string
create.mutate({ body: { name: 1 } })
`

test.each([5, 7] as const)('calls and hooks have their types on TypeScript %i', async (version) => {
  const operations = { findLookalikes: { as: 'query' } } as const
  const { root } = await generateFrom(PETS_SPEC, { operations })
  const sources = { 'calls.ts': CALLS, 'queries.ts': QUERIES, 'mutations.ts': MUTATIONS }
  expect(await compile(root, sources, version)).toBe('')
})

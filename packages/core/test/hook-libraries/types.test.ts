import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARIES } from '../../src/config/hook-libraries.ts'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { SPEC } from './spec.ts'

const HEAD = `import * as api from 'virtual:api'
import * as helpers from 'virtual:api/client'
type Pet = api.Pet
const one = { path: { id: 1 } }
// @ts-expect-error
api.useGetPet({ path: { id: 'one' } })
// @ts-expect-error
api.useGetPet()
api.useGetPet(null)
api.useListPets()
api.useGetPet({ path: { id: undefined } })
`

const IN_REACT = `
const { data, error } = api.useGetPet(one)
same<typeof data, Pet | undefined>(true)
if (error?.status === 404) same<typeof error.body.message, string>(true)
const status: number | undefined = api.useGetPet(one, { raw: true }).data?.status
const items: Pet[] = api.useWatchPetStream(one).items
const hasMore: boolean = api.useListPetsInfinite().hasNextPage
`

const IN_VUE = `
import { computed, ref } from 'vue'
const id = ref<number | null>(null)
api.useGetPet({ path: { id } })
api.useGetPet({ path: { id: () => id.value } })
api.useGetPet(computed(() => (id.value ? { path: { id: id.value } } : null)))
api.useGetPet(() => one)
// @ts-expect-error
api.useGetPet({ path: { id: ref('one') } })
const { data, error } = api.useGetPet(one)
const name: string | undefined = data.value?.name
// @ts-expect-error
data.value?.color
if (error.value?.status === 404) error.value.body.message satisfies string
const status: number | undefined = api.useGetPet(one, { raw: true }).data.value?.status
const items: Pet[] = api.useWatchPetStream({ path: { id } }).items.value
const first: Pet[] | undefined = api.useListPetsInfinite().data.value?.pages[0]?.items
const created: Pet = await api.useCreatePet({ onSuccess: (pet) => pet.name }).mutateAsync({ body: { name: 'A' } })
// @ts-expect-error
api.useCreatePet().mutate({ body: {} })
`

const USES = {
  swr: `${IN_REACT}
    api.useGetPet(false, { refreshInterval: 1, onSuccess: (pet) => pet.name })
    const loaded: Pet[] = [api.useGetPetSuspense(one).data, api.useGetPet(one, { fallbackData: { id: 1, name: 'A' } }).data]
    const first: Pet[] | undefined = api.useListPetsInfinite().data?.[0]?.items
    const { trigger } = api.useCreatePet({ invalidates: (pet) => [api.getPet.key({ path: { id: pet.id } })] })
    const created: Pet = await trigger({ body: { name: 'A' } })
    // @ts-expect-error
    trigger({ body: {} })`,
  react: `${IN_REACT}
    const first: Pet[] | undefined = api.useListPetsInfinite({}, { ttl: 1 }).data?.pages[0]?.items
    const { mutateAsync } = api.useUpdatePet({
      optimistic: ({ path, body }) => helpers.optimistic(api.getPet, { path }, (pet) => ({ ...pet, ...body })),
    })
    const updated: Pet = await mutateAsync({ ...one, body: { name: 'A' } })
    // @ts-expect-error
    helpers.optimistic(api.getPet, one, () => 'A')
    helpers.invalidate(api.listPets, api.getPet.key(one))`,
  'vue-query': `${IN_VUE}
    import { QueryClient, useInfiniteQuery, useMutation, useQuery } from '@tanstack/vue-query'
    const selected = api.useGetPet(one, { select: (pet) => pet.name, enabled: () => true, staleTime: ref(1) })
    same<typeof selected.data.value, string | undefined>(true)
    const fetched: Pet = await api.useGetPet(null, { lazy: true }).fetch(one)
    const awaited: Pet = (await api.useGetPetSuspense(one)).data.value
    const cached: Pet | undefined = new QueryClient().getQueryData(api.getPetOptions(one).queryKey)
    const asked: Pet = await new QueryClient().fetchQuery(api.getPetOptions(one, { staleTime: 1 }))
    const viaOptions: Pet | undefined = useQuery(api.getPetOptions(one)).data.value
    const pages: Pet[] | undefined = useInfiniteQuery(api.listPetsInfiniteOptions()).data.value?.pages[0]?.items
    useMutation(api.updatePetOptions({
      optimistic: ({ path, body }) => helpers.optimistic(api.getPetOptions({ path }), (pet) => ({ ...pet, ...body })),
    })).mutate({ ...one, body: { name: 'A' } })`,
  nuxt: `${IN_VUE}
    const picked = await api.useGetPet(one, { pick: ['name'], server: false, watch: false, key: 'a' })
    same<typeof picked.data.value, Pick<Pet, 'name'> | null | undefined>(true)
    const shaped = api.useGetPet(one, { transform: (pet) => pet.name, default: () => '', onError: (error) => error.status })
    same<typeof shaped.data.value, string>(true)
    // @ts-expect-error
    api.useGetPet(one, { pick: ['color'] })
    helpers.useApiClient().configure({ timeout: 1 })`,
}

describe.each(Object.entries(USES) as [keyof typeof USES, string][])('%s', async (hooks, use) => {
  const { root, files } = await generateFrom(SPEC, { hooks })

  test.each([5, 7] as const)(
    'has its types on TypeScript %i',
    { timeout: 180_000 },
    async (version) => {
      const errors = (await compile(root, { 'use.ts': HEAD + use }, version)).split(/\n(?! )/)
      // Vue Query's own declarations do not pass `exactOptionalPropertyTypes`.
      expect(errors.filter((text) => text && !/^\S+@tanstack\/vue-query\//.test(text))).toEqual([])
    },
  )

  test('imports only its own library', () => {
    const specifiers = files.flatMap(({ content }) =>
      [
        ...content
          .replace(/^ *\*.*$/gm, '')
          .matchAll(/(?:from |import\()['"]((?:@[\w-]+\/)?\w[\w-]*)/g),
      ].map(([, name]) => name),
    )
    const { package: own, peers = {} } = HOOK_LIBRARIES[hooks]
    expect([...new Set(specifiers)].sort()).toEqual([own, ...Object.keys(peers)].sort())
  })
})

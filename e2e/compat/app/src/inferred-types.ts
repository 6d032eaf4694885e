// Nothing here has a written type, so the compiler has to name each one in a declaration file.
// It can do so only while the generated folder exports every type that these are made of.
import * as api from 'virtual:api'
import * as helpers from 'virtual:api/client'
import * as mocks from 'virtual:api/mocks'
import * as msw from 'virtual:api/msw'
import * as paths from 'virtual:api/paths'
import { createProxy } from 'virtual:api/proxy'
import * as zod from 'virtual:api/zod'
import * as nuxt from 'virtual:nuxt'
import * as nuxtHelpers from 'virtual:nuxt/client'
import * as react from 'virtual:react'
import * as reactHelpers from 'virtual:react/client'
import * as swr from 'virtual:swr'
import * as toys from 'virtual:toys'
import * as vue from 'virtual:vue'
import * as vueHelpers from 'virtual:vue/client'

const rex = { path: { id: 1 } }

// A spread makes the compiler write out the type of each export.
export const operations = [{ ...api }, { ...swr }, { ...react }, { ...vue }, { ...nuxt }] as const
export const clients = [{ ...helpers }, { ...reactHelpers }, { ...nuxtHelpers }] as const
export const modules = [{ ...mocks }, { ...msw }, { ...paths }, { ...zod }, { ...toys }] as const

// The release cannot name a whole result of these factories, so only its members are promised.
const petQuery = api.getPetOptions(rex)
export const queryKey = petQuery.queryKey
export const queryFn = petQuery.queryFn
export const rawKey = api.getPetOptions(rex, { raw: true }).queryKey
export const infiniteKey = api.listPetsInfiniteOptions().queryKey

export const petMutation = api.createPetOptions()
export const petKey = api.getPet.key(rex)
export const { raw, safe, request, url, key, isError } = api.getPet
export const rawResult = api.getPet.raw(rex)
export const safeResult = api.getPet.safe(rex)
export const graphqlResult = toys.toy.safe({ body: { id: '1' } })
export const events = api.watchPetStream(rex)

export const apiClient = helpers.createClient()
export const { configure, use } = apiClient
export const retrying = helpers.retry()
export const refreshing = helpers.refreshAuth({ refresh: () => api.renewToken() })
export const progress = helpers.withProgress(() => {})
export const photo = helpers.download(api.getPhoto, rex)
export const edits = [
  helpers.optimistic(petQuery, (pet) => pet),
  reactHelpers.optimistic(react.getPet, rex, (pet) => pet),
  vueHelpers.optimistic(vue.getPetOptions(rex), (pet) => pet),
] as const

export const proxy = createProxy({ target: undefined })
export const { GET, handler } = proxy
export const missingPet = msw.override.getPet({ status: 404 })
export const NameSchema = zod.PetSchema.pick({ name: true })

export const useReactQuery = () => ({
  query: api.useGetPet(rex),
  raw: api.useGetPet(rex, { raw: true }),
  suspense: api.useGetPetSuspense(rex),
  infinite: api.useListPetsInfinite(),
  mutation: api.useCreatePet(),
  form: helpers.useFormAction(api.createPetOptions),
  stream: api.useWatchPetStream(rex),
  chat: api.useCreateChatStream(),
})

export const useSwr = () => ({
  query: swr.useGetPet(rex),
  raw: swr.useGetPet(rex, { raw: true }),
  suspense: swr.useGetPetSuspense(rex),
  infinite: swr.useListPetsInfinite(),
  mutation: swr.useCreatePet(),
  stream: swr.useWatchPetStream(rex),
})

export const useReact = () => ({
  query: react.useGetPet(rex),
  raw: react.useGetPet(rex, { raw: true }),
  infinite: react.useListPetsInfinite(),
  mutation: react.useCreatePet(),
  stream: react.useWatchPetStream(rex),
})

export const useVueQuery = () => ({
  options: vue.getPetOptions(rex),
  infiniteOptions: vue.listPetsInfiniteOptions(),
  mutationOptions: vue.createPetOptions(),
  // The same holds for the whole result of this hook.
  query: vue.useGetPet(rex).data,
  lazy: vue.useGetPet(null, { lazy: true }).fetch,
  suspense: vue.useGetPetSuspense(rex),
  infinite: vue.useListPetsInfinite(),
  mutation: vue.useCreatePet(),
  stream: vue.useWatchPetStream(rex),
  chat: vue.useCreateChatStream(),
})

export const useNuxt = () => ({
  client: nuxtHelpers.useApiClient(),
  query: nuxt.useGetPet(rex),
  picked: nuxt.useGetPet(rex, { pick: ['name'] }),
  infinite: nuxt.useListPetsInfinite(),
  mutation: nuxt.useCreatePet(),
  stream: nuxt.useWatchPetStream(rex),
})

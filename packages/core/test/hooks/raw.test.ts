import '../support/dom.ts'
import { expect, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import { PETS_SPEC, REX, SEVEN } from '../support/pets.ts'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'

const { api, root, server } = await serve(PETS_SPEC)
server.handler = ({ url }, response) =>
  sendJson(response.setHeader('X-Total', '3'), REX, url === '/pets/404' ? 404 : 200)

const RESULT = {
  data: REX,
  status: 200,
  statusText: 'OK',
  headers: expect.objectContaining({ 'x-total': '3' }),
}

test.each(['useGetPet', 'useGetPetSuspense'])(
  '%s caches a raw result as plain data, beside the usual one',
  async (hook) => {
    const { result, keys } = mount(() => [api[hook](SEVEN, { raw: true }), api[hook](SEVEN)])
    await until(() => expect(result.current).toMatchObject([{ data: RESULT }, { data: REX }]))
    const { data } = result.current[0]
    expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data)
    expect(keys()).toEqual([[...api.getPet.key(SEVEN), 'raw'], api.getPet.key(SEVEN)])
  },
)

test('a raw query fails as any other does', async () => {
  const { result } = mount(() => api.useGetPet({ path: { id: 404 } }, { raw: true }))
  await until(() => expect(result.current.error).toMatchObject({ status: 404 }))
})

test('a raw mutation passes its result to the callbacks, and invalidates raw queries', async () => {
  const onSuccess = vi.fn()
  const { result } = mount(() => ({
    pets: api.useListPets({}, { raw: true }),
    create: api.useCreatePet({ raw: true, onSuccess }),
  }))
  await until(() => expect(result.current.pets.isSuccess).toBe(true))
  server.requests.length = 0
  expect(await act(() => result.current.create.mutateAsync({ body: REX }))).toEqual(RESULT)
  expect(onSuccess.mock.calls[0]?.[0]).toEqual(RESULT)
  await until(() => expect(server.requests).toMatchObject([{ method: 'POST' }, { method: 'GET' }]))
})

const TYPES = `
import { useQuery, useSuspenseQuery } from '@tanstack/react-query'
import { createPetOptions, getPetOptions, type Pet, useCreatePet, useGetPet, useGetPetSuspense, useListPets } from 'virtual:api'
const input = { path: { id: 7 } }

const total = useListPets(undefined, { raw: true, select: ({ headers }) => headers['x-total'] }).data
same<typeof total, string | undefined>(true)
const pets = [
  useGetPet(input, { raw: true }).data!.data,
  useGetPetSuspense(input, { raw: true }).data.data,
  useSuspenseQuery(getPetOptions(input, { raw: true })).data.data,
  useQuery(getPetOptions({ path: { id: null } }, { raw: true })).data!.data,
  (await useCreatePet({ raw: true }).mutateAsync({ body: { name: '' } })).data,
  useGetPet(input, { raw: false }).data!,
  useCreatePet({ raw: false }).data!,
]
same<typeof pets, Pet[]>(true)

const unsure = { raw: Math.random() > 0.5, staleTime: 1 }
// @ts-expect-error the data's type would be unknown
useGetPet(input, unsure)
const unsureCall = { raw: unsure.raw, retry: 1 }
// @ts-expect-error so would a mutation's
useCreatePet(unsureCall)
// @ts-expect-error and that of its options
createPetOptions(unsureCall)
`

test.each([5, 7] as const)('raw results are typed on TypeScript %i', async (version) => {
  expect(await compile(root, { 'raw.ts': TYPES }, version)).toBe('')
})

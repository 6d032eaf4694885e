import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'
import { FILES_SPEC } from './spec.ts'

const SOURCE = `
import axios from 'axios'
import * as api from 'virtual:api'
import { client, download, fromAxios, useFormAction, withProgress } from 'virtual:api/client'
const path = { id: 7 }

const progress = withProgress(({ loaded }) => same<typeof loaded, number>(true))
await api.uploadPhoto({ path }, progress)
api.useUploadPhoto({ request: { ...progress, credentials: 'include' } })
client.configure({ fetch: fromAxios(axios) })
client.configure({ fetch: fromAxios(axios.create()) })

const file = await download(api.getPhoto, { path })
same<typeof file, File>(true)
download(api.listPets)
download(api.getFile, { path: { name: 'a' } }, { mediaType: 'text/csv', fileName: 'a.csv' })
// @ts-expect-error the path is required
download(api.getPhoto)
// @ts-expect-error an id is a number
download(api.getPhoto, { path: { id: '7' } })

const { action, data, error } = useFormAction(api.createPetOptions, {
  input: { body: {} },
  onMutate: () => 1,
  onSuccess(pet, input, result) {
    same<[typeof pet, typeof input, typeof result], [api.Pet, api.CreatePetInput, number]>(true)
  },
})
same<[typeof data, typeof error], [api.Pet | undefined, api.CreatePetError | null]>(true)
action satisfies import('react').ComponentProps<'form'>['action']
useFormAction(api.createPetOptions)
useFormAction(api.clearPetsOptions)
useFormAction(api.uploadPhotoOptions, { input: { path }, request: progress })
// @ts-expect-error a form does not provide the path
useFormAction(api.uploadPhotoOptions)
// @ts-expect-error a name is a string
useFormAction(api.createPetOptions, { input: { body: { name: 1 } } })
// @ts-expect-error a query cannot be an action
useFormAction(api.listPetsOptions)
`

test.each([5, 7] as const)(
  'the helpers are typed by the operation on TypeScript %i',
  async (version) => {
    const { root } = await generateFrom(FILES_SPEC)
    expect(await compile(root, { 'main.ts': SOURCE }, version)).toBe('')
  },
)

test('without hooks, the client has the helpers that need no React', async () => {
  const { load } = await generateFrom(FILES_SPEC, { hooks: false })
  const names = Object.keys(await load('client.js'))
  expect(names).toEqual(expect.arrayContaining(['download', 'fromAxios', 'withProgress']))
  expect(names).not.toContain('useFormAction')
})

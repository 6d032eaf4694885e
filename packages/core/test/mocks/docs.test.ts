import '../support/dom.ts'
import { act, renderHook } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { PETS_SPEC, SEVEN } from '../support/pets.ts'
import { catchError, serve } from '../support/wire.ts'

const project = await serve(PETS_SPEC, { zod: true, mocks: true })
const samples = readSamples(['zod', 'mocks'], project)

test('the samples compile', async () => {
  expect(await samples.compile()).toBe('')
})

test('the samples do what the pages say', async () => {
  const { error, usePetForm, rex, litter, seven, server } = await samples.run()
  expect(error.issues).toMatchObject([{ path: ['name'] }])
  expect([rex.name, seven.id]).toEqual(['Rex', 7])
  expect(new Set(litter.map(({ id }: { id: number }) => id)).size).toBe(3)

  const { result, unmount } = renderHook(usePetForm)
  expect(await act(() => result.current.trigger())).toBe(false)
  result.current.setValue('name', 'Rex')
  expect(await act(() => result.current.trigger())).toBe(true)
  unmount()

  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  const { client } = await project.load('client.js')
  client.configure({ fetch: undefined, baseUrl: project.server.url })
  expect((await catchError(project.api.getPet(SEVEN))).body).toEqual({ message: 'No such pet' })
})

import '../support/dom.ts'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { renderHook } from '@testing-library/react'
import { createElement, type ReactNode } from 'react'
import { expect, test } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { PETS_SPEC, REX } from '../support/pets.ts'
import { act, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'

const project = await serve(PETS_SPEC)
const { server } = project
server.handler = ({ headers }, response) =>
  sendJson(response, { ...REX, name: headers.authorization })
const sample = await readSamples(['hooks'], project).run()

test('the samples follow a token function in React context, and its user', async () => {
  const client = new QueryClient({ defaultOptions: { queries: { notifyOnChangeProps: 'all' } } })
  let value = { userId: 'ann', getToken: async () => 'first' }
  const wrapper = ({ children }: { children: ReactNode }) =>
    createElement(
      QueryClientProvider,
      { client },
      createElement(
        sample.Session.Provider,
        { value },
        createElement(sample.SessionApi, {}, children),
      ),
    )
  const { result, rerender } = renderHook(
    () => [sample.usePet(2), sample.useFirstPet(), ...sample.usePets([3])],
    { wrapper },
  )
  const readNames = () => result.current.map(({ data }) => data?.name)
  const shows = (token: string) =>
    until(() => expect(readNames()).toEqual(Array(3).fill(`Bearer ${token}`)))
  await shows('first')

  value = { userId: 'ann', getToken: async () => 'renewed' }
  rerender()
  await act(() => client.invalidateQueries())
  await shows('renewed')

  value = { userId: 'bob', getToken: async () => 'other' }
  rerender()
  expect(readNames()).toEqual([undefined, undefined, undefined])
  await shows('other')
})

test("the sample's regional client has its own key", () => {
  const request = { apiClient: sample.createRegionClient('eu', server.url) }
  const input = { path: { id: 1 } }
  const { queryKey } = project.api.getPetOptions(input, { request })
  expect(queryKey).toEqual(['api', 'getPet', input, 'scope', 'eu'])
})

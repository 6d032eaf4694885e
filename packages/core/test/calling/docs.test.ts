import '../support/dom.ts'
import { expect, test, vi } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { PETS_SPEC, REX } from '../support/pets.ts'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { arrayOf, contentOf, pathsOf, STRING, serve } from '../support/wire.ts'

const exported = contentOf({
  'application/json': arrayOf({ $ref: '#/components/schemas/Pet' }),
  'text/csv': STRING,
})
const paths = {
  ...PETS_SPEC.paths,
  ...pathsOf('get', { exportPets: { responses: { 200: exported } } }),
}
const project = await serve({ ...PETS_SPEC, paths }, { paths: true })
const { api, server, load } = project
const samples = readSamples(['calling', 'hooks'], project)

test('the samples of the docs compile', async () => {
  expect(await samples.compile()).toBe('')
})

test('the samples of the docs run', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  server.handler = (_, response) => sendJson(response.setHeader('x-total-count', '3'), REX)
  const { default: setup, ...sample } = await samples.run()
  expect(log.mock.calls).toEqual([['Rex']])

  const { client } = await load('client.js')
  setup(client)
  await sample.petsOf('token')
  expect(server.requests.at(-1)?.headers.authorization).toBe('Bearer token')
  expect(await sample.nameOf(7, server.url)).toBe('Rex')
  const { result, unmount } = mount(() => [
    sample.useAddPet(),
    sample.usePetName(7),
    sample.usePetCount(),
  ])
  await until(() => expect(result.current.slice(1)).toEqual(['Rex', '3']))
  act(() => result.current[0]('Max'))
  await until(() => expect(server.requests.map(({ body }) => body)).toContain('{"name":"Max"}'))
  unmount()

  client.use(sample.unwrap)
  server.handler = (_, response) => sendJson(response, { data: [REX] })
  expect(await api.listPets()).toEqual([REX])
})

import '../support/dom.ts'
import { readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { expect, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import { writeFiles } from '../support/folders.ts'
import { PETS_SPEC, REX } from '../support/pets.ts'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { arrayOf, contentOf, pathsOf, STRING, serve } from '../support/wire.ts'

const samples = ['calling', 'hooks']
  .map((page) => readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), 'utf8'))
  .flatMap((text) => [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code = '']) => code))

const exported = contentOf({
  'application/json': arrayOf({ $ref: '#/components/schemas/Pet' }),
  'text/csv': STRING,
})
const { root, server, load } = await serve({
  ...PETS_SPEC,
  paths: {
    ...PETS_SPEC.paths,
    ...pathsOf('get', { exportPets: { responses: { 200: exported } } }),
  },
})

test('the samples of the docs compile', async () => {
  const sources = Object.fromEntries(samples.map((code, index) => [`sample${index}.ts`, code]))
  expect(await compile(root, sources)).toBe('')
})

test('the samples of the docs run', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  server.handler = (_, response) => sendJson(response, REX)
  const modules = []
  for (const [index, sample] of samples.entries()) {
    const { code } = await transform(sample, { loader: 'ts' })
    const local = code.replace(
      /virtual:api(?:\/(\w+))?/g,
      (_, name = 'index') => `./generated/api/${name}.js`,
    )
    writeFiles(root, { [`sample${index}.mjs`]: local })
    modules.push(await load(`../../sample${index}.mjs`))
  }
  const { petsOf, default: setup, usePetName, useAddPet } = Object.assign({}, ...modules)
  expect(log.mock.calls).toEqual([['Rex']])

  setup((await load('client.js')).client)
  await petsOf('token')
  expect(server.requests.at(-1)?.headers.authorization).toBe('Bearer token')
  const { result } = mount(() => [usePetName(7), useAddPet()])
  await until(() => expect(result.current[0]).toBe('Rex'))
  act(() => result.current[1]('Max'))
  await until(() => expect(server.requests.at(-1)?.body).toBe('{"name":"Max"}'))
})

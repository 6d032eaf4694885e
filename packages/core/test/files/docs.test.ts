import '../support/dom.ts'
import { readFileSync } from 'node:fs'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { render } from '@testing-library/react'
import { transform } from 'esbuild'
import { createElement } from 'react'
import { expect, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import { writeFiles } from '../support/folders.ts'
import { REX, SEVEN } from '../support/pets.ts'
import { act, mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import { serve } from '../support/wire.ts'
import { FILES_SPEC } from './spec.ts'

const readSamples = (page: string) =>
  [
    ...readFileSync(new URL(`../../../../docs/${page}.md`, import.meta.url), 'utf8').matchAll(
      /^```tsx?\n(.*?)^```/gms,
    ),
  ].map(([, code = ''], index) => [`${page}${index}`, code] as const)

const [files, clients] = [readSamples('files-and-forms'), readSamples('other-clients')]
const { api, root, server, load, sent } = await serve(FILES_SPEC)
server.handler = (_, response) => sendJson(response, REX)

async function run([name, sample]: readonly [string, string]) {
  const { code } = await transform(sample, { loader: 'tsx', jsx: 'automatic' })
  const local = code.replace(
    /virtual:api(?:\/(\w+))?/g,
    (_, module = 'index') => `./generated/api/${module}.js`,
  )
  writeFiles(root, { [`${name}.mjs`]: local })
  return load(`../../${name}.mjs`)
}

test('the samples compile', async () => {
  const sources = [...files, ...clients].map(([name, code]) => [`${name}.tsx`, code])
  expect(await compile(root, Object.fromEntries(sources))).toBe('')
})

test('the samples of files and forms run', async () => {
  const { usePhotoUpload, savePhoto, NewPet } = Object.assign(
    {},
    ...(await Promise.all(files.map(run))),
  )
  const { result } = mount(() => usePhotoUpload(7))
  await act(() => result.current.upload(new File(['png'], 'rex.png')))
  await until(() => expect(result.current.fraction).toBe(1))
  expect((await savePhoto(7)).name).toBe('getPhoto.json')

  const client = new QueryClient()
  const { container } = render(
    createElement(QueryClientProvider, { client }, createElement(NewPet)),
  )
  // React reads a form with the page's FormData, which Node's FormData cannot replace.
  vi.stubGlobal('FormData', window.FormData)
  server.handler = (_, response) => sendJson(response, { fields: ['name'] }, 422)
  const input = container.querySelector('input')
  Object.assign(input ?? {}, { value: 'Rex' })
  act(() => container.querySelector('button')?.click())
  await until(() => expect(container.textContent).toContain('Check name'))
  await until(() => expect(input?.defaultValue).toBe('Rex'))
  expect(server.requests.at(-1)?.body).toBe('{"name":"Rex"}')
})

test.each(clients)('the sample %s sends its header', async (...sample) => {
  server.handler = (_, response) => sendJson(response, REX)
  ;(await load('client.js')).client.configure({ fetch: undefined })
  await run(sample)
  expect((await sent(api.getPet(SEVEN))).headers['x-team']).toBe('shelter')
})

import { execFileSync } from 'node:child_process'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { build } from 'esbuild'
import { createElement, Suspense } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { writeFiles } from '../support/folders.ts'
import { generateFrom, generateIn } from '../support/generate.ts'
import { sendJson, startServer } from '../support/server.ts'
import { byId, SPEC } from './spec.ts'

test('visitors who are rendered at the same time each get their own data', async () => {
  const visitors = ['ann', 'bob', 'cy']
  const held: (() => void)[] = []
  const server = await startServer(({ headers }, response) => {
    held.unshift(() => sendJson(response, { id: 1, name: headers.authorization }))
    if (held.length === visitors.length) for (const respond of held) respond()
  })
  const { load } = await generateFrom(SPEC, { baseUrl: server.url })
  const [{ useGetPetSuspense }, { createClient }] = [await load(), await load('client.js')]
  const { ApiProvider } = await load('provider.js')
  const Pet = () => createElement('p', {}, useGetPetSuspense(byId(1)).data.name)

  async function render(authorization: string) {
    const client = createClient({ headers: { authorization } })
    const page = createElement(
      ApiProvider,
      { client },
      createElement(Suspense, {}, createElement(Pet)),
    )
    const app = createElement(QueryClientProvider, { client: new QueryClient() }, page)
    const stream = new PassThrough()
    const { pipe } = renderToPipeableStream(app, { onAllReady: () => pipe(stream) })
    return (await text(stream)).match(/(?<=<p>)\w+/g)
  }
  expect(await Promise.all(visitors.map(render))).toEqual([['ann'], ['bob'], ['cy']])
})

test.each(['react-query', 'swr', 'react', 'vue-query'] as const)(
  'with %s, an app that does not import the provider bundles none of it',
  async (hooks) => {
    const { output } = await generateFrom(SPEC, { hooks })
    const { outputFiles } = await build({
      stdin: {
        contents: "export * from './index.js'; export * from './client.js'",
        resolveDir: output,
      },
      external: ['@tanstack/*', 'react', 'swr', '#swr-mutation', 'vue'],
      format: 'esm',
      bundle: true,
      minify: true,
      write: false,
    })
    expect(outputFiles[0]?.text).toContain('getPet')
    expect(outputFiles[0]?.text).not.toMatch(/createContext|ApiProvider/)
  },
)

test('the `setup` module may import the provider', async () => {
  const { root } = await generateFrom(SPEC)
  writeFiles(root, { 'setup.mjs': "import './generated/api/provider.js'\nexport default () => {}" })
  await generateIn(root, { setup: 'setup.mjs' })
  const code = "console.log((await import('./generated/api/index.js')).listPets.url())"
  const args = ['--input-type=module', '--eval', code]
  expect(execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })).toBe('/pets\n')
})

test('a package exports the provider', async () => {
  const { read } = await generateFrom(SPEC, { package: { name: 'pets', version: '1.0.0' } })
  const { exports, files } = JSON.parse(read('package.json'))
  expect(exports['./provider']).toEqual({ types: './provider.d.ts', default: './provider.js' })
  expect(files).toContain('provider.js')
})

test.each(['nuxt', false] as const)('with hooks: %s, there is no provider', async (hooks) => {
  const { files } = await generateFrom(SPEC, { hooks })
  expect(files.filter(({ path }) => path.startsWith('provider'))).toEqual([])
})

test.each(['provider.js', 'provider.tsx'])("it gives way to an emitter's %s", async (path) => {
  const emitters = [{ name: 'own', emit: () => [{ path, content: 'export const own = 1' }] }]
  const { files, read } = await generateFrom(SPEC, { emitters })
  expect(files.map((file) => file.path).filter((name) => name.includes('provider'))).toEqual([path])
  expect(read(path)).toContain('export const own')
})

const HEAD = `import { client, createClient } from 'virtual:api/client'
import { ApiProvider, useApiClient } from 'virtual:api/provider'
const east = createClient({ scope: 'east' })
// @ts-expect-error a scope is fixed when the client is created
client.configure({ scope: 'east' })
`
const USES = {
  react: `export const page = <ApiProvider client={east}><p /></ApiProvider>
    same<ReturnType<typeof useApiClient>, typeof client>(true)
    // @ts-expect-error
    export const withoutClient = <ApiProvider />`,
  'vue-query': `import { h } from 'vue'
    h(ApiProvider, { client: east }, () => h('p'))
    same<ReturnType<typeof useApiClient>['value'], typeof client>(true)
    // @ts-expect-error
    h(ApiProvider, { client: 'east' })`,
}

test.each(['react', 'vue-query'] as const)('with %s, the provider is typed', async (hooks) => {
  const { root } = await generateFrom(SPEC, { hooks })
  expect(await compile(root, { 'use.tsx': HEAD + USES[hooks] })).not.toMatch(/^(use|generated)/m)
})

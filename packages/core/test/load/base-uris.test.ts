import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { createDocument, expectErrors, generateIn } from '../support/generate.ts'
import { sendJson, startServer } from '../support/server.ts'

/** A document whose schema `All` has a property for each reference. */
function createSpec(parts: object, refs: string[], schemas: object = {}) {
  const properties = Object.fromEntries(refs.map(($ref, index) => [`p${index}`, { $ref }]))
  const All = { required: Object.keys(properties), properties }
  const paths = { '/notes': { get: { operationId: 'getNotes' } } }
  return createDocument({ ...parts, paths, components: { schemas: { All, ...schemas } } })
}

/** Checks that the references lead to the constants 0, 1, 2 and so on. */
async function expectTargets(root: string, count: number, input?: string) {
  const api = await generateIn(root, { input, zod: true })
  const { AllSchema } = await api.load('zod.js')
  const createValue = (wrongAt: number) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`p${n}`, n === wrongAt ? 'x' : n]))
  expect(api.warnings).toEqual([])
  expect(AllSchema.safeParse(createValue(-1)).error).toBeUndefined()
  for (let n = 0; n < count; n++) expect(AllSchema.safeParse(createValue(n)).success).toBe(false)
  return api
}

function serveFiles(files: Record<string, object>) {
  return startServer(({ url }, response) =>
    sendJson(response, files[url] ?? {}, files[url] ? 200 : 404),
  )
}

test('a relative $self is the base of the references', async () => {
  const refs = ['openapi#/components/schemas/Note', 'Tag.json', 'Old.json']
  const root = makeProject({
    'openapi.json': createSpec({ $self: 'api/openapi' }, refs, { Note: { const: 0 } }),
    'api/Tag.json': { const: 1 },
    'Tag.json': { const: 'next to the file, but not to its $self' },
    'Old.json': { const: 2 },
  })
  await expectTargets(root, 3)
})

test('nothing is fetched for a URI that a file claims, in whatever order they are read', async () => {
  const { url, requests } = await serveFiles({})
  const refs = [
    `${url}/v1/openapi#/components/schemas/Note`,
    `${url}/elsewhere/late#/components/schemas/Late`,
    'shared/common#/components/schemas/Common',
    `${url}/v1/schemas/Size.json`,
    'parts.json#/components/schemas/Back',
    'parts.json#part',
  ]
  const root = makeProject({
    'openapi.json': createSpec({ $self: `${url}/v1/openapi` }, refs, {
      Note: { const: 0 },
      Four: { const: 4 },
    }),
    'shared/common.json': {
      $self: `${url}/v1/shared/common`,
      components: { schemas: { Common: { const: 2 } } },
    },
    'schemas/Size.json': { $id: `${url}/v1/schemas/Size.json`, const: 3 },
    'parts.json': {
      $self: `${url}/elsewhere/late`,
      components: {
        schemas: {
          Late: { const: 1 },
          Back: { $ref: '../v1/openapi#/components/schemas/Four' },
          Part: { $anchor: 'part', const: 5 },
        },
      },
    },
  })
  await expectTargets(root, 6)
  expect(requests).toEqual([])
})

test('what is not nearby is fetched from where $self or $id says', async () => {
  const { url, requests } = await serveFiles({
    '/v1/Zero.json': { const: 0 },
    '/ids/One.json': { const: 1 },
    '/v1/Two.json': { const: 2 },
  })
  const refs = ['Zero.json', '#/components/schemas/Alias', `${url}/v1/Two.json`]
  const root = makeProject({
    'openapi.json': createSpec({ $self: `${url}/v1/openapi` }, refs, {
      Alias: { $id: '../ids/alias', $ref: 'One.json' },
    }),
    'Two.json': { const: 'a file that does not claim the URI' },
  })
  await expectTargets(root, 3)
  expect(requests).toHaveLength(3)
})

test('an $id in an example names nothing', async () => {
  const root = makeProject({
    'openapi.json': createSpec({}, ['Zero.json'], { Other: { example: { $id: 'Zero.json' } } }),
    'Zero.json': { const: 0 },
  })
  await expectTargets(root, 1)
})

test('an $id with a fragment is an anchor of the schema around it', async () => {
  const $defs = { a: { $id: '#a', const: 1 }, b: { $id: 'zero#b', const: 2 } }
  const spec = createSpec({}, ['zero', 'zero#a', 'zero#b'], {
    Zero: { $id: 'zero#', const: 0, $defs },
  })
  await expectTargets(makeProject({ 'openapi.json': spec }), 3)
})

test('servers resolve against where the spec was served, and not its $self', async () => {
  const other = await serveFiles({})
  const parts = { $self: `${other.url}/v9/openapi`, servers: [{ url: './api' }] }
  const server = await serveFiles({
    '/shop/openapi.json': createSpec(parts, ['Zero.json']),
    '/shop/Zero.json': { const: 0 },
    '/shop/api/notes': {},
  })
  const api = await expectTargets(makeProject(), 1, `${server.url}/shop/openapi.json`)
  await (await api.load()).getNotes()
  expect(server.requests.at(-1)?.url).toBe('/shop/api/notes')
  expect(other.requests).toEqual([])
})

test.each(['$self', '$id'])('a remote spec cannot reach a local file with %s', async (keyword) => {
  const root = makeProject({ 'Local.json': { const: 0 } })
  const base = { [keyword]: pathToFileURL(`${root}/openapi.json`).href }
  const { url } = await serveFiles({ '/openapi.json': createSpec(base, ['Local.json']) })
  const errors = await expectErrors(generateIn(root, { input: `${url}/openapi.json` }))
  expect(errors).toMatchObject([{ message: expect.stringContaining('Local.json') }])
})

test('a remote file cannot pose as a local one', async () => {
  const files: Record<string, object> = {}
  const { url } = await serveFiles(files)
  const root = makeProject({ 'openapi.json': createSpec({}, [`${url}/Zero.json`, 'Missing.json']) })
  files['/Zero.json'] = { $id: pathToFileURL(`${root}/Missing.json`).href, const: 0 }
  expect(await expectErrors(generateIn(root))).toMatchObject([{ code: 'broken-ref' }])
})

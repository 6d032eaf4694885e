import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, test } from 'vitest'
import { appShowing, entryWith, makeApp, openApp } from '../support/page.ts'

const specWith = (schema: string, servers = '[]') => `openapi: 3.1.0
info: { title: Test, version: '1' }
servers: [{ url: /v1 }]
paths:
  /pets:
    get:
      operationId: listPets
      servers: ${servers}
      responses:
        '200': { description: OK, content: { application/json: { schema: ${schema} } } }`

const SERVED = { options: { mocks: { serve: true } } }

test('a changed schema is validated against at once, with state kept', async () => {
  const imports = "import { useListPets } from 'virtual:api'"
  const shown = 'useListPets({}, { retry: false }).error?.kind ?? "fine"'
  const project = makeApp({
    'openapi.yaml': specWith('{ type: string }'),
    'src/App.jsx': appShowing(shown, imports),
  })
  const app = await openApp(project, { options: { zod: { validate: 'response' } } })
  await app.shows('fine')
  const expectStateKept = await app.holdState()
  project.save(specWith('{ type: integer }'))
  await app.shows('validation')
  project.save(specWith('{ type: string }'))
  await app.shows('fine')
  await expectStateKept()
})

test('the dev server answers from the latest spec, whatever base URL the app sets', async () => {
  const project = makeApp({
    'openapi.yaml': specWith('{ const: one }'),
    'src/main.jsx': entryWith(
      "import { client } from 'virtual:api/client'\nclient.configure({ baseUrl: '/v2' })",
    ),
  })
  const app = await openApp(project, SERVED)
  await app.shows('one')
  const expectStateKept = await app.holdState()
  project.save(specWith('{ const: two }'))
  await app.shows('two')
  project.save(specWith('{ const: three }', '[{ url: /v3 }]'))
  await app.shows('three')
  await expectStateKept()
  expect(project.generated('client.js')).not.toContain('@mocks')
})

test('a request that is given up shows no overlay', async () => {
  const app = await openApp(makeApp({ 'openapi.yaml': specWith('{ const: one }') }), SERVED)
  await app.shows('one')
  const { port } = new URL(app.url)
  const socket = connect(Number(port), '127.0.0.1')
  socket.end(`GET /@mocks/api/pets HTTP/1.1\r\nHost: 127.0.0.1:${port}\r\n\r\n`)
  await once(socket.resume(), 'close')
  expect(await app.fetchText('/@mocks/api/pets')).toBe('"one"')
  expect(app.log.join()).not.toContain('error')
})

test('code that the dev server renders gets the mocks too', async () => {
  const { server } = await openApp(makeApp({ 'openapi.yaml': specWith('{ const: one }') }), SERVED)
  expect(await (await server.ssrLoadModule('virtual:api')).listPets()).toBe('one')
})

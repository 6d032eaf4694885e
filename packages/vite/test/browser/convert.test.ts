import { markDocument } from '@openapi-hooks/browser'
import type { Plugin } from 'vite'
import { expect, test } from 'vitest'
import { appShowing, entryWith, makeApp, openApp } from '../support/page.ts'

const createSpec = (format: string) => `openapi: 3.1.0
info: { title: Test, version: '1' }
servers: [{ url: /v1 }]
paths:
  /clock:
    get:
      operationId: getClock
      responses:
        '200':
          description: OK
          content: { application/json: { schema: { $ref: '#/components/schemas/Clock' } } }
components:
  schemas:
    Clock:
      type: object
      properties:
        set_at: { type: string, format: ${format} }
`

const createFormat = (name: string) => `class ${name} {}
export const decode = (text) => Object.assign(new ${name}(), { text })
export const encode = ({ text }) => text`

async function openClock(format: string) {
  const project = makeApp({
    'openapi.yaml': createSpec(format),
    'src/stamp.js': createFormat('Stamp'),
    'src/main.jsx': entryWith("import { getClock } from 'virtual:api'\nwindow.load = getClock"),
    'src/App.jsx': appShowing(
      'useGetClock().data?.setAt.constructor.name',
      "import { useGetClock } from 'virtual:api'",
    ),
  })
  const convert = { dates: true, camelCase: true, formats: { stamp: 'src/stamp.js' } }
  const clock: Plugin = {
    name: 'clock',
    enforce: 'pre',
    configureServer: ({ middlewares }) =>
      void middlewares.use('/v1/clock', (_, response) => {
        response.setHeader('content-type', 'application/json')
        response.end('{ "set_at": "2026-01-02T03:04:05Z" }')
      }),
  }
  return { project, app: await openApp(project, { options: { convert }, plugins: [clock] }) }
}

test('a saved spec that changes only a codec reaches the page, which keeps its state', async () => {
  const { project, app } = await openClock('text')
  await app.shows('String')
  const expectStateKept = await app.holdState()
  for (const [format, name] of [
    ['date-time', 'Date'],
    ['stamp', 'Stamp'],
    ['text', 'String'],
    ['date-time', 'Date'],
  ] as const) {
    project.save(createSpec(format))
    await app.shows(name)
    // The entry file does not run again, and still holds the first version of the operation.
    expect(await app.page.evaluate('load().then(({ setAt }) => setAt.constructor.name)')).toBe(name)
  }
  await expectStateKept()
  expect(app.problems).toEqual([])
})

test("a saved format module reloads the page, whose cache holds the old class's values", async () => {
  const { project, app } = await openClock('stamp')
  await app.shows('Stamp')
  const isSameDocument = await markDocument(app.page)
  const reloaded = app.page.waitForEvent('load')
  project.write('src/stamp.js', createFormat('Seal'))
  await reloaded
  await app.shows('Seal')
  expect(await isSameDocument()).toBe(false)
  expect(app.problems).toEqual([])
})

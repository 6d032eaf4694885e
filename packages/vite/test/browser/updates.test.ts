import { describe, expect, test } from 'vitest'
import { appShowing, entryWith, makeApp, openApp } from '../support/page.ts'
import { createSpec, listPetsAt } from '../support/project.ts'

const WITH_OWNERS = createSpec({ operations: { listPets: '/pets', listOwners: '/owners' } })

describe('a save keeps React state', () => {
  test.each(['/', '/shop/'])('and refetches a changed query, under the base %s', async (base) => {
    const project = makeApp()
    const app = await openApp(project, { base })
    await app.shows('/v1/pets')
    const expectStateKept = await app.holdState()
    app.log.length = 0
    project.save(listPetsAt('/animals'))
    await app.shows('/v1/animals')
    expect(app.log.filter((line) => !line.includes('operation in'))).toEqual([
      '[openapi-hooks] api: changed listPets',
    ])
    project.saveByRename(listPetsAt('/beasts'))
    await app.shows('/v1/beasts')
    await expectStateKept()
    expect(app.problems).toEqual([])
  })

  test.each([
    [
      'the entry file',
      {
        'src/main.jsx': entryWith("import { listPets } from 'virtual:api'\nwindow.load = listPets"),
      },
    ],
    [
      'an entry file that declares a component',
      {
        'src/main.jsx': entryWith(`import { listPets, useListPets } from 'virtual:api'
          function Count() { return <p>{useListPets().data}</p> }
          window.load = listPets`),
      },
    ],
    [
      "a router's loader",
      {
        'src/main.jsx': entryWith(
          "import { route } from './route.jsx'\nwindow.load = route.loader",
        ),
        'src/route.jsx': `import { listPets } from 'virtual:api'
          export function Page() { return <p /> }
          export const route = { loader: () => listPets(), Component: Page }`,
      },
    ],
  ])('when %s imports the operation, which then calls the new path', async (_, files) => {
    const project = makeApp(files)
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    for (const path of ['/animals', '/beasts']) {
      project.save(listPetsAt(path))
      await app.shows(`/v1${path}`)
      expect(await app.page.evaluate('load()')).toBe(`/v1${path}`)
    }
    await expectStateKept()
    expect(app.problems).toEqual([])
  })

  test('when an operation with runtime files of its own is added, removed and added', async () => {
    const withUpload = (path: string) =>
      `${listPetsAt(path)}  /photos: { post: { operationId: upload, requestBody: { content: { multipart/form-data: {} } } } }\n`
    const project = makeApp()
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    const readMultipart = () => project.generated('runtime/http/serializers/multipart.js')

    project.save(withUpload('/first'))
    await app.shows('/v1/first')
    expect(readMultipart()).not.toBe('')

    const deleted = new Promise((resolve) =>
      app.server.watcher.on('unlink', (file) => file.endsWith('multipart.js') && resolve(file)),
    )
    project.save(listPetsAt('/second'))
    await Promise.all([app.shows('/v1/second'), deleted])

    project.save(withUpload('/third'))
    await app.shows('/v1/third')
    await expectStateKept()
    expect(app.problems).toEqual([])
  })

  test('when `setup` imports the operation, and runs `setup` once', async () => {
    const project = makeApp({
      'src/setup.js': `import { listPets } from 'virtual:api'
        export default (client) => client.use((request, next) => {
          request.headers.append('x-note', listPets.url())
          return next(request)
        })`,
    })
    const app = await openApp(project, { options: { setup: 'src/setup.js' } })
    await app.shows('/v1/pets /v1/pets')
    const expectStateKept = await app.holdState()
    project.save(listPetsAt('/animals'))
    await app.shows('/v1/animals /v1/animals')
    await expectStateKept()

    // Middleware cannot be taken back, so an edit of the module itself starts the page anew.
    project.write(
      'src/setup.js',
      "export default (client) => client.configure({ headers: { 'x-note': 'edited' } })",
    )
    await app.shows('/v1/animals edited')
  })

  test("when the server URL changes, and keeps the app's own settings", async () => {
    const project = makeApp({
      'src/main.jsx': entryWith(`import { client } from 'virtual:api/client'
        client.configure({ headers: { 'x-note': 'kept' } })`),
    })
    const app = await openApp(project)
    await app.shows('/v1/pets kept')
    const expectStateKept = await app.holdState()
    project.save(createSpec({ server: '/v2' }))
    await app.shows('/v2/pets kept')
    project.save(createSpec({ server: '/v3', operations: { listPets: '/animals' } }))
    await app.shows('/v3/animals kept')
    await expectStateKept()
  })

  test('when an enum changes', async () => {
    const project = makeApp({
      'src/main.jsx': entryWith("import { Color } from 'virtual:api'\nwindow.Color = Color"),
      'src/App.jsx': appShowing(
        'colors',
        "import { Color } from 'virtual:api'\nconst colors = Object.values(Color).join()",
      ),
    })
    const app = await openApp(project)
    await app.shows('red')
    const expectStateKept = await app.holdState()
    project.save(createSpec({ colors: ['green', 'blue'] }))
    await app.shows('green,blue')
    expect(await app.page.evaluate('Object.values(Color)')).toEqual(['green', 'blue'])
    await expectStateKept()
  })

  test.each([
    ['export default App', 'export default App'],
    ['a memo', "import { memo } from 'react'\nexport default memo(App)"],
  ])('and renders a component again that is exported as %s', async (_, exported) => {
    const component = appShowing('listPets.url()', "import { listPets } from 'virtual:api'")
    const project = makeApp({
      'src/main.jsx': entryWith().replace('{ App }', 'App'),
      'src/App.jsx': `${component.replace('export ', '')}\n${exported}`,
    })
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    project.save(createSpec({ server: '/v2' }))
    await app.shows('/v2/pets')
    await expectStateKept()
  })

  test("when the app's own module passes the exports on", async () => {
    const project = makeApp({
      'src/api.js': "export * from 'virtual:api'",
      'src/main.jsx': entryWith("import { listPets } from './api.js'\nwindow.load = listPets"),
      'src/App.jsx': appShowing('listPets.url()', "import { listPets } from './api.js'"),
    })
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    project.save(createSpec({ operations: { listPets: '/animals', listOwners: '/owners' } }))
    await app.shows('/v1/animals')
    project.write(
      'src/App.jsx',
      appShowing('listOwners.url()', "import { listOwners } from './api.js'"),
    )
    await app.shows('/v1/owners')
    await expectStateKept()
  })

  test('through a burst of saves, which ends on the last', async () => {
    const project = makeApp()
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    for (let count = 1; count <= 15; count++) {
      project.save(listPetsAt(`/pets${count}`))
      await app.page.locator('output').textContent()
    }
    await app.shows('/v1/pets15')
    await expectStateKept()
  })
})

describe('an added operation', () => {
  const OWNERS_APP = appShowing(
    'useListOwners().data',
    "import { useListOwners } from 'virtual:api'",
  )

  test('can be imported at once, with state kept', async () => {
    const project = makeApp({
      'src/App.jsx': appShowing(
        "String('listOwners' in api)",
        "import * as api from 'virtual:api'",
      ),
    })
    const app = await openApp(project)
    await app.shows('false')
    const expectStateKept = await app.holdState()
    project.save(WITH_OWNERS)
    await app.shows('true')
    project.write(
      'src/App.jsx',
      appShowing('listOwners.url()', "import { listOwners } from 'virtual:api'"),
    )
    await app.shows('/v1/owners')
    await expectStateKept()
    expect(app.problems).toEqual([])
  })

  test.each([
    [
      'a component',
      'src/App.jsx',
      appShowing('listOwners.url()', "import { listOwners } from 'virtual:api'"),
    ],
    [
      'a plain module',
      'src/url.js',
      "import { listOwners } from 'virtual:api'\nexport const url = listOwners.url",
    ],
  ])('fixes %s that imported it too early, with state kept', async (_, file, code) => {
    const project = makeApp({
      'src/url.js': "export const url = () => 'none'",
      'src/App.jsx': appShowing('url()', "import { url } from './url.js'"),
    })
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    project.write(file, code)
    await expect.poll(() => app.problems.join()).toContain('Failed to reload')
    project.save(WITH_OWNERS)
    await app.shows('/v1/owners')
    await expectStateKept()
  })

  test('starts a page that could not start without it', async () => {
    const project = makeApp({ 'src/App.jsx': OWNERS_APP })
    const app = await openApp(project)
    await expect.poll(() => app.problems.join()).toContain('useListOwners')
    project.save(WITH_OWNERS)
    await app.shows('/v1/owners')
  })
})

describe('a removed operation', () => {
  test('costs no state while nothing imports it', async () => {
    const project = makeApp({
      'openapi.yaml': WITH_OWNERS,
      'src/main.jsx': entryWith("import { listPets } from 'virtual:api'\nwindow.load = listPets"),
    })
    const app = await openApp(project)
    const expectStateKept = await app.holdState()
    project.save(listPetsAt('/animals'))
    await app.shows('/v1/animals')
    await expectStateKept()
  })

  test('fails the module that imports it, until it is back', async () => {
    const project = makeApp({
      'openapi.yaml': WITH_OWNERS,
      'src/main.jsx': entryWith(
        "import { listOwners } from 'virtual:api'\nwindow.load = listOwners",
      ),
    })
    const app = await openApp(project)
    await app.shows('/v1/pets')
    project.save(createSpec())
    await expect.poll(() => app.problems.join()).toContain("export named 'listOwners'")
    project.save(WITH_OWNERS)
    await app.shows('/v1/pets')
  })
})

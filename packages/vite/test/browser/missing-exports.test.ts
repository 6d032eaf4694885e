import { markDocument } from '@openapi-hooks/browser'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { appShowing, entryWith, makeApp, openApp } from '../support/page.ts'
import { createSpec } from '../support/project.ts'
import { createConfig } from '../support/vite.ts'

type App = Awaited<ReturnType<typeof openApp>>

const renamedTo = (name: string) => createSpec({ operations: { [name]: '/pets', other: '/other' } })
const appUsing = (hook: string, from = 'virtual:api') =>
  appShowing(`'${hook} ' + ${hook}().data`, `import { ${hook} } from '${from}'`)

const readOverlay = async ({ overlay }: App) =>
  (
    await overlay
      .locator('.window')
      .allInnerTexts()
      .catch(() => [])
  ).join()
const expectOverlay = (app: App, pattern: RegExp) =>
  expect.poll(() => readOverlay(app)).toMatch(pattern)
const expectNoOverlay = ({ overlay }: App) => expect.poll(() => overlay.count()).toBe(0)

test('a rename shows the import, its file and the new name, until the spec is restored', async () => {
  const project = makeApp()
  const app = await openApp(project)
  const expectStateKept = await app.holdState()
  project.save(renamedTo('searchAnimals'))
  await expectOverlay(app, /App\.jsx imports `useListPets`.*Did you mean `useSearchAnimals`\?/s)
  expect(await app.overlay.locator('.file').textContent()).toMatch(/src\/App\.jsx:2:10$/)
  expect(app.log.filter((line) => line.includes('[missing-export]'))).toHaveLength(1)

  project.save(renamedTo('browse'))
  await expectOverlay(app, /Did you mean `useBrowse`\?/)
  project.save(createSpec({ operations: { listPets: '/animals' } }))
  await app.shows('/v1/animals')
  await expectNoOverlay(app)
  await expectStateKept()
})

test('a rename shows when the entry has a component, and so imports itself', async () => {
  const project = makeApp({ 'src/main.jsx': entryWith('function Root() { return <App /> }') })
  const app = await openApp(project)
  await app.shows('/v1/pets')
  project.save(renamedTo('searchAnimals'))
  await expectOverlay(app, /imports `useListPets`/)
})

test('the overlay outlasts an edit that does not fix the import, and goes with one that does', async () => {
  const project = makeApp()
  const app = await openApp(project)
  await app.shows('/v1/pets')
  const isSameDocument = await markDocument(app.page)
  project.save(renamedTo('findPets'))
  await expectOverlay(app, /`useFindPets`/)
  const updated = app.page.waitForEvent('console', (line) => line.text().includes('Failed to'))
  project.write('src/App.jsx', `${project.read('src/App.jsx')}\n// Edited.`)
  await updated
  await expectOverlay(app, /`useFindPets`/)

  project.write('src/App.jsx', appUsing('useFindPet'))
  await expectOverlay(app, /imports `useFindPet`.*Did you mean `useFindPets`\?/s)
  project.write('src/App.jsx', appUsing('useFindPets'))
  await app.shows('useFindPets /v1/pets')
  await expectNoOverlay(app)
  expect(await isSameDocument()).toBe(true)
})

test.each([
  ['the spec', 'openapi.yaml', createSpec(), 'useListPets'],
  ['the import', 'src/App.jsx', appUsing('useBrowse'), 'useBrowse'],
])(
  'a rename before the server started shows too, and fixing %s starts the page',
  async (_, file, text, hook) => {
    const project = makeApp({ 'src/App.jsx': appUsing('useListPets') })
    await build(createConfig(project, { build: { write: false, ssr: 'src/App.jsx' } }).config)
    project.save(renamedTo('browse'))
    const app = await openApp(project)
    await expectOverlay(app, /Did you mean `useBrowse`\?/)
    project.write(file, text)
    await app.shows(`${hook} /v1/pets`)
    await expectNoOverlay(app)
  },
)

test('an import through `export *` is checked, and one in an entry file or from another module', async () => {
  const project = makeApp({
    'src/own.js': 'export const own = 1',
    'src/api.js': "export * from 'virtual:api'\nexport * from './own.js'",
    'src/App.jsx': appUsing('useListPets', './api.js'),
    'src/seed.js': `import {
      own, // It's the app's own.
    } from './api.js'
    import { listPetsSchemas } from 'virtual:api/zod'
    window.seed = [own, listPetsSchemas]`,
    'src/main.jsx': entryWith("import './seed.js'"),
  })
  const app = await openApp(project, { options: { zod: true } })
  await app.shows('useListPets /v1/pets')
  project.save(renamedTo('browse'))
  await expectOverlay(app, /App\.jsx:2:10.*`useBrowse`/s)
  await expectOverlay(app, /seed\.js:4:14.*`browseSchemas`/s)
  expect(app.log.join()).not.toMatch(/imports `(own|\/\/)/)
  project.save(createSpec())
  await app.shows('useListPets /v1/pets')
  await expectNoOverlay(app)
})

test('a module that is loaded later is checked then, and one that is no longer imported is not', async () => {
  const project = makeApp({
    'src/lazy.js': "export { listOwners } from 'virtual:api'",
    'src/App.jsx': `${appShowing("'with'", '')}\nwindow.load = () => import('./lazy.js').catch(() => {})`,
  })
  const app = await openApp(project, { server: { preTransformRequests: false } })
  await app.shows('with')
  expect(await app.overlay.count()).toBe(0)
  await app.page.evaluate('load()')
  await expectOverlay(app, /lazy\.js imports `listOwners`.*Remove the import/s)

  project.write('src/App.jsx', appUsing('useListPet'))
  await expectOverlay(app, /`useListPet`/)
  expect(await readOverlay(app)).not.toContain('lazy.js')
})

import { build } from 'vite'
import { expect, test } from 'vitest'
import { makeApp, openApp } from '../support/page.ts'
import { BROKEN_SPEC, createSpec, ERROR_LOCATION, listPetsAt } from '../support/project.ts'
import { createConfig } from '../support/vite.ts'

type App = Awaited<ReturnType<typeof openApp>>

const placeShown = ({ overlay }: App) => overlay.locator('.file').textContent()
const expectNoOverlay = ({ overlay }: App) => expect.poll(() => overlay.count()).toBe(0)

test('an error shows with its location and line, and goes when the edit is undone', async () => {
  const project = makeApp()
  const app = await openApp(project)
  const expectStateKept = await app.holdState()
  project.save(BROKEN_SPEC)
  expect(await placeShown(app)).toMatch(ERROR_LOCATION)
  expect(await app.overlay.locator('.frame').textContent()).toContain('#/nowhere')
  await app.shows('/v1/pets')

  project.save(createSpec())
  await expectNoOverlay(app)
  await expectStateKept()
})

test('a page opened during an error shows it, and one opened afterwards does not', async () => {
  const project = makeApp()
  const app = await openApp(project)
  await app.page.goto('about:blank')
  project.save(BROKEN_SPEC)
  await expect.poll(() => app.log.join()).toMatch(ERROR_LOCATION)
  await app.page.goto(app.url)
  expect(await placeShown(app)).toMatch(ERROR_LOCATION)

  await app.page.goto('about:blank')
  project.save(listPetsAt('/animals'))
  await expect.poll(() => app.log.join()).toContain('changed listPets')
  await app.page.goto(app.url)
  await app.shows('/v1/animals')
  expect(await app.overlay.count()).toBe(0)
})

test('a spec broken from the start runs the app on the last output, and recovers in place', async () => {
  const project = makeApp()
  await build(
    createConfig(project, { build: { write: false, ssr: 'src/generated/api/index.js' } }).config,
  )
  project.save(BROKEN_SPEC)
  const app = await openApp(project)
  expect(await placeShown(app)).toMatch(ERROR_LOCATION)
  await app.shows('/v1/pets')
  await app.page.keyboard.press('Escape')
  const expectStateKept = await app.holdState()

  project.save(listPetsAt('/animals'))
  await app.shows('/v1/animals')
  await expectStateKept()
})

test('a spec broken from the start, with no output yet, starts the app once fixed', async () => {
  const project = makeApp({ 'openapi.yaml': BROKEN_SPEC })
  const app = await openApp(project)
  await expect.poll(() => placeShown(app)).toMatch(ERROR_LOCATION)
  expect(await app.overlay.locator('.frame').textContent()).toContain('#/nowhere')
  project.save(createSpec())
  await app.shows('/v1/pets')
  await expectNoOverlay(app)
  expect(app.log.filter((line) => ERROR_LOCATION.test(line))).toHaveLength(1)
})

test("one API's error stays on show while another updates", async () => {
  const project = makeApp({ 'other/openapi.yaml': createSpec() })
  const app = await openApp(project, {
    options: [{}, { name: 'other', input: 'other/openapi.yaml' }],
  })
  const expectStateKept = await app.holdState()
  project.write('other/openapi.yaml', BROKEN_SPEC)
  expect(await placeShown(app)).toContain('other/openapi.yaml')
  project.save(listPetsAt('/animals'))
  await app.shows('/v1/animals')
  expect(await placeShown(app)).toContain('other/openapi.yaml')

  project.write('other/openapi.yaml', createSpec())
  await expectNoOverlay(app)
  await expectStateKept()
})

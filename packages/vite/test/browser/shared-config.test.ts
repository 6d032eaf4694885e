import { readdirSync, rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { makeApp, openApp } from '../support/page.ts'
import { BROKEN_SPEC, listPetsAt, makeProject } from '../support/project.ts'

test('two dev servers share one generated folder, and both update their pages', async () => {
  const shared = makeProject({ 'openapi-hooks.config.ts': 'export default {}' })
  const options = { config: shared.path('openapi-hooks.config.ts') }
  const projects = [makeApp({ 'openapi.yaml': '' }), makeApp({ 'openapi.yaml': '' })]
  const apps = await Promise.all(projects.map((project) => openApp(project, { options })))
  const allShow = (text: string) => Promise.all(apps.map((app) => app.shows(text)))
  await allShow('/v1/pets')
  const stateChecks = await Promise.all(apps.map((app) => app.holdState()))

  for (let count = 1; count <= 10; count++) {
    shared.save(listPetsAt(`/pets${count}`))
    await apps[0].page.locator('output').textContent()
  }
  await allShow('/v1/pets10')

  shared.save(BROKEN_SPEC)
  for (const { overlay } of apps) await expect.poll(() => overlay.count()).toBe(1)
  shared.save(listPetsAt('/animals'))
  await allShow('/v1/animals')
  for (const { overlay } of apps) await expect.poll(() => overlay.count()).toBe(0)

  rmSync(shared.path('src/generated/api/index.js'))
  await expect.poll(() => shared.generated('index.js')).toContain('/animals')

  for (const expectStateKept of stateChecks) await expectStateKept()
  expect(readdirSync(shared.path('src/generated/api')).join()).not.toContain('.bak')
  for (const project of projects) expect(project.generated('index.js')).toBe('')
  for (const { log } of apps) expect(log.join()).not.toContain('edited-output')
})

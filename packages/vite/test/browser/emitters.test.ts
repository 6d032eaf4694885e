import type { Emitter } from 'unplugin-openapi-hooks'
import { test } from 'vitest'
import { appShowing, makeApp, openApp } from '../support/page.ts'
import { listPetsAt } from '../support/project.ts'

const routes: Emitter = {
  name: 'routes',
  emit: ({ operations }, { literal }) => [
    { path: 'routes.js', content: `export const first = ${literal(operations[0]?.path)}` },
  ],
}

test("an emitter's module is served, and follows the spec with state kept", async () => {
  const project = makeApp({
    'src/App.jsx': appShowing('first', "import { first } from 'virtual:api/routes'"),
  })
  const app = await openApp(project, { options: { emitters: [routes] } })
  await app.shows('/pets')
  const expectStateKept = await app.holdState()
  project.save(listPetsAt('/animals'))
  await app.shows('/animals')
  await expectStateKept()
})

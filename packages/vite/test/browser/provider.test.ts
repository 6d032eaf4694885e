import { expect, test } from 'vitest'
import { appShowing, makeApp, openApp } from '../support/page.ts'
import { createSpec, listPetsAt } from '../support/project.ts'

const APP = `import { createClient } from 'virtual:api/client'
import { ApiProvider } from 'virtual:api/provider'
import { App as Pets } from './Pets.jsx'

const client = createClient({ scope: 'east', headers: { 'x-note': 'east' } })
export const App = () => <ApiProvider client={client}><Pets /></ApiProvider>`

test("hooks keep the provider's client and their state through hot updates", async () => {
  const project = makeApp({
    'src/App.jsx': APP,
    'src/Pets.jsx': appShowing('useListPets().data', "import { useListPets } from 'virtual:api'"),
  })
  const app = await openApp(project)
  await app.shows('/v1/pets east')
  const expectStateKept = await app.holdState()

  project.save(listPetsAt('/animals'))
  await app.shows('/v1/animals east')
  project.save(createSpec({ server: '/v2' }))
  await app.shows('/v2/pets east')
  project.write('src/App.jsx', APP.replaceAll('east', 'west'))
  await app.shows('/v2/pets west')
  await expectStateKept()
  expect(app.problems).toEqual([])
})

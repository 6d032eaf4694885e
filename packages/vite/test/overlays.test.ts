import { expect, test } from 'vitest'
import { makeProject } from './support/project.ts'
import { startDev } from './support/vite.ts'

const serveFrom = (url: string) => `overlay: 1.1.0
info: { title: Fixes, version: '1' }
actions: [{ target: '$.servers[0].url', update: ${url} }]`

test('saving an overlay updates the running app', async () => {
  const project = makeProject({
    'fixes.yaml': serveFrom('/first'),
    'src/main.js': "import { listPets } from 'virtual:api'\nexport const url = listPets.url()",
  })
  const { server } = await startDev(project, { options: { overlays: ['fixes.yaml'] } })
  const getUrl = async () => (await server.ssrLoadModule('/src/main.js')).url
  expect(await getUrl()).toBe('/first/pets')
  project.write('fixes.yaml', serveFrom('/second'))
  await expect.poll(getUrl).toBe('/second/pets')
})

import { expect, test } from 'vitest'
import { run } from './run.ts'
import { createShopProject, SHOP } from './shop.ts'

const APP = {
  'src/app.ts': `import { listPetsPages, useListPetsSuspenseInfinite } from 'virtual:api'
    for await (const page of listPetsPages()) console.log(page)
    useListPetsSuspenseInfinite()`,
}

test('`usage` counts the pages function and the Suspense hook as calls', async () => {
  const { stdout } = await run(createShopProject(APP), 'usage', '--json')
  expect(JSON.parse(stdout).operations[0]).toMatchObject({
    name: 'listPets',
    calls: [{ via: 'listPetsPages' }, { via: 'useListPetsSuspenseInfinite' }],
  })
})

test('`diff --usage` names them when the operation stops paginating', async () => {
  const changed = SHOP.replace('name: cursor', 'name: word')
  const project = createShopProject({ ...APP, 'new.yaml': changed })
  const { stdout } = await run(project, 'diff', 'openapi.yaml', 'new.yaml', '--usage')
  expect(stdout).toMatch(/no longer paginates.*app\.ts:2.*app\.ts:3/s)
})

test('`inspect` shows the pages function and the end, also without hooks', async () => {
  const config =
    "export default { hooks: false, operations: { listPets: { pagination: { end: 'empty' } } } }"
  const { stdout } = await run(createShopProject({ 'openapi-hooks.config.mjs': config }), 'inspect')
  expect(stdout).toMatch(/ listPets +GET .*\n {2}listPetsPages +ends at an empty page/)
})

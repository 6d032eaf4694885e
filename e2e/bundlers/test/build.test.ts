import { rmSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import {
  BROKEN_SPEC,
  createSpec,
  ERROR_LOCATION,
  listPetsAt,
} from '../../../packages/vite/test/support/project.ts'
import { BUNDLERS, build, configFile, echo, makeApp, runBundle } from './support/project.ts'

const FIXTURE = {
  ...configFile([
    { input: 'specs/pets.yaml', baseUrl: echo.url },
    { name: 'shop', input: 'specs/shop.yaml', baseUrl: `${echo.url}/shop`, hooks: false },
  ]),
  'specs/pets.yaml': createSpec({ operations: { listPets: '/pets', listUnused: '/never-called' } }),
  'specs/shop.yaml': createSpec({ operations: { listOrders: '/orders' } }),
  'src/main.js': `import { QueryClient } from '@tanstack/react-query'
import { listPetsOptions } from 'virtual:api'
import { client } from 'virtual:api/client'
import { listOrders } from 'virtual:shop'
import { client as byPath } from './generated/api/client.js'

Promise.all([new QueryClient().query(listPetsOptions()), listOrders()]).then((responses) =>
  console.log(...responses, String(client === byPath)),
)`,
}

describe.each(BUNDLERS)('%s', (bundler) => {
  test('builds two APIs from the config file, less what is unused, and exits', async () => {
    const project = makeApp(FIXTURE)
    expect((await build(bundler, project)).errors).toBe('')
    expect(await runBundle(project)).toBe('/pets /shop/orders true')
    expect(project.generated('index.d.ts')).toContain('useListUnused')
    expect(project.read('dist/main.cjs')).not.toContain('never-called')
  })

  test('fails with the location of an error, and with nothing else', async () => {
    const { errors } = await build(bundler, makeApp({ 'openapi.yaml': BROKEN_SPEC }))
    expect(errors).toMatch(ERROR_LOCATION)
    expect(errors).not.toMatch(/not found|(not|n't) resolve '|virtual:/i)
  })

  test('names a misspelled module', async () => {
    const project = makeApp({ 'src/main.js': "import 'virtual:api/clinet'" })
    expect((await build(bundler, project)).errors).toContain(
      'There is no module virtual:api/clinet',
    )
  })
})

describe.each(['webpack', 'rolldown', 'esbuild'])('%s', (bundler) => {
  test('names a misspelled option', async () => {
    const project = makeApp(configFile({ inptu: 'openapi.yaml' }))
    expect((await build(bundler, project)).errors).toContain('inptu')
  })

  test('does not build from an earlier output when the spec has gone', async () => {
    const project = makeApp({ 'openapi.yaml': listPetsAt('/pets') })
    await build(bundler, project)
    rmSync(project.path('openapi.yaml'))
    expect((await build(bundler, project)).errors).toContain('[no-spec]')
  })
})

import { pathToFileURL } from 'node:url'
import { build, createServerModuleRunner, type Rolldown } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  BROKEN_SPEC,
  createSpec,
  ERROR_LOCATION,
  listPetsAt,
  makeProject,
  type TestProject,
} from './support/project.ts'
import { createConfig, type Settings, startDev } from './support/vite.ts'

const PAGE = '<script type="module" src="/src/main.js"></script>'

async function bundleOf(project: TestProject, settings?: Settings) {
  const { output } = (await build(
    createConfig(project, settings).config,
  )) as Rolldown.RolldownOutput
  return output.map((file) => String(file.type === 'chunk' ? file.code : file.source)).join('\n')
}

describe('a build', () => {
  const appOf = (main: string, files = {}) =>
    makeProject({ 'index.html': PAGE, 'src/main.js': main, ...files })

  test('holds only what the app imports, and ends with the types written', async () => {
    const project = appOf("import { useListPets } from 'virtual:api'\nconsole.log(useListPets)", {
      'openapi.yaml': createSpec({
        operations: { listPets: '/pets', listOwners: '/owners' },
        colors: ['vermilion'],
      }),
    })
    const bundle = await bundleOf(project)
    expect(bundle).toContain('/pets')
    expect(bundle).not.toMatch(/\/owners|listOwners|vermilion|openapi-hooks:/)
    expect(project.generated('index.d.ts')).toContain('useListOwners')
  })

  test('leaves React Query out of an app that calls operations only', async () => {
    const bundle = await bundleOf(appOf("import { listPets } from 'virtual:api'\nlistPets()"))
    expect(bundle).toContain('/pets')
    expect(bundle).not.toMatch(/react|queryKey/i)
  })

  test('resolves the modules in a web worker', async () => {
    const project = appOf(
      "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })",
      {
        'src/worker.js': "import { listPets } from 'virtual:api'\nlistPets()",
      },
    )
    expect(await bundleOf(project)).toContain('/pets')
  })

  test('fails on a broken spec, even with earlier output at hand', async () => {
    const project = appOf("import 'virtual:api'")
    await bundleOf(project)
    project.save(BROKEN_SPEC)
    await expect(bundleOf(project)).rejects.toThrow(ERROR_LOCATION)
  })
})

describe('server rendering', () => {
  const files = {
    'src/server.js': `import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
      import { createElement } from 'react'
      import { renderToString } from 'react-dom/server'
      import { listPetsOptions, useListPets } from 'virtual:api'
      import { client } from 'virtual:api/client'

      client.configure({ fetch: async ({ url }) => Response.json(new URL(url).pathname) })
      const Pets = () => useListPets().data

      export async function render() {
        const client = new QueryClient()
        await client.query(listPetsOptions())
        return renderToString(createElement(QueryClientProvider, { client }, createElement(Pets)))
      }`,
  }
  const options = { baseUrl: 'http://127.0.0.1' }

  test('follows the spec through ssrLoadModule', async () => {
    const project = makeProject(files)
    const { server } = await startDev(project, { options })
    const render = async () => (await server.ssrLoadModule('/src/server.js')).render()
    expect(await render()).toBe('/pets')
    project.save(listPetsAt('/animals'))
    await expect.poll(render).toBe('/animals')
  })

  test('follows the spec through a module runner', async () => {
    const project = makeProject(files)
    const { server } = await startDev(project, { options })
    const runner = createServerModuleRunner(server.environments.ssr, { hmr: { logger: false } })
    onTestFinished(() => runner.close())
    const render = async () => (await runner.import('/src/server.js')).render()
    expect(await render()).toBe('/pets')
    project.save(listPetsAt('/animals'))
    await expect.poll(render).toBe('/animals')
  })

  test('runs in plain Node once built', async () => {
    const project = makeProject(files)
    await bundleOf(project, { options, build: { ssr: 'src/server.js' } })
    const { render } = await import(pathToFileURL(project.path('dist/server.js')).href)
    expect(await render()).toBe('/pets')
  })
})

import { describe, expect, test } from 'vitest'
import { runNode, VITE, VITEST } from './support/process.ts'
import {
  BROKEN_SPEC,
  createSpec,
  ERROR_LOCATION,
  listPetsAt,
  makeProject,
  VITE_CONFIG,
} from './support/project.ts'

const APP = {
  'vite.config.js': VITE_CONFIG,
  'src/main.js': "import { listPets } from 'virtual:api'\nconsole.log(listPets.url())",
}
const BUILD = ['build', '--ssr', 'src/main.js']

describe('the process ends by itself', () => {
  const scripts = {
    'a build': "await vite.build({ build: { ssr: 'src/main.js' } })",
    'a dev server that closes at once': `const server = await vite.createServer({ server: { port: 0 } })
      await server.listen()
      await server.close()`,
    'a watched build that closes': `const watcher = await vite.build({ build: { ssr: 'src/main.js', watch: {} } })
      watcher.on('event', ({ code }) => code === 'END' && watcher.close())`,
  }

  test.each(Object.entries(scripts))('after %s, with the types written', async (_, script) => {
    const project = makeProject({ ...APP, 'run.js': `import * as vite from 'vite'\n${script}` })
    const { exitCode, output } = runNode(project, 'run.js')
    expect(await exitCode, output()).toBe(0)
    expect(project.generated('index.d.ts')).toContain('useListPets')
  })

  test('after `vite build` of a broken spec, with its location and a failing code', async () => {
    const { exitCode, output } = runNode(
      makeProject({ ...APP, 'openapi.yaml': BROKEN_SPEC }),
      VITE,
      ...BUILD,
    )
    expect(await exitCode).toBe(1)
    expect(output()).toMatch(ERROR_LOCATION)
  })
})

describe('vite build --watch', () => {
  test.each(['save', 'saveByRename'] as const)(
    'rebuilds, fails and recovers on each %s',
    async (save) => {
      const project = makeProject(APP)
      const { output } = runNode(project, VITE, ...BUILD, '--watch')
      const bundle = () => project.read('dist/main.js')
      await expect.poll(output).toContain('built in')
      expect(bundle()).toContain('/pets')

      for (const path of ['/one', '/two']) {
        project[save](listPetsAt(path))
        await expect.poll(bundle).toContain(path)
      }
      project[save](BROKEN_SPEC)
      await expect.poll(output).toMatch(ERROR_LOCATION)
      project[save](listPetsAt('/fixed'))
      await expect.poll(bundle).toContain('/fixed')
    },
  )

  test('builds once a spec that was broken from the start is fixed', async () => {
    const project = makeProject({ ...APP, 'openapi.yaml': BROKEN_SPEC })
    const { output } = runNode(project, VITE, ...BUILD, '--watch')
    await expect.poll(output).toMatch(ERROR_LOCATION)
    project.saveByRename(createSpec())
    await expect.poll(() => project.read('dist/main.js')).toContain('/pets')
  })
})

describe('Vitest', () => {
  // In two pieces, or Vitest would apply it to this file.
  const PRAGMA = ['@vitest', 'environment'].join('-')
  const testOf = (environment: string) => `// ${PRAGMA} ${environment}
    import { expect, test } from 'vitest'
    import { listPets } from 'virtual:api'
    test('url', () => expect(listPets.url()).toBe('/v1/pets'))`
  const files = { ...APP, 'src/url.test.js': testOf('node') }

  test('runs tests that import the modules, in Node and in a DOM, and exits', async () => {
    const project = makeProject({
      ...files,
      'src/dom.test.js': testOf('happy-dom'),
      'src/mock.test.js': `import { expect, test, vi } from 'vitest'
        import { listPets } from 'virtual:api'
        vi.mock('virtual:api', () => ({ listPets: () => 'mocked' }))
        test('mock', () => expect(listPets()).toBe('mocked'))`,
    })
    const { exitCode, output } = runNode(project, VITEST, 'run')
    expect(await exitCode, output()).toBe(0)
    expect(output()).toContain('3 passed')
    expect(output()).not.toContain('close timed out')
  })

  test('is not sent to the mocks that the dev server answers with, and nor is a build', async () => {
    const config = VITE_CONFIG.replace('Hooks()', 'Hooks({ mocks: { serve: true } })')
    const project = makeProject({ ...files, 'vite.config.js': config })
    for (const [bin, ...args] of [
      [VITEST, 'run'],
      [VITE, ...BUILD],
    ] as const) {
      const { exitCode, output } = runNode(project, bin, ...args)
      expect(await exitCode, output()).toBe(0)
    }
    expect(project.read('dist/main.js')).toContain('/v1')
    expect(project.read('dist/main.js')).not.toContain('@mocks')
  })

  test('fails a run on a broken spec', async () => {
    const { exitCode, output } = runNode(
      makeProject({ ...files, 'openapi.yaml': BROKEN_SPEC }),
      VITEST,
      'run',
    )
    expect(await exitCode).toBe(1)
    expect(output()).toMatch(ERROR_LOCATION)
  })

  test('runs the tests again in watch mode when the spec is saved', async () => {
    const project = makeProject(files)
    const { output } = runNode(project, VITEST, '--watch')
    await expect.poll(output).toContain('Waiting for file changes')
    project.save(listPetsAt('/animals'))
    await expect.poll(output).toContain("expected '/v1/animals' to be '/v1/pets'")
  })
})

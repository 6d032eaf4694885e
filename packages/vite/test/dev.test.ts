import { mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import {
  BROKEN_SPEC,
  createSpec,
  ERROR_LOCATION,
  listPetsAt,
  makeProject,
  VITE_CONFIG,
} from './support/project.ts'
import { startDev } from './support/vite.ts'

const INDEX = 'src/generated/api/index.js'
const ourLines = (log: string[]) => log.filter((line) => line.startsWith('[openapi-hooks]'))

describe('starting', () => {
  test('resolves the virtual modules to the generated files', async () => {
    const project = makeProject({
      'src/main.js': "export * from 'virtual:api'\nexport * from 'virtual:api/client'",
    })
    const { fetchText } = await startDev(project)
    const main = await fetchText('src/main.js')
    expect(main).toContain(`"/${INDEX}"`)
    expect(main).toContain('"/src/generated/api/client.js"')
    expect(await fetchText(INDEX)).toContain('export const useListPets')
  })

  test('does not wait for the run to end, and the types follow', async () => {
    const project = makeProject()
    // A run ends with its types and then this callback, which is held back.
    const held = new AbortController()
    const onGenerated = () =>
      new Promise<void>((end) => held.signal.addEventListener('abort', () => end()))
    const { fetchText } = await startDev(project, { options: { onGenerated } })
    expect(await fetchText(INDEX)).toContain('listPets')
    await expect.poll(() => project.generated('index.d.ts')).toContain('useListPets')
    held.abort()
  })

  test("leaves other plugins' virtual modules alone, and names a misspelled one of ours", async () => {
    const other = {
      name: 'other',
      resolveId: (id: string) => (id === 'virtual:apiary' ? '\0bees' : null),
    }
    const { server } = await startDev(makeProject(), { plugins: [other] })
    const { pluginContainer } = server.environments.client
    expect((await pluginContainer.resolveId('virtual:apiary'))?.id).toBe('\0bees')
    await expect(pluginContainer.resolveId('virtual:api/clinet')).rejects.toThrow(
      'virtual:api/client',
    )
  })

  test('gives one client to the app and its operations when the folder is behind a link', async () => {
    const project = makeProject({
      'src/main.js': `import { listPets } from 'virtual:api'
        import { client } from 'virtual:api/client'
        client.configure({ baseUrl: '/configured' })
        export const url = listPets.url()`,
    })
    mkdirSync(project.path('elsewhere'))
    symlinkSync(project.path('elsewhere'), project.path('src/generated'), 'junction')
    const { server } = await startDev(project)
    const url = async () => (await server.ssrLoadModule('/src/main.js')).url
    expect(await url()).toBe('/configured/pets')
    project.save(listPetsAt('/animals'))
    await expect.poll(url).toBe('/configured/animals')
  })
})

describe('saving', () => {
  test('logs one line that names what was added, changed and removed', async () => {
    const project = makeProject({
      'openapi.yaml': createSpec({ operations: { a: '/a', b: '/b', c: '/c' } }),
    })
    const { log } = await startDev(project)
    await expect
      .poll(() => ourLines(log))
      .toEqual([expect.stringContaining('api: 3 operations in')])
    log.length = 0
    project.save(createSpec({ operations: { a: '/a', b: '/moved', d: '/d' } }))
    await expect.poll(() => project.generated('index.d.ts')).toContain('useD')
    expect(log).toEqual(['[openapi-hooks] api: added d; changed b; removed c'])
  })

  test('sends no update for a save that changes no generated file', async () => {
    const project = makeProject()
    const { server, log, fetchText } = await startDev(project)
    await fetchText(INDEX)
    const send = vi.spyOn(server.environments.client.hot, 'send')
    project.save(`${createSpec()}# A comment.\n`)
    await expect.poll(() => log).toContain('[openapi-hooks] api: no operation changed')
    // Updates go out in order, so one for the comment would come before this one.
    project.save(listPetsAt('/animals'))
    await expect.poll(() => JSON.stringify(send.mock.calls)).toContain('openapi-hooks:changed')
    expect(send.mock.calls.filter(([payload]) => payload.type)).toMatchObject([
      [{ type: 'update', updates: [{ path: `/${INDEX}` }] }],
    ])
  })

  test('follows every save by rename', async () => {
    const project = makeProject()
    const { fetchText } = await startDev(project)
    for (const path of ['/one', '/two', '/three', '/four']) {
      project.saveByRename(listPetsAt(path))
      await expect.poll(() => fetchText(INDEX)).toContain(path)
    }
  })

  test('ends a burst of saves on the last, in JavaScript and in types', async () => {
    const project = makeProject()
    const { fetchText } = await startDev(project)
    for (let count = 1; count <= 30; count++) {
      const save = count % 2 ? project.save : project.saveByRename
      save(count % 7 ? createSpec({ colors: [`shade${count}`] }) : BROKEN_SPEC)
      await fetchText(INDEX)
    }
    await expect.poll(() => fetchText(INDEX)).toContain('shade30')
    await expect.poll(() => project.generated('index.d.ts')).toContain('shade30')
  })

  test('follows a file that the spec refers to', async () => {
    const project = makeProject({
      'openapi.yaml': createSpec().replace('type: string, enum: [red]', '$ref: parts/color.yaml'),
      'parts/color.yaml': 'enum: [red]',
    })
    const { fetchText } = await startDev(project)
    project.write('parts/color.yaml', 'enum: [teal]')
    await expect.poll(() => fetchText(INDEX)).toContain('teal')
  })

  test.each([true, false])(
    "follows with Vite's watcher ignoring the folder and hmr %s",
    async (hmr) => {
      const project = makeProject()
      const settings = { server: { hmr, watch: { ignored: ['**/generated/**'] } } }
      const { server, fetchText } = await startDev(project, settings)
      const url = async () => (await server.ssrLoadModule('virtual:api')).listPets.url()
      expect([await url(), await fetchText(INDEX)]).toEqual([
        '/v1/pets',
        expect.stringContaining('/pets'),
      ])
      project.save(listPetsAt('/animals'))
      await expect.poll(() => fetchText(INDEX)).toContain('/animals')
      await expect.poll(url).toBe('/v1/animals')
    },
  )

  test('writes the folder again after it is deleted', async () => {
    const project = makeProject()
    const { server } = await startDev(project)
    await expect
      .poll(() => server.watcher.getWatched()[project.path('src/generated/api')])
      .toContain('index.d.ts')
    rmSync(project.path('src/generated'), { recursive: true, maxRetries: 5 })
    await expect.poll(() => project.generated('index.d.ts')).toContain('listPets')
    expect(project.generated('index.js')).toContain('listPets')
  })
})

describe('a broken spec', () => {
  test('is reported once with its location, and the last output stays until it is fixed', async () => {
    const project = makeProject()
    const { log, fetchText } = await startDev(project)
    const before = project.generated('index.js')
    const reports = () => log.filter((line) => ERROR_LOCATION.test(line))
    project.save(BROKEN_SPEC)
    await expect.poll(reports).toHaveLength(1)
    expect(project.generated('index.js')).toBe(before)
    expect(await fetchText(INDEX)).toContain('/pets')
    project.save(listPetsAt('/animals'))
    await expect.poll(() => fetchText(INDEX)).toContain('/animals')
    expect(reports()).toHaveLength(1)
  })

  test('lets the server start with no output yet, and is what an import fails with', async () => {
    const project = makeProject({
      'openapi.yaml': BROKEN_SPEC,
      'src/main.js': "export * from 'virtual:api'",
    })
    const { server, log } = await startDev(project)
    const url = async () => (await server.ssrLoadModule('/src/main.js')).listPets.url()
    expect(log.join()).toMatch(ERROR_LOCATION)
    await expect(url()).rejects.toThrow(ERROR_LOCATION)
    project.save(createSpec())
    await expect.poll(url).toBe('/v1/pets')
  })
})

describe('restarting', () => {
  const configWith = (baseUrl: string) => `export default { baseUrl: '${baseUrl}' }`

  test.each(['a Vite config', 'an inline plugin'])(
    'follows an edit of the config file under %s',
    async (kind) => {
      const project = makeProject({
        'openapi-hooks.config.ts': configWith('/first'),
        'vite.config.js': VITE_CONFIG,
      })
      const fromFile = kind === 'a Vite config' && { configFile: project.path('vite.config.js') }
      const { server, log } = await startDev(project, { ...fromFile })
      const url = async () => (await server.ssrLoadModule('virtual:api')).listPets.url()
      expect(await url()).toBe('/first/pets')
      await expect
        .poll(() => server.watcher.getWatched()[project.root])
        .toContain('openapi-hooks.config.ts')

      project.write('openapi-hooks.config.ts', configWith('/second'))
      await expect.poll(() => log).toContain('server restarted.')
      expect(await url()).toBe('/second/pets')

      // The first server's watcher is gone, or it would log too and write its own options back.
      project.save(listPetsAt('/animals'))
      await expect.poll(url).toBe('/second/animals')
      await expect
        .poll(() => log.filter((line) => line.includes('changed listPets')))
        .toHaveLength(1)
    },
  )
})

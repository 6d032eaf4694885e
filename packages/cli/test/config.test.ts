import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../core/test/support/folders.ts'
import { readText, specWith } from '../../core/test/support/project.ts'
import { IMPORT_DEFINE_CONFIG, IMPORT_PLUGIN, run } from './run.ts'

const SUCCESS = { code: 0, stderr: '' }

const createProject = (files: Record<string, string>) =>
  makeProject({ 'package.json': { type: 'module' }, 'openapi.json': specWith('getA'), ...files })

const viteConfig = (config: string) => `${IMPORT_PLUGIN}\nexport default ${config}`

describe.concurrent('a config file', () => {
  test('resolves paths from its folder, while flags resolve from the working directory', async () => {
    const root = createProject({
      'web/api.config.ts': `${IMPORT_DEFINE_CONFIG}
        export default defineConfig({ input: 'missing.json', output: 'out', baseUrl: '/v1' })`,
    })
    const args = ['generate', '-c', 'web/api.config.ts', '-i', 'openapi.json']
    expect(await run(root, ...args)).toMatchObject(SUCCESS)
    expect(readText(root, 'web/out/client.js')).toContain('/v1')
  })

  test('may list several APIs, of which --name picks one', async () => {
    const root = createProject({
      'openapi-hooks.config.mjs': "export default [{ name: 'shop' }, { name: 'bank' }]",
    })
    const usageError = (text: string) => ({ code: 2, stderr: expect.stringContaining(text) })
    expect(await run(root, 'generate', '--name', 'shp')).toMatchObject(usageError('`shop`?'))
    expect(await run(root, 'generate', '-o', 'out')).toMatchObject(usageError('--name'))
    expect(await run(root, 'generate', '--base-url', '/v2')).toMatchObject(usageError('--name'))

    expect(await run(root, 'generate', '--name', 'bank')).toMatchObject(SUCCESS)
    expect(readdirSync(join(root, 'generated'))).toEqual(['bank'])
    expect(await run(root, 'generate')).toMatchObject(SUCCESS)
    expect(readdirSync(join(root, 'generated')).sort()).toEqual(['bank', 'shop'])
  })
})

describe.concurrent('the plugin in a Vite config', () => {
  test('provides its options, functions included, wherever it is among the plugins', async () => {
    const root = createProject({
      'vite.config.ts': viteConfig(`{ plugins: [false, null, { name: 'other' },
        [Promise.resolve(openapiHooks({ name: 'shop', rename: () => 'renamed' }))],
        openapiHooks({ name: 'bank' })] }`),
    })
    expect(await run(root, 'generate')).toMatchObject(SUCCESS)
    expect(readText(root, 'generated/shop/index.js')).toContain('renamed')
    expect(readText(root, 'generated/bank/index.js')).toContain('getA')
  })

  test("resolves paths from Vite's root", async () => {
    const root = createProject({
      'vite.config.mts': viteConfig("{ root: 'web', plugins: [openapiHooks()] }"),
      'web/openapi.json': specWith('getB'),
      'web/src/main.ts': '',
    })
    expect(await run(root, 'generate')).toMatchObject(SUCCESS)
    expect(readText(root, 'web/src/generated/api/index.js')).toContain('getB')
  })

  test('is read as for a production build when the config is a function', async () => {
    const root = createProject({
      'vite.app.js': viteConfig(`async ({ command, mode }) => ({
        plugins: [openapiHooks({ baseUrl: [command, mode, process.env.NODE_ENV].join('/') })] })`),
    })
    expect(await run(root, 'generate', '-c', 'vite.app.js')).toMatchObject(SUCCESS)
    expect(readText(root, 'generated/api/client.js')).toContain('build/production/production')
  })

  test("uses the config file in Vite's root, unless it has options of its own", async () => {
    const createProjectWithOptions = (options: string) =>
      createProject({
        'vite.config.js': viteConfig(`{ root: 'web', plugins: [openapiHooks(${options})] }`),
        'web/openapi-hooks.config.js': "export default { input: '../openapi.json' }",
      })
    const stdout = 'api: 1 operation in web/generated/api\n'
    expect(await run(createProjectWithOptions(''), 'generate')).toMatchObject({
      ...SUCCESS,
      stdout,
    })
    const stderr = expect.stringContaining('Options are given both')
    expect(await run(createProjectWithOptions('{}'), 'generate')).toMatchObject({ code: 1, stderr })
  })

  test('does not keep the command alive with a timer that the config starts', async () => {
    const root = createProject({
      'vite.config.js': `${viteConfig('{ plugins: [openapiHooks()] }')}\nsetInterval(() => {}, 500)`,
    })
    expect(await run(root, 'generate')).toMatchObject(SUCCESS)
  })
})

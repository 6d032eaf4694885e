import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../core/test/support/folders.ts'
import { specWith } from '../../core/test/support/project.ts'
import { IMPORT_PLUGIN, run } from './run.ts'

const SHOP = "{ name: 'shop', input: 'specs/shop.json' }"
const GENERATED = { code: 0, stderr: '', stdout: 'shop: 2 operations in generated/shop\n' }

const NEXT = "import { withOpenapiHooks } from 'unplugin-openapi-hooks/next'\n"
const WEBPACK = "const { openapiHooks } = require('unplugin-openapi-hooks/webpack')\n"

const createProject = (files: Record<string, string | object>) =>
  makeProject({
    'openapi.json': specWith('getA'),
    'specs/shop.json': specWith('getB', 'getC'),
    ...files,
  })

describe.concurrent('the options are read from', () => {
  test.each<[string, Record<string, string | object>]>([
    [
      "Next's config, which is not run, though Vite is there for tests",
      {
        'next.config.ts': `${NEXT}const options = ${SHOP} satisfies object
          process.exit(3)
          export default withOther(withOpenapiHooks({ env: process.env }, options))`,
        'vite.config.mjs': 'export default {}',
      },
    ],
    [
      "a module that webpack's configs share",
      {
        'webpack.prod.js': "module.exports = { ...require('./tools/base'), mode: 'production' }",
        'tools/base.js': `const { openapiHooks: api } = require('unplugin-openapi-hooks/webpack')
          const name = 'shop'
          module.exports = { plugins: [new Copy({ context: other, input: 1 }),
            api({ name, input: path.join(__dirname, '../specs/shop.json') })] }`,
      },
    ],
    [
      'a script of package.json',
      {
        'package.json': { scripts: { build: 'tsc && node tools/make.mjs' } },
        'tools/make.mjs': `import * as hooks from 'unplugin-openapi-hooks/esbuild'
          await build({ plugins: [hooks.openapiHooks([${SHOP}])] })`,
      },
    ],
    [
      "Metro's config",
      {
        'metro.config.js': `const wrap = require('unplugin-openapi-hooks/metro').withOpenapiHooks
          module.exports = wrap(getDefaultConfig(__dirname), ${SHOP})`,
      },
    ],
    [
      "Nuxt's own key, in a layer",
      {
        'nuxt.config.ts':
          "export default { extends: ['./base'], modules: ['unplugin-openapi-hooks/nuxt', other] }",
        'base/nuxt.config.ts': `export default defineNuxtConfig({ openapiHooks: ${SHOP} })`,
      },
    ],
    [
      "Nuxt's modules",
      {
        'nuxt.config.ts': `export default { modules: [['unplugin-openapi-hooks/nuxt', ${SHOP}]] }`,
      },
    ],
  ])('%s', async (_, files) => {
    expect(await run(createProject(files), 'generate')).toMatchObject(GENERATED)
  })

  test("a preset in one of the workspace's packages", async () => {
    const root = createProject({
      'rspack.config.js': "module.exports = require('preset')",
      'preset/index.js': `${WEBPACK}module.exports = { plugins: [openapiHooks(${SHOP})] }`,
    })
    symlinkSync(join(root, 'preset'), join(root, 'node_modules/preset'), 'junction')
    expect(await run(root, 'generate')).toMatchObject(GENERATED)
  })

  test("the file that --config names, with paths from Next's folder", async () => {
    const root = createProject({
      'web/next.config.mjs': `${NEXT}export default withOpenapiHooks({}, { input: '../specs/shop.json' })`,
    })
    const { stdout } = await run(root, 'generate', '-c', 'web/next.config.mjs')
    expect(stdout).toBe('api: 2 operations in web/generated/api\n')
  })

  test("the config file in webpack's `context`", async () => {
    const root = createProject({
      'webpack.config.js': `${WEBPACK}module.exports = { context: path.resolve('web'), plugins: [openapiHooks()] }`,
      'web/openapi-hooks.config.mjs': "export default { input: '../specs/shop.json' }",
    })
    expect((await run(root, 'generate')).stdout).toBe('api: 2 operations in web/generated/api\n')
  })

  test("the file that the plugin's `config` names", async () => {
    const root = createProject({
      'app/vite.config.mjs': `${IMPORT_PLUGIN}\nexport default { plugins: [openapiHooks({ config: '../api.mjs' })] }`,
      'api.mjs': `export default ${SHOP}`,
    })
    expect(await run(join(root, 'app'), 'generate')).toMatchObject({ code: 0, stderr: '' })
    expect(existsSync(join(root, 'generated/shop/index.js'))).toBe(true)
  })
})

describe.concurrent('options that cannot be read', () => {
  const FROM_ENV = {
    'next.config.mjs': `${NEXT}export default withOpenapiHooks({}, { baseUrl: process.env.API })`,
  }

  test.each<[string, Record<string, string>]>([
    ['next.config.mjs:2:48', FROM_ENV],
    [
      'webpack.config.js:4:14',
      {
        'webpack.config.js': `${WEBPACK}const options = {}\nif (isDev) options.mocks = true\nopenapiHooks(options)`,
      },
    ],
    [
      'webpack.config.js:2:26',
      { 'webpack.config.js': `${WEBPACK}isDev ? openapiHooks() : openapiHooks(${SHOP})` },
    ],
    [
      'nuxt.config.ts:2:17',
      {
        'nuxt.config.ts': `export default { modules: ['unplugin-openapi-hooks/nuxt'],\n$development: { openapiHooks: ${SHOP} } }`,
      },
    ],
  ])('stop `generate` at %s, which says where to put them', async (place, files) => {
    const root = createProject(files)
    const { code, stderr } = await run(root, 'generate')
    expect(stderr).toContain(`error ${place}: `)
    expect(stderr).toContain('Put the options in openapi-hooks.config.ts')
    expect([code, existsSync(join(root, 'generated'))]).toEqual([1, false])
  })

  test.each(['generate -i openapi.json', 'inspect --json'])(
    'are a warning for `%s`',
    async (command) => {
      const stderr = expect.stringMatching(
        /^warning next\.config\.mjs:2.*Using the default options/s,
      )
      expect(await run(createProject(FROM_ENV), ...command.split(' '))).toMatchObject({
        code: 0,
        stderr,
      })
    },
  )

  test('are a warning when only the root is unknown', async () => {
    const root = createProject({
      'webpack.config.js': `${WEBPACK}module.exports = { context: getRoot(), plugins: [openapiHooks(${SHOP})] }`,
    })
    const stderr = expect.stringContaining("2:29: The command line cannot read the bundler's root")
    expect(await run(root, 'generate')).toMatchObject({ ...GENERATED, stderr })
  })

  test("are a warning beside Vite's own", async () => {
    const vite = `${IMPORT_PLUGIN}\nexport default { plugins: [openapiHooks(${SHOP})] }`
    const stderr = expect.stringContaining('may differ from those in next.config.mjs')
    const root = createProject({ ...FROM_ENV, 'vite.config.mjs': vite })
    expect(await run(root, 'generate')).toMatchObject({ ...GENERATED, stderr })
  })
})

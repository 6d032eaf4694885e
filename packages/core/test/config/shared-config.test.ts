import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadConfig } from '../../src/config/load-config.ts'
import { generate } from '../../src/index.ts'
import { makeProject } from '../support/folders.ts'
import { expectErrors } from '../support/generate.ts'
import { specWith } from '../support/project.ts'

const SHARED = 'api/openapi-hooks.config.ts'
const config = `../${SHARED}`

const makeWorkspace = (files: Record<string, string> = {}) =>
  makeProject({
    [SHARED]: "export default { name: 'shop', input: 'spec.json' }",
    'api/spec.json': specWith('getA'),
    'app/src/main.ts': '',
    'app/nuxt.config.ts': '',
    ...files,
  })

test("an app gets exactly the shared package's options, also through a link", async () => {
  const root = makeWorkspace()
  symlinkSync(join(root, 'api'), join(root, 'app/linked'), 'junction')
  const own = await loadConfig(undefined, join(root, 'api'))
  expect(own.apis).toMatchObject([
    { output: join(root, 'api/generated/shop'), hooks: 'react-query' },
  ])
  for (const path of [config, 'linked/openapi-hooks.config.ts', join(root, SHARED)]) {
    expect(await loadConfig({ config: path }, join(root, 'app'))).toEqual(own)
  }
})

test("an app's config file may list a shared API beside its own", async () => {
  const own = 'app/openapi-hooks.config.ts'
  const root = makeWorkspace({
    [own]: `export default [{ config: '${config}' }, { name: 'bank' }]`,
  })
  expect(await loadConfig(undefined, join(root, 'app'))).toMatchObject({
    apis: [
      { output: join(root, 'api/generated/shop') },
      { output: join(root, 'app/src/generated/bank') },
    ],
    files: [join(root, own), join(root, SHARED)],
  })
})

test('`config` may name the file that would be found anyway', async () => {
  const root = makeWorkspace()
  const { apis } = await loadConfig({ config }, join(root, 'app'), join(root, 'api'))
  expect(apis).toMatchObject([{ name: 'shop' }])
})

test('`generate` takes it too', async () => {
  const root = makeWorkspace()
  const output = join(root, 'api/generated/shop')
  expect(await generate({ config: join(root, SHARED), write: false })).toMatchObject({ output })
  expect(existsSync(output)).toBe(false)
  await generate({ config: join(root, SHARED) })
  expect(existsSync(output)).toBe(true)
})

test.each([
  [{ config, zod: true }, {}, /`zod` cannot be set beside `config`.*Move it to/],
  [{ config: 'none.ts' }, {}, /none\.ts, which does not exist/],
  [{ config: '../api' }, {}, /is a folder.*Did you mean `\.\.\/api\/openapi-hooks\.config\.ts`/],
  [{ config: true }, {}, /`config` must be a path/],
  [[{ config }, { name: 'shop' }], {}, /Two APIs have the name "shop"/],
  [{ config }, { 'app/openapi-hooks.config.js': 'export default {}' }, /given both to the plugin/],
  [{ config }, { [SHARED]: `export default { config: '${config}' }` }, /back to itself/],
])('%j with the files %j is an error', async (options, files, pattern) => {
  const [error] = await expectErrors(loadConfig(options, join(makeWorkspace(files), 'app')))
  expect(`${error?.message} ${error?.fix}`).toMatch(pattern)
})

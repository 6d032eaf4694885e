import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { resolveConfig } from '../../src/config/resolve.ts'
import { makeProject } from '../support/folders.ts'
import { expectErrors, generateIn } from '../support/generate.ts'
import { specWith } from '../support/project.ts'

const newProject = (files = {}) => makeProject({ 'openapi.json': specWith('getA'), ...files })

describe('a wrong option is named before any file is touched', () => {
  test.each([
    [{ ouput: 'out' }, 'no option `ouput`', 'Did you mean `output`?'],
    [{ baseURL: '/' }, 'no option `baseURL`', 'Did you mean `baseUrl`?'],
    [{ constructor: 1 }, 'no option `constructor`', 'Use one of: input,'],
    [{ include: { tag: 'a' } }, 'no option `include.tag`', 'Did you mean `tags`?'],
    [{ hooks: 'react-qeury' }, '`hooks` must be', 'Did you mean `react-query`?'],
    [{ operations: { getA: { as: 'querry' } } }, '`operations.getA.as`', 'Did you mean `query`?'],
    [{ gitignore: 'false' }, "`gitignore` must be true or false, not 'false'", ''],
    [{ input: 7 }, '`input` must be a path', ''],
    [{ input: { document: 'text' } }, '`input.document` must be an object', ''],
    [{ output: '' }, '`output` must be a path', ''],
    [{ name: '../up' }, '`name` must be a name', ''],
    [{ exclude: { paths: [1] } }, '`exclude.paths` must be a string or an array', ''],
    [{ rename: { getA: 1 } }, '`rename.getA` must be a string', ''],
    [{ onGenerated: 'npm run fmt' }, '`onGenerated` must be a function', ''],
    [{ banner: null }, '`banner` must be a string, not null', ''],
    [{ setup: 'missing.ts' }, '`setup` names', 'from the project root'],
    [{ output: '.' }, '`output` is the project root', 'a folder of its own'],
    [{ output: '..' }, '`output` is the project root or a folder above', ''],
    ['openapi.json', 'The options must be an object', ''],
    [[], 'The list of APIs is empty', ''],
    [[{}, { nme: 'b' }], 'no option `[1].nme`', 'Did you mean `name`?'],
    [[{}, {}], 'Two APIs have the name "api"', ''],
    [[{ output: 'out' }, { name: 'b', output: 'OUT/b' }], 'share the folder', ''],
  ])('%j', async (config, message, fix) => {
    const root = newProject()
    const errors = await expectErrors(generateIn(root, config as never))
    expect(errors).toMatchObject([{ code: 'bad-option' }])
    expect(errors[0].message).toContain(message)
    expect(errors[0].fix ?? '').toContain(fix)
    expect(readdirSync(root, { recursive: true }).sort()).toEqual(['node_modules', 'openapi.json'])
  })

  test('along with every other, and without the content of an object', async () => {
    const config = { banner: { token: 'secret' }, nme: 'a' }
    const errors = await expectErrors(generateIn(newProject(), config as never))
    expect(errors).toHaveLength(2)
    expect(JSON.stringify(errors)).not.toContain('secret')
  })
})

test('the output goes under src where there is one, and undefined means the default', () => {
  const [plain, withSrc] = [newProject(), newProject({ 'src/main.ts': '' })]
  expect(resolveConfig({ name: undefined, output: undefined }, plain)).toMatchObject([
    { name: 'api', output: join(plain, 'generated/api'), hooks: 'react-query', gitignore: true },
  ])
  expect(resolveConfig({ name: 'shop' }, withSrc)[0].output).toBe(
    join(withSrc, 'src/generated/shop'),
  )
})

test('`setup` may leave out the extension', () => {
  const root = newProject({ 'src/setup.ts': '' })
  expect(resolveConfig({ setup: './src/setup' }, root)[0].setup).toBe(join(root, 'src/setup.ts'))
})

describe('banner', () => {
  test.each([
    ['Acme\r\nthrow 1 */', '// Acme\n// throw 1 */\n'],
    ['/* Acme */', '/* Acme */\n'],
  ])('%j starts every module as a comment', async (banner, comment) => {
    const { files, load } = await generateIn(newProject(), { banner })
    const without = files.filter(({ content }) => !content.startsWith(comment))
    expect(without.map(({ path }) => path)).toEqual(['package.json'])
    expect(await load()).toHaveProperty('getA')
  })

  test('may change without the files being taken for edited', async () => {
    const root = newProject()
    await generateIn(root, { banner: 'One' })
    expect((await generateIn(root, { banner: 'Two' })).warnings).toEqual([])
  })
})

describe('onGenerated', () => {
  test('is awaited once a run, cached or not, when the types are on disk', async () => {
    const root = newProject()
    const calls: unknown[] = []
    const onGenerated = async ({ name, output }: { name: string; output: string }) => {
      const hasTypes = readdirSync(output).includes('index.d.ts')
      await new Promise(setImmediate)
      calls.push({ name, hasTypes })
    }
    await generateIn(root, { onGenerated })
    await generateIn(root, { onGenerated })
    expect(calls).toEqual(Array(2).fill({ name: 'api', hasTypes: true }))
  })

  test('fails the run by throwing', async () => {
    const onGenerated = () => Promise.reject(new Error('no space'))
    expect(await expectErrors(generateIn(newProject(), { onGenerated }))).toMatchObject([
      { code: 'callback-failed', message: 'The `onGenerated` option threw: no space' },
    ])
  })
})

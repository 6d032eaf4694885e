import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { defineConfig, generate } from '../../src/index.ts'
import { makeProject } from '../support/folders.ts'
import { expectErrors } from '../support/generate.ts'
import { readText, specWith } from '../support/project.ts'

afterEach(() => void vi.restoreAllMocks())

function enterProject(files = {}) {
  const root = makeProject({ 'openapi.json': specWith('getA'), ...files })
  vi.spyOn(process, 'cwd').mockReturnValue(root)
  return root
}

test('`write: false` touches nothing, and gives the files that a write puts on disk', async () => {
  const root = enterProject({ 'openapi.json': specWith('getA').replace('/getA', '/a/{id}') })
  const onGenerated = vi.fn()
  const preview = await generate({ write: false, onGenerated })
  expect(readdirSync(root, { recursive: true }).sort()).toEqual(['node_modules', 'openapi.json'])
  expect(onGenerated).not.toHaveBeenCalled()
  expect(preview.warnings).toMatchObject([{ code: 'path-parameter', place: { line: 1 } }])

  expect(await generate({})).toEqual(preview)
  expect(preview.output).toBe(join(root, 'generated/api'))
  expect(preview.files.map(({ path }) => path)).toContain('index.d.ts')
  for (const { path, content } of preview.files)
    expect(readText(preview.output, path)).toBe(content)
})

test('without options it takes those of the config file', async () => {
  enterProject({ 'openapi-hooks.config.ts': "export default { name: 'shop' }" })
  expect(await generate()).toMatchObject({ name: 'shop' })
  expect(await generate({ write: false })).toMatchObject({ name: 'api' })
})

test('a list gives a list, and `write` holds for each API alone', async () => {
  enterProject()
  const results = await generate([{ name: 'a', write: false }, defineConfig({ name: 'b' })])
  expect(results.map(({ output }) => existsSync(output))).toEqual([false, true])
  expect(await generate([{}])).toHaveLength(1)
})

test("one API's error neither hides another's nor stops the rest", async () => {
  const root = enterProject()
  const apis = [{ name: 'a', input: 'a.json' }, { name: 'b', input: 'b.json' }, {}]
  expect(await expectErrors(generate(apis))).toMatchObject([
    { code: 'no-spec' },
    { code: 'no-spec' },
  ])
  expect(readdirSync(join(root, 'generated'))).toEqual(['api'])
  expect(readText(root, 'generated/api/index.d.ts')).toContain('getA')
})

test.each([
  [{ write: 'no' }, '`write` must be true or false'],
  [{ wirte: false }, 'Did you mean `write`?'],
])('%j is refused', async (options, message) => {
  const root = enterProject()
  await expect(generate(options as never)).rejects.toThrow(message)
  expect(existsSync(join(root, 'generated'))).toBe(false)
})

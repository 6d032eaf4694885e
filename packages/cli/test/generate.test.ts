import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import manifest from '../../../package.json' with { type: 'json' }
import { makeProject } from '../../core/test/support/folders.ts'
import { readText, specWith } from '../../core/test/support/project.ts'
import { run } from './run.ts'

const createProject = (files = {}) => makeProject({ 'openapi.json': specWith('getA'), ...files })

describe.concurrent('exit code 0', () => {
  test('with no config it writes JavaScript and types, and then has nothing to do', async () => {
    const root = createProject()
    const stdout = 'api: 1 operation in generated/api\n'
    expect(await run(root, 'generate')).toEqual({ code: 0, stdout, stderr: '' })
    expect(readText(root, 'generated/api/index.js')).toContain('useGetA')
    expect(readText(root, 'generated/api/index.d.ts')).toContain('useGetA')
    expect((await run(root, 'generate')).stdout).toBe('api: generated/api is up to date\n')
  })

  test('each flag sets its option', async () => {
    const root = createProject({ 'other.json': specWith('getB') })
    const flags = '-i other.json -o out --name shop --base-url=/v2 --hooks none'
    expect(await run(root, 'generate', ...flags.split(' '))).toMatchObject({ code: 0 })
    expect(readText(root, 'out/index.js')).toContain('getB')
    expect(readText(root, 'out/index.js')).not.toContain('useGetB')
    expect(readText(root, 'out/client.js')).toContain('/v2')
    expect(readText(root, 'out/virtual.d.ts')).toContain('virtual:shop')
  })

  test('a warning goes to stderr, without color in a pipe', async () => {
    const root = createProject({ 'openapi.json': specWith('getA').replace('/getA', '/a/{id}') })
    const stderr = expect.stringMatching(/^warning openapi\.json:1:\d+: .*\n$/)
    expect(await run(root, 'generate')).toMatchObject({ code: 0, stderr })
  })

  test('--help and --version', async () => {
    const root = createProject()
    const stdout = expect.stringContaining('Usage: openapi-hooks generate')
    expect(await run(root, 'generate', '-h')).toMatchObject({ code: 0, stdout })
    expect(await run(root, '--version')).toMatchObject({ code: 0, stdout: `${manifest.version}\n` })
  })
})

describe.concurrent('exit code 1, with no stack trace', () => {
  test.each([
    ['no spec', {}, '[no-spec]'],
    ['a broken spec', { 'openapi.json': '{\n  "openapi": ]\n}' }, 'openapi.json:2:14'],
    ['an unknown option', { 'openapi-hooks.config.js': 'export default { nme: 1 }' }, '`nme`'],
    ['a broken Vite config', { 'vite.config.js': "throw new Error('oops')" }, 'loaded: oops'],
  ])('%s', async (_, files, message) => {
    const result = await run(makeProject(files), 'generate')
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) })
    expect(result.stderr).not.toMatch(/^\s+at /m)
  })
})

describe.concurrent('exit code 2, with nothing written', () => {
  test.each([
    [[], 'Specify a command'],
    [['genrate'], 'Did you mean `generate`?'],
    [['generate', 'openapi.json'], '`--input openapi.json`'],
    [['generate', '--ouput', 'out'], 'Unknown flag --ouput.\n  Did you mean `--output`?'],
    [['generate', '-i'], 'argument missing'],
    [['generate', '-o', ''], '`output` must be a path'],
    [['generate', '--name', 'my api'], '`name` must be a name'],
    [['generate', '--hooks', 'other'], '--hooks must be'],
    [['generate', '-c', 'missing.ts'], 'missing.ts does not exist'],
  ])('%j', async (args, message) => {
    const root = createProject()
    const stderr = expect.stringContaining(message)
    expect(await run(root, ...args)).toEqual({ code: 2, stdout: '', stderr })
    expect(readdirSync(root).sort()).toEqual(['node_modules', 'openapi.json'])
  })
})

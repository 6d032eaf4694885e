import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../../core/test/support/folders.ts'
import { run } from './run.ts'
import { createShopProject, SHOP } from './shop.ts'

describe.concurrent('validate', () => {
  const createSpec = (version: string) =>
    `${version}\ninfo: { title: T, version: '1' }\npaths:\n  /a:\n    get:\n      responses: { '200': { description: OK } }\n`
  const VERSIONS = ["swagger: '2.0'", 'openapi: 3.0.3', 'openapi: 3.1.0', 'openapi: 3.2.0']

  async function validateSpec(spec: string, files = {}) {
    const { stdout, code } = await run(
      makeProject({ 'spec.yaml': spec, ...files }),
      'validate',
      'spec.yaml',
      '--json',
    )
    const { findings, valid } = JSON.parse(stdout)
    expect([code, valid]).toEqual(findings.length > 0 ? [1, false] : [0, true])
    return findings
  }

  test.each(VERSIONS)('%s', async (version) => {
    expect(await validateSpec(createSpec(version))).toEqual([])
    expect(await validateSpec(`${createSpec(version)}      sumary: A`)).toMatchObject([
      { severity: 'error', file: 'spec.yaml', line: 7, column: 7, fix: 'Did you mean `summary`?' },
    ])
    const type = version.startsWith('swagger') ? 'type: string' : 'schema: {}'
    expect(
      await validateSpec(
        `${createSpec(version)}      parameters:\n        - { name: q, in: query, ${type}, description: 5 }`,
      ),
    ).toMatchObject([{ line: 8, message: '`description` must be string.' }])
  })

  test.each(VERSIONS.slice(1))('an error inside a schema, in %s', async (version) => {
    const spec = `${createSpec(version)}components:\n  schemas:\n    A: { properties: { b: { minLength: three } } }`
    expect(await validateSpec(spec)).toMatchObject([
      { line: 9, message: '`minLength` must be integer.' },
    ])
  })

  test('an error in another file is located in that file', async () => {
    const spec = `${createSpec('openapi: 3.0.3')}  /b: { $ref: b.yaml }`
    expect(
      await validateSpec(spec, { 'b.yaml': '# B\nget:\n  responses:\n    200: {}' }),
    ).toMatchObject([{ file: 'b.yaml', line: 4, message: '`200` has no `description`.' }])
  })

  test('also reports generator warnings, a numeric version and a syntax error', async () => {
    expect(await validateSpec(createSpec('openapi: 3.1.0').replace('/a', '/{id}'))).toMatchObject([
      { severity: 'warning', code: 'path-parameter', line: 4 },
    ])
    expect(await validateSpec(createSpec('openapi: 3.1'))).toMatchObject([
      { code: 'invalid', line: 1 },
    ])
    expect(await validateSpec('openapi: [')).toMatchObject([{ code: 'syntax' }])
  })

  test("without an argument it checks the project's spec, and prints the line", async () => {
    expect(await run(createShopProject(), 'validate')).toEqual({
      code: 0,
      stdout: 'The spec is valid.\n',
      stderr: '',
    })
    const { stdout } = await run(
      createShopProject({ 'openapi.yaml': SHOP.replace('title', 'x-title') }),
      'validate',
    )
    expect(stdout).toMatch(
      /^error openapi\.yaml:2:1: `info` has no `title`\. \[invalid]\n {2}2 \| info:.*1 error, 0 warnings\n$/s,
    )
  })
})

describe.concurrent('inspect', () => {
  test('has a table for each tag, with the reason for each guess', async () => {
    const { stdout } = await run(createShopProject(), 'inspect')
    expect(stdout).toMatch(/^orders\n.*\n {2}useListOrders +GET \/orders +none\n/)
    expect(stdout).toMatch(
      /useListPets +GET \/pets +token +paginates by cursor \(.*nextCursor.*\)\n {2}useListPetsInfinite\n/,
    )
    expect(stdout).toMatch(
      /useCreatePet +POST \/pets +token +invalidates listPets \(the same resource\)/,
    )
  })

  test('--json is the IR', async () => {
    const { version, operations } = JSON.parse(
      (await run(createShopProject(), 'inspect', 'openapi.yaml', '--json')).stdout,
    )
    expect(version).toBe(1)
    expect(operations[0]).toMatchObject({
      name: 'listPets',
      operationId: 'listPets',
      method: 'GET',
      path: '/pets',
    })
  })

  test('with several APIs it needs a name', async () => {
    const root = createShopProject({
      'openapi-hooks.config.mjs':
        "export default [{}, { name: 'few', include: { tags: 'orders' } }]",
    })
    expect(await run(root, 'inspect')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('api or few'),
    })
    expect((await run(root, 'inspect', '--name', 'few')).stdout).toContain('2 operations')
  })
})

test('bash completes commands, flags and their values', async () => {
  const { stdout } = await run(makeProject(), 'completions', 'bash')
  const complete = (line: string) => {
    const script = `${stdout}\nCOMP_WORDS=(openapi-hooks ${line}); COMP_CWORD=${line.split(' ').length}; _openapi_hooks; echo "\${COMPREPLY[*]}"`
    return execFileSync('bash', ['-c', script], { encoding: 'utf8' }).trim()
  }
  expect(['in', 'diff --m', 'generate --hooks no', 'diff op'].map(complete)).toEqual([
    'init inspect',
    '--markdown',
    'none',
    '',
  ])
})

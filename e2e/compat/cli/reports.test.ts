import { beforeAll, describe, expect, test } from 'vitest'
import { readReport, runCli } from '../support/cli.ts'
import { commitAll, createProject, readAppFile, writeFiles } from '../support/project.ts'

const SPEC = readAppFile('openapi.yaml')
const PROSE = expect.any(String)

const APP = `import { getV1Visits, listPets, useListPets } from 'virtual:api'

listPets({ query: { limit: 5 } })
useListPets({ query: { limit: 5, cursor: 'b' } })
getV1Visits()
`

const FLAWED = `openapi: 3.1.0
info: { title: Flawed }
paths:
  /pets/{id}:
    get:
      responses: { '204': { description: Nothing. } }
`

let root: string

beforeAll(async () => {
  root = await createProject({
    'openapi.yaml': SPEC.replace('name: cursor', 'name: after'),
    'old.yaml': SPEC,
    'unused-change.yaml': SPEC.replace('operationId: getPhoto', 'operationId: getPicture'),
    'flawed.yaml': FLAWED,
    'src/app.ts': APP,
    'two.config.mjs': `export default [
      { input: 'old.yaml' },
      { name: 'flawed', input: 'flawed.yaml' },
    ]`,
  })
  await commitAll(root)
  writeFiles(root, { 'openapi.yaml': SPEC })
})

describe.concurrent('validate', () => {
  test("passes the project's spec", async () => {
    expect(await readReport(root, 'validate')).toMatchObject({
      code: 0,
      report: { valid: true, findings: [] },
    })
  })

  test.each(['flawed.yaml', '--config two.config.mjs --name flawed'])(
    'reports each finding of `%s`',
    async (args) => {
      const common = { message: PROSE, file: 'flawed.yaml' }
      expect(await readReport(root, `validate ${args}`)).toMatchObject({
        code: 1,
        report: {
          valid: false,
          findings: [
            { ...common, severity: 'error', code: 'invalid', fix: PROSE, line: 2, column: 1 },
            {
              ...common,
              severity: 'warning',
              code: 'path-parameter',
              line: 4,
              column: 3,
            },
          ],
        },
      })
    },
  )
})

describe.concurrent('inspect', () => {
  test.each(['old.yaml', '-c two.config.mjs --name api'])('reads `%s`', async (args) => {
    expect(await readReport(root, `inspect ${args}`)).toMatchObject({
      code: 0,
      report: { version: 1, title: 'Shelter' },
    })
  })
})

describe.concurrent('diff', () => {
  const listPets = { operation: 'listPets', method: 'GET', path: '/v1/pets', message: PROSE }

  test("compares a git revision with the project's spec", async () => {
    expect(await readReport(root, 'diff HEAD:openapi.yaml')).toMatchObject({
      code: 1,
      report: {
        breaking: expect.arrayContaining([
          expect.objectContaining({ ...listPets, kind: 'parameter-removed', place: 'query.after' }),
        ]),
        safe: [{ ...listPets, kind: 'parameter-added', place: 'query.cursor' }],
      },
    })
  })

  test('finds nothing between equal specs', async () => {
    expect(await readReport(root, 'diff openapi.yaml -c two.config.mjs --name api')).toMatchObject({
      code: 0,
      report: { breaking: [], safe: [] },
    })
  })

  test('with --usage, names the calls that a change breaks', async () => {
    const { code, report } = await readReport(root, 'diff old.yaml HEAD:openapi.yaml --usage')
    expect(code).toBe(1)
    expect(
      report.breaking.find(({ place }: { place: string }) => place === 'query.cursor'),
    ).toMatchObject({
      calls: [{ file: 'src/app.ts', line: 4, column: 1 }],
    })
  })

  test('with --usage, passes a change that breaks no call', async () => {
    expect(await readReport(root, 'diff old.yaml unused-change.yaml --usage')).toMatchObject({
      code: 0,
      report: { breaking: [{ kind: 'operation-renamed', operation: 'getPhoto', calls: [] }] },
    })
  })
})

describe.concurrent('usage', () => {
  test.each(['', '--config two.config.mjs --name api'])(
    'finds the calls with `%s`',
    async (args) => {
      const { code, report } = await readReport(root, `usage ${args}`)
      expect(code).toBe(0)
      expect(report.operations[0]).toMatchObject({
        name: 'listPets',
        method: 'GET',
        path: '/v1/pets',
        deprecated: false,
        calls: [
          { file: 'src/app.ts', line: 3, column: 1, via: 'listPets' },
          { file: 'src/app.ts', line: 4, column: 1, via: 'useListPets' },
        ],
        constants: [{ argument: 'query.limit', value: 5 }],
      })
      expect(report.deprecated).toEqual(['getV1Visits'])
      expect(report.unused).toContain('getPet')
      expect(report.unused).not.toContain('listPets')
    },
  )
})

test.concurrent.each([
  ['validate flawed.yaml', 1, 'path-parameter'],
  ['inspect', 0, 'useListPetsInfinite'],
  ['diff old.yaml unused-change.yaml', 1, 'getPhoto'],
  ['diff old.yaml unused-change.yaml --markdown', 1, 'getPhoto'],
  ['usage', 0, 'src/app.ts:3'],
])('`%s` reports as text too, and exits %i', async (line, code, subject) => {
  expect(await runCli(root, line)).toMatchObject({ code, stdout: expect.stringContaining(subject) })
})

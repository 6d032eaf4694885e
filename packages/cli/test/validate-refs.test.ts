import { expect, test } from 'vitest'
import { makeProject } from '../../core/test/support/folders.ts'
import { run } from './run.ts'

async function validate(header: string, schemas: string) {
  const root = makeProject({
    'openapi.yaml': `${header}
info: { title: Test, version: '1' }
paths: { /: { get: { responses: { '204': { description: None } } } } }
components:
  schemas:${schemas}`,
  })
  return JSON.parse((await run(root, 'validate', '--json')).stdout).findings
}

test('references by $self are valid', async () => {
  const schemas = `
    Note: { type: string }
    Notes: { type: array, items: { $ref: 'openapi#/components/schemas/Note' } }`
  expect(await validate('openapi: 3.2.0\n$self: api/openapi', schemas)).toEqual([])
})

test.each(['3.1.0', '3.2.0'])(
  'a generic schema of %s is checked as it is written',
  async (version) => {
    const createSchemas = (minItems: number) => `
    List: { type: array, minItems: ${minItems}, items: { $dynamicRef: '#item' } }
    Names: { $ref: '#/components/schemas/List', $defs: { item: { $dynamicAnchor: item, type: string } } }
    Flags: { $ref: '#/components/schemas/List', $defs: { item: { $dynamicAnchor: item, type: boolean } } }`
    expect(await validate(`openapi: ${version}`, createSchemas(1))).toEqual([])
    expect(await validate(`openapi: ${version}`, createSchemas(-1))).toMatchObject([
      { code: 'invalid', line: 6 },
    ])
  },
)

test("ASP.NET Core's broken reference is one warning", async () => {
  const schemas = `
    Rule:
      properties:
        rules: { type: array, items: { $ref: '#/components/schemas/#' } }`
  expect(await validate('openapi: 3.0.1', schemas)).toMatchObject([
    { severity: 'warning', line: 8 },
  ])
})

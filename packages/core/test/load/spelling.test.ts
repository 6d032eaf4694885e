import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parseSource } from '../../src/load/parse/index.ts'
import { getSpelling } from '../../src/load/parse/spelling.ts'
import { makeProject } from '../support/folders.ts'
import { generateFrom, generateIn } from '../support/generate.ts'

const HEAD = `openapi: 3.1.0
info: { title: Codes, version: '1' }
paths: { /ping: { get: {} } }
`
/** Only the slower of the two YAML parsers accepts this indentation. */
const LOOSE = 'x-loose:\n  list: [\n    a\n  ]\n'

const withSchemas = (schemas: string, head = HEAD) =>
  `${head}components:\n  schemas:\n${schemas.replace(/^/gm, '    ')}\n`

describe.each([
  ['YAML', HEAD],
  ['loosely indented YAML', HEAD + LOOSE],
])('in %s', (_, head) => {
  test.each([
    ['{ type: string, enum: [01, 02, 10] }', '"01" | "02" | "10"'],
    [
      '{ type: string, enum: [1.0, 1.10, 1e3, 0x1F, +1, -0] }',
      '"1.0" | "1.10" | "1e3" | "0x1F" | "+1" | "-0"',
    ],
    ['{ type: string, enum: [12345678901234567890123] }', '"12345678901234567890123"'],
    ['{ type: string, enum: [True, FALSE, NULL, .inf] }', '"True" | "FALSE" | "NULL" | ".inf"'],
    ["{ type: [string, 'null'], enum: [01, Null] }", '"01" | null'],
    ['{ type: string, const: 007 }', '"007"'],
    ['{ type: string, oneOf: [{ const: 01 }, { const: a }] }', '"01" | "a"'],
    ['{ allOf: [{ type: string }, { enum: [01] }] }', '"01"'],
    ['{ type: array, items: { type: string, enum: [01] } }', '"01"[]'],
    ['{ enum: [01, 02] }', '1 | 2'],
  ])('%s is %s, with a warning', async (schema, type) => {
    const { read, warnings } = await generateFrom(withSchemas(`Code: ${schema}`, head))
    expect(read('index.d.ts').replaceAll("'", '"')).toContain(`type Code = ${type};`)
    expect(warnings).toMatchObject([{ code: 'loose-schema', fix: expect.stringMatching(/quote/i) }])
  })

  test('keys, defaults and examples keep their text', async () => {
    const schemas = `Zip: { type: string }
Address:
  required: [01]
  example: { 01: 1.0, zips: [01234] }
  properties:
    01: { type: number, default: 1.0 }
    zips: { type: array, items: { $ref: '#/components/schemas/Zip' } }
    version: { $ref: '#/components/schemas/Zip', default: 1.10, examples: [2.0] }`
    const { read, warnings } = await generateFrom(withSchemas(schemas, head))
    const types = read('index.d.ts')
    expect(types).toContain('@example {"01":1,"zips":["01234"]}')
    expect(types).toMatch(/@default 1 \*\/\s+["']01["']: number/)
    expect(types).toMatch(/@default "1\.10".*@example "2\.0"/s)
    expect(warnings).toEqual([])
  })

  test('an integer that is rounded warns, and a bound does not', async () => {
    const schemas = `Big:
  type: integer
  maximum: 9223372036854775807
  default: 9007199254740993
  enum:
    - 9007199254740991
    - 9007199254740993
    - 9223372036854775807`
    const { warnings } = await generateFrom(withSchemas(schemas, head))
    expect(warnings.map(({ message, place }) => [place?.excerpt.trim(), message])).toEqual([
      ['- 9007199254740993', expect.stringContaining('rounded to 9007199254740992')],
      ['- 9223372036854775807', expect.stringContaining('rounded to 9223372036854776000')],
      ['default: 9007199254740993', expect.stringContaining('rounded to 9007199254740992')],
    ])
  })
})

test('text survives an anchor, a merge key, another file and a server variable', async () => {
  const root = makeProject({
    'openapi.yaml': withSchemas(
      `A: &base { type: string, default: &month 01 }
B: { <<: *base, enum: [*month] }
C: { $ref: ./c.json }`,
      `${HEAD}servers: [{ url: '/v{version}', variables: { version: { default: 1.0 } } }]\n`,
    ),
    'c.json': `{ "description": "a \\" 2.50", "type": "string",
      "enum": ["a]", 1.10, 1e3, 12345678901234567890123], "default": 1.10 }`,
  })
  const { read } = await generateIn(root)
  const types = read('index.d.ts').replaceAll("'", '"')
  expect(types).toMatch(/@default "01" \*\/\nexport type B = "01";/)
  expect(types).toContain('type C = "a]" | "1.10" | "1e3" | "12345678901234567890123";')
  expect(types).toContain('@default "1.10"')
  expect(read('client.js')).toContain('/v1.0')
})

test('a parameter of Swagger 2 keeps its text, and a rounded integer in JSON warns', async () => {
  const parameters = `[
    { "name": "v", "in": "query", "type": "string", "enum": [1.0], "default": 1.0 },
    { "name": "id", "in": "query", "type": "integer", "enum": [9007199254740993] }]`
  const { read, warnings } = await generateFrom(
    `{ "swagger": "2.0", "paths": { "/a": { "get": { "parameters": ${parameters} } } } }`,
  )
  expect(read('index.d.ts')).toMatch(/@default "1\.0" \*\/\s+v\?: ["']1\.0["']/)
  expect(warnings[1]).toMatchObject({
    message: expect.stringContaining('rounded'),
    place: { line: 3 },
  })
})

test('the text of any number can be recovered, in YAML and in JSON', async () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,24})(\.\d{1,4})?([eE][+-]?\d{1,2})?$/)
  const check = async (texts: string[], prefix: string) => {
    const bytes = Buffer.from(`${prefix}[${texts.join(', ')}]`)
    const source = await parseSource(new URL('file:///a'), 'a', bytes)
    const values = source.value as number[]
    for (const value of values) source.recordSpellings?.(value)
    expect(values.map((value, index) => getSpelling(values, index) ?? String(value))).toEqual(texts)
  }
  const property = fc.asyncProperty(fc.array(number), fc.constantFrom('', '---\n'), check)
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('an enum keeps its text when a sibling in `allOf` refers to a string', async () => {
  const { read } = await generateFrom(`openapi: 3.1.0
components:
  schemas:
    Text: { type: string }
    Month: { allOf: [{ $ref: '#/components/schemas/Text' }, { enum: [01, 02] }] }`)
  expect(read('index.d.ts')).toMatch(/type Month = .*'01' \| '02'/)
})

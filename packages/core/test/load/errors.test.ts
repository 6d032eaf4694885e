import { truncateSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import type { Diagnostic } from '../../src/diagnostics/diagnostic.ts'
import { formatWarnings } from '../../src/diagnostics/format.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, expectErrors, generateFrom, generateIn } from '../support/generate.ts'

const summarize = ({ code, place }: Diagnostic) =>
  `${code} ${basename(place?.file ?? '')}:${place?.line}:${place?.column}`

const withOperation = (lines: string) => `openapi: 3.1.0
paths:
  /mugs:
    get:
${lines.replace(/^/gm, '      ')}
components:
  schemas:
    Mug: { type: string }
`
const withResponseSchema = (schema: string) =>
  withOperation(
    `responses:\n  200:\n    content:\n      application/json:\n        schema:\n          ${schema}`,
  )

test('an error has its location, the source line, a code and a fix, and no stack', async () => {
  const error = await generateFrom(withResponseSchema("$ref: '#/components/schemas/Mugg'")).catch(
    (thrown) => thrown,
  )
  expect(error.message.replace(/^.*openapi/, 'openapi').split('\n')).toEqual([
    'openapi.yaml:10:17: The reference "#/components/schemas/Mugg" points at nothing. [broken-ref]',
    "  10 |                 $ref: '#/components/schemas/Mugg'",
    '     |                 ^',
    '  Did you mean `Mug`?',
  ])
  expect(error.stack).toBe(`GenerationError: ${error.message}`)
})

test.each([
  ['bad indentation', 'openapi: 3.1.0\npaths:\n  /a: {}\n /b: {}', 'syntax openapi.yaml:4:2'],
  ['an unknown alias', 'openapi: 3.1.0\npaths: *gone', 'syntax openapi.yaml:2:9'],
  ['two documents', 'openapi: 3.1.0\n---\nopenapi: 3.0.0', 'syntax openapi.yaml:2:1'],
  ['paths as an array', 'openapi: 3.1.0\npaths:\n  - /a', 'wrong-shape openapi.yaml:2:1'],
  [
    'an operation as a string',
    'openapi: 3.1.0\npaths:\n  /a:\n    "get": all',
    'wrong-shape openapi.yaml:4:5',
  ],
  [
    'parameters as an object',
    withOperation('parameters:\n  name: id'),
    'wrong-shape openapi.yaml:5:7',
  ],
  [
    'a parameter with no name',
    withOperation('parameters:\n  - in: query'),
    'bad-parameter openapi.yaml:6:11',
  ],
  ['a missing file', withResponseSchema('$ref: gone.yaml'), 'broken-ref openapi.yaml:10:17'],
  ['a folder', withResponseSchema('$ref: node_modules'), 'unreadable openapi.yaml:10:17'],
  ['a missing anchor', withResponseSchema("$ref: '#gone'"), 'broken-ref openapi.yaml:10:17'],
  [
    'a pointer to an inherited property',
    withResponseSchema("$ref: '#/components/schemas/constructor'"),
    'broken-ref openapi.yaml:10:17',
  ],
  [
    'a path item that is itself',
    "openapi: 3.1.0\npaths:\n  /a:\n    $ref: '#/paths/~1a'",
    'ref-loop openapi.yaml:4:5',
  ],
  [
    'a pointer through itself',
    "openapi: 3.1.0\npaths:\n  /a:\n    $ref: '#/paths/~1a/b'",
    'broken-ref openapi.yaml:4:5',
  ],
  [
    'a broken reference in Swagger 2',
    "swagger: '2.0'\npaths:\n  /a:\n    get:\n      responses:\n        200:\n          schema: { $ref: '#/definitions/A' }",
    'broken-ref openapi.yaml:7:21',
  ],
  [
    'an error under loose indentation',
    withOperation('tags: [\n  a\n]\nparameters: 3'),
    'wrong-shape openapi.yaml:8:7',
  ],
])('points at %s', async (_, text, expected) => {
  const errors = await expectErrors(generateFrom(text))
  expect(errors.map(summarize)).toEqual([expected])
  expect(errors[0].fix).toBeTruthy()
})

test.each([
  ['{\n  "openapi": "3.1.0",\n  "paths": {},\n}', 'syntax openapi.json:4:1'],
  ['{\r\n  "openapi": "3.1.0"\r\n  "paths": {}\r\n}', 'syntax openapi.json:3:3'],
  ['{\n  "openapi": "3.1.0",\n  "paths": {', 'syntax openapi.json:3:13'],
  [
    '{"openapi": "3.1.0", "paths": {"/a": {"parameters": [{"name": "a", "in": "query"}, 7], "get": {}}}}',
    'wrong-shape openapi.json:1:84',
  ],
])('points into the JSON %j', async (text, expected) => {
  const errors = await expectErrors(generateIn(makeProject({ 'openapi.json': text })))
  expect(errors.map(summarize)).toEqual([expected])
})

test('an error in another file is shown there, and all errors are shown at once', async () => {
  const files = {
    'openapi.yaml': "openapi: 3.1.0\npaths:\n  /a: { $ref: 'a.yaml#/item' }\n  /b: 3",
    'a.yaml':
      "Mug: { type: string }\nitem:\n  get:\n    parameters:\n      - { name: a, in: query, schema: { $ref: '#/Mud' } }",
  }
  const errors = await expectErrors(generateIn(makeProject(files)))
  expect(errors.map(summarize).sort()).toEqual([
    'broken-ref a.yaml:5:41',
    'wrong-shape openapi.yaml:4:3',
  ])
  expect(errors.map(({ fix }) => fix)).toContain('Did you mean `Mug`?')

  const unparsable = await expectErrors(
    generateIn(makeProject({ ...files, 'a.yaml': 'item:\n  a: b: c' })),
  )
  expect(unparsable.map(summarize)).toEqual(['syntax a.yaml:2:7'])
})

test('files that only refer to each other are a loop', async () => {
  const root = makeProject({
    'openapi.yaml': 'openapi: 3.1.0\npaths:\n  /a: { $ref: a.yaml }',
    'a.yaml': '$ref: b.yaml',
    'b.yaml': '$ref: a.yaml',
  })
  expect((await expectErrors(generateIn(root))).map(({ code }) => code)).toEqual(['ref-loop'])
})

test("a spec's text cannot control the terminal, and a long line is cut", async () => {
  const paths = { '/a': { description: 'x'.repeat(9000), $ref: '#/\x1b[2J' } }
  const root = makeProject({ 'openapi.json': JSON.stringify(createDocument({ paths })) })
  const { message } = await generateIn(root).catch((error) => error)
  expect(message).toContain('[broken-ref]')
  expect(message).not.toContain('\x1b')
  expect(message.length).toBeLessThan(600)
})

describe('warnings', () => {
  test('a spec whose meaning is clear generates, with one line for each kind of warning', async () => {
    const api = await generateFrom(`openapi: 3.0.3
paths:
  /mugs/{id}:
    get: { operationId: getMug }
    gett: { operationId: lost }
components:
  schemas:
    Mug:
      properties:
        size: { type: int, required: true }
        full: { type: bool, example: maybe }`)
    expect(api.warnings.map(summarize).sort()).toEqual([
      'bad-example openapi.yaml:11:29',
      'loose-operation openapi.yaml:5:5',
      'loose-schema openapi.yaml:10:17',
      'loose-schema openapi.yaml:10:28',
      'loose-schema openapi.yaml:11:17',
      'path-parameter openapi.yaml:3:3',
    ])
    expect(api.read('index.d.ts')).toMatch(/size: number;.*full\?: boolean;/s)
    const lines = formatWarnings(api.warnings)
    expect(lines).toHaveLength(4)
    expect(lines.join('\n')).toContain('(and 2 more of this kind)')
  })

  test.each([
    ['openapi.yaml', 'openapi: 3.1.0\npaths:\n  /a: { get: {} }\n  /a: { put: {} }', '4:3'],
    [
      'openapi.json',
      '{"openapi": "3.1.0", "x": "\\"a\\": 1", "paths": {"/a": {"put": {},\n"put": {}}}}',
      '2:1',
    ],
  ])('a repeated key in %s does not silently drop an operation', async (name, text, position) => {
    const { warnings } = await generateIn(makeProject({ [name]: text }))
    expect(warnings.map(summarize)).toEqual([`duplicate-key ${name}:${position}`])
  })
})

describe('limits', () => {
  const nestSchema = (depth: number) =>
    `{"openapi": "3.1.0", "components": {"schemas": {"Deep": ${'{"items": '.repeat(depth)}{}${'}'.repeat(depth)}}}}`
  const aliasBomb = Array.from(
    { length: 12 },
    (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`,
  )

  test('a schema nested to the limit generates', async () => {
    const { read } = await generateFrom(nestSchema(495))
    expect(read('index.d.ts')).toContain(`Deep = unknown${'[]'.repeat(495)};`)
  })

  test.each([
    ['deep JSON', nestSchema(100_000), /deeper than 500/],
    ['deep YAML', `openapi: 3.1.0\nx: ${'['.repeat(100_000)}`, /deeper than 500/],
    ['a value that contains itself', 'openapi: 3.1.0\nx: &x { y: *x }', /contains itself/],
    ['aliases that multiply', `openapi: 3.1.0\na0: &a0 [x]\n${aliasBomb.join('\n')}`, /aliases/],
  ])('rejects %s', async (_, text, message) => {
    expect(await expectErrors(generateFrom(text))).toMatchObject([
      { code: 'too-large', message: expect.stringMatching(message) },
    ])
  })

  test('rejects a file over 128 MB', async () => {
    const root = makeProject({ 'openapi.json': '' })
    truncateSync(join(root, 'openapi.json'), 129 * 2 ** 20)
    expect(await expectErrors(generateIn(root))).toMatchObject([{ code: 'too-large' }])
  })
})

import { describe, expect, test } from 'vitest'
import { buildIr } from '../../core/test/support/ir.ts'
import { toRowDocument } from '../../core/test/support/type-table.ts'
import { diffApis } from '../src/commands/diff/compare.ts'

/** Returns the changes between two specs. `^Pet` in the YAML refers to a named schema. */
async function diffSpecs(before: string, after: string, schemas: [string?, string?] = []) {
  const buildApi = async (rest: string, named?: string) =>
    (await buildIr(toRowDocument({ rest, schemas: named }))).api
  return diffApis(await buildApi(before, schemas[0]), await buildApi(after, schemas[1]))
}

const toLabels = (changes: Awaited<ReturnType<typeof diffSpecs>>) =>
  changes.map(({ isBreaking, kind }) => `${isBreaking ? 'breaking' : 'safe'} ${kind}`)

const json = (schema: string) => `{ content: { application/json: { schema: ${schema} } } }`
const operation = (fields: string, route = '/a', method = 'post') =>
  `paths: { '${route}': { ${method}: { ${fields} } } }`
const sending = (schema: string) => operation(`requestBody: ${json(schema)}`)
const returning = (schema: string) => operation(`responses: { 200: ${json(schema)} }`)
const object = (properties: string, rest = '') =>
  `{ type: object, properties: { ${properties} }, ${rest} }`
const string = (rest = '') => `{ type: string, ${rest} }`
const A = 'a: { type: string }'

type Side = 'request' | 'response' | 'both' | 'neither'

const SCHEMA_CHANGES: [kind: string, breaks: Side, before: string, after: string][] = [
  ['type-changed', 'both', string(), '{ type: number }'],
  ['type-narrowed', 'request', '{ type: number }', '{ type: integer }'],
  ['type-widened', 'response', '{ type: integer }', '{ type: number }'],
  ['type-narrowed', 'request', object('a: {}'), object(A)],
  ['type-widened', 'response', object(A), object('a: {}')],
  ['null-added', 'response', string(), "{ type: [string, 'null'] }"],
  ['null-removed', 'request', "{ type: [string, 'null'] }", string()],
  ['enum-value-added', 'response', '{ enum: [a, b] }', '{ enum: [a, b, c] }'],
  ['enum-value-added', 'response', '{ enum: [a] }', '{ oneOf: [{ const: a }, { const: b }] }'],
  ['enum-value-removed', 'request', '{ enum: [a, b] }', '{ enum: [a] }'],
  ['enum-added', 'request', string(), '{ enum: [a] }'],
  ['enum-removed', 'response', '{ enum: [a] }', string()],
  ['property-added', 'neither', object(A), object(`${A}, b: {}`)],
  ['required-property-added', 'request', object(A), object(`${A}, b: {}`, 'required: [b]')],
  ['property-removed', 'both', object(`${A}, b: {}`), object(A)],
  ['property-now-required', 'request', object(A), object(A, 'required: [a]')],
  ['property-now-optional', 'response', object(A, 'required: [a]'), object(A)],
  ['property-deprecated', 'neither', object(A), object(`a: ${string('deprecated: true')}`)],
  [
    'default-changed',
    'request',
    object(`a: ${string('default: x')}`),
    object(`a: ${string('default: y')}`),
  ],
  ['object-closed', 'request', object(A), object(A, 'additionalProperties: false')],
  ['object-opened', 'neither', object(A, 'additionalProperties: false'), object(A)],
  ['bound-tightened', 'request', string('maxLength: 9'), string('maxLength: 5')],
  ['bound-tightened', 'request', '{ type: number }', '{ type: number, minimum: 0 }'],
  ['bound-loosened', 'response', '{ type: array, minItems: 2 }', '{ type: array }'],
  ['constraint-narrowed', 'request', string(), string('pattern: a')],
  [
    'constraint-widened',
    'response',
    '{ type: number, multipleOf: 4 }',
    '{ type: number, multipleOf: 2 }',
  ],
  ['constraint-changed', 'both', string('pattern: a'), string('pattern: b')],
  ['format-changed', 'both', string('format: date'), string('format: date-time')],
  [
    'format-widened',
    'response',
    '{ type: integer, format: int32 }',
    '{ type: integer, format: int64 }',
  ],
  ['union-member-added', 'response', string(), `{ anyOf: [{ type: number }, ${string()}] }`],
  [
    'union-member-removed',
    'request',
    `{ oneOf: [${object('k: { const: 1 }', 'required: [k]')}, ${object('k: { const: 2 }', 'required: [k]')}] }`,
    object('k: { const: 2 }', 'required: [k]'),
  ],
  [
    'type-changed',
    'both',
    `{ type: array, items: ${string()} }`,
    '{ type: array, items: { type: boolean } }',
  ],
  [
    'type-changed',
    'both',
    `{ additionalProperties: ${string()} }`,
    '{ additionalProperties: { type: boolean } }',
  ],
  [
    'type-changed',
    'both',
    `{ type: array, prefixItems: [${string()}] }`,
    '{ type: array, prefixItems: [{ type: boolean }] }',
  ],
]

test.each(SCHEMA_CHANGES)('%s breaks %s: %s to %s', async (kind, breaks, before, after) => {
  for (const [side, toSpec] of Object.entries({ request: sending, response: returning })) {
    const verdict = breaks === side || breaks === 'both' ? 'breaking' : 'safe'
    expect(toLabels(await diffSpecs(toSpec(before), toSpec(after)))).toEqual([`${verdict} ${kind}`])
  }
})

const NONE = operation('')
const parameter = (rest = '', schema = string()) =>
  operation(`parameters: [{ name: q, in: query, schema: ${schema}, ${rest} }]`)
const body = (rest: string) => operation(`requestBody: { ${rest} }`)
const responses = (list: string) => operation(`responses: { ${list} }`)
const byId = (name: string) =>
  operation(
    `operationId: a, parameters: [{ name: ${name}, in: path, required: true, schema: {} }]`,
    `/a/{${name}}`,
  )
const secured = (security: string) => `${operation(`security: ${security}`)}
components: { securitySchemes: { t: { type: http, scheme: bearer }, k: { type: apiKey, in: header, name: K } } }`
const JSON_BODY = 'content: { application/json: {} }'
const TWO_BODIES = 'content: { application/json: {}, text/plain: {} }'
const OK = `200: ${json(string())}`
const LIST = `responses: { 200: ${json(object('items: { type: array }, nextCursor: { type: string }'))} }`
const paginated = (rest: string) =>
  operation(
    `parameters: [{ name: cursor, in: query, schema: ${string()} }], ${LIST}, ${rest}`,
    '/a',
    'get',
  )

const OPERATION_CHANGES: [expected: string, before: string, after: string][] = [
  ['safe operation-added', 'paths: {}', NONE],
  ['breaking operation-removed', NONE, 'paths: {}'],
  ['breaking operation-renamed', operation('operationId: a'), operation('operationId: b')],
  ['breaking operation-moved', operation('operationId: a'), operation('operationId: a', '/b')],
  [
    'breaking operation-moved',
    operation('operationId: a'),
    operation('operationId: a', '/a', 'put'),
  ],
  ['safe operation-deprecated', NONE, operation('deprecated: true')],
  ['safe parameter-added', NONE, parameter()],
  ['breaking required-parameter-added', NONE, parameter('required: true')],
  ['breaking parameter-removed', parameter(), NONE],
  ['breaking parameter-now-required', parameter(), parameter('required: true')],
  ['safe parameter-now-optional', parameter('required: true'), parameter()],
  ['safe parameter-deprecated', parameter(), parameter('deprecated: true')],
  ['breaking parameter-renamed', byId('id'), byId('key')],
  [
    'breaking style-changed',
    parameter('', '{ type: array }'),
    parameter('explode: false', '{ type: array }'),
  ],
  ['safe enum-value-added', parameter('', '{ enum: [a] }'), parameter('', '{ enum: [a, b] }')],
  ['safe default-changed', parameter(), parameter('', string('default: a'))],
  ['safe body-added', NONE, body(JSON_BODY)],
  ['breaking required-body-added', NONE, body(`${JSON_BODY}, required: true`)],
  ['breaking body-now-required', body(JSON_BODY), body(`${JSON_BODY}, required: true`)],
  ['breaking body-removed', body(JSON_BODY), NONE],
  ['safe media-type-added', body(JSON_BODY), body(TWO_BODIES)],
  ['breaking media-type-removed', body(TWO_BODIES), body(JSON_BODY)],
  [
    'breaking media-type-removed',
    responses(`200: { ${TWO_BODIES} }`),
    responses(`200: { ${JSON_BODY} }`),
  ],
  ['safe error-added', responses(OK), responses(`${OK}, 404: {}`)],
  ['safe error-removed', responses(`${OK}, 404: {}`), responses(OK)],
  ['safe success-added', responses(OK), responses(`${OK}, 201: ${json(string())}`)],
  ['safe success-added, breaking media-type-removed', responses(OK), responses(`${OK}, 204: {}`)],
  ['breaking success-removed', responses(`${OK}, 204: {}`), responses(OK)],
  ['breaking header-removed', responses('200: { headers: { ETag: {} } }'), responses('200: {}')],
  ['safe header-added', responses('200: {}'), responses('200: { headers: { ETag: {} } }')],
  ['breaking auth-tightened', secured('[]'), secured('[{ t: [] }]')],
  ['breaking auth-tightened', secured('[{ t: [] }]'), secured('[{ t: [], k: [] }]')],
  [
    'breaking auth-tightened',
    secured('[{ k: [] }]'),
    secured('[{ k: [] }]').replace('name: K', 'name: L'),
  ],
  ['safe auth-loosened', secured('[{ t: [] }]'), secured('[{ t: [] }, { k: [] }]')],
  ['safe auth-loosened', secured('[{ t: [] }]'), secured('[]')],
  ['breaking paging-changed', paginated(''), paginated('x-pagination: false')],
  ['safe paging-added', paginated('x-pagination: false'), paginated('')],
  ['breaking base-path-changed', 'servers: [{ url: /v1 }]', 'servers: [{ url: /v2 }]'],
  [
    'safe host-changed',
    "servers: [{ url: 'https://a.example' }]",
    "servers: [{ url: 'https://b.example' }]",
  ],
]

test.each(OPERATION_CHANGES)('%s (%#)', async (expected, before, after) => {
  expect(toLabels(await diffSpecs(before, after)).join(', ')).toBe(expected)
})

describe('through references', () => {
  const tree = (height: string) => `
    Grove: ${object('trees: { type: array, items: ^Tree }')}
    Tree: { allOf: [${object('grove: ^Grove, next: ^Tree')}, ${object(`next: ^Tree, height: { type: ${height} }`)}] }`

  test('a change inside a cycle is found once, at its shortest path', async () => {
    const changes = await diffSpecs(returning('^Grove'), returning('^Grove'), [
      tree('number'),
      tree('string'),
    ])
    expect(changes).toMatchObject([
      { place: 'response 200.trees[].height', message: 'was number, and is now string' },
    ])
  })

  test('another way to write the same schema is no change', async () => {
    const split = `{ allOf: [${object('b: { enum: [y, x] }')}, ${object(A, 'description: New')}] }`
    const unsplit = object(`${A}, b: { enum: [x, y] }`)
    expect(
      await diffSpecs(returning(unsplit), returning('^Split'), [undefined, `Split: ${split}`]),
    ).toEqual([])
  })

  test('a renamed schema only removes its type', async () => {
    const changes = await diffSpecs(returning('^Old'), returning('^New'), [
      `Old: ${object(A)}`,
      `New: ${object(A)}`,
    ])
    expect(toLabels(changes)).toEqual(['safe type-removed'])
  })

  test('a property that becomes readOnly is removed only from requests', async () => {
    const both = operation(`requestBody: ${json('^Pet')}, responses: { 200: ${json('^Pet')} }`)
    const changes = await diffSpecs(both, both, [
      `Pet: ${object(A)}`,
      `Pet: ${object(`a: ${string('readOnly: true')}`)}`,
    ])
    expect(changes).toMatchObject([{ kind: 'property-removed', place: 'body.a' }])
  })
})

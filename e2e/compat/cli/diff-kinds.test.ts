import { beforeAll, expect, test } from 'vitest'
import { readReport } from '../support/cli.ts'
import { createProject } from '../support/project.ts'

type Pair = [before: object | undefined, after: object | undefined]

const STRING = { type: 'string' }
const NUMBER = { type: 'number' }
const LIST = { type: 'array', items: STRING }

const asJson = (schema: object) => ({ content: { 'application/json': { schema } } })
const respond = (response: object, status = 200) => ({ responses: { [status]: response } })
const query = (fields: object = {}) => ({
  parameters: [{ name: 'q', in: 'query', schema: STRING, ...fields }],
})
const send = (before: object, after: object): Pair => [
  { requestBody: asJson(before) },
  { requestBody: asJson(after) },
]

const OPTIONAL = { type: 'object', properties: { a: STRING } }
const REQUIRED = { ...OPTIONAL, required: ['a'] }
const EMPTY = { type: 'object', properties: {} }
const PAGINATED = { ...query({ name: 'page', schema: NUMBER }), ...respond(asJson(LIST)) }

/** Each row has a change's kind, the kind of its reverse where that is another, and the change. */
const CHANGES: [kind: string, reverse: string, pair: Pair][] = [
  ['operation-added', 'operation-removed', [undefined, {}]],
  ['operation-renamed', '', [{ operationId: 'one' }, { operationId: 'two' }]],
  ['operation-deprecated', '', [{}, { deprecated: true }]],
  ['auth-tightened', 'auth-loosened', [{}, { security: [{ token: [] }] }]],
  ['paging-added', 'paging-changed', [{ ...PAGINATED, 'x-pagination': false }, PAGINATED]],
  ['parameter-added', 'parameter-removed', [{}, query()]],
  ['required-parameter-added', '', [{}, query({ required: true })]],
  ['parameter-deprecated', '', [query(), query({ deprecated: true })]],
  ['parameter-renamed', '', [query({ in: 'header' }), query({ in: 'header', name: 'Q' })]],
  ['parameter-now-required', 'parameter-now-optional', [query(), query({ required: true })]],
  ['style-changed', '', [query({ schema: LIST }), query({ schema: LIST, explode: false })]],
  ['body-added', 'body-removed', [{}, { requestBody: asJson(STRING) }]],
  ['success-added', 'success-removed', [{}, { responses: { 204: {}, 202: {} } }]],
  ['error-added', 'error-removed', [{}, { responses: { 204: {}, 404: {} } }]],
  [
    'header-added',
    'header-removed',
    [respond({}), respond({ headers: { a: { schema: STRING } } })],
  ],
  [
    'media-type-added',
    'media-type-removed',
    [respond(asJson(STRING)), respond({ content: { ...asJson(STRING).content, 'text/csv': {} } })],
  ],
  ['type-changed', '', send(STRING, NUMBER)],
  ['type-narrowed', 'type-widened', send(NUMBER, { type: 'integer' })],
  ['format-narrowed', 'format-widened', send(STRING, { ...STRING, format: 'date' })],
  ['format-changed', '', send({ ...STRING, format: 'uuid' }, { ...STRING, format: 'date' })],
  ['constraint-narrowed', 'constraint-widened', send(STRING, { ...STRING, pattern: '^a' })],
  ['bound-tightened', 'bound-loosened', send(NUMBER, { ...NUMBER, maximum: 5 })],
  ['default-changed', '', [query({ schema: { default: 1 } }), query({ schema: { default: 2 } })]],
  ['null-added', 'null-removed', send(STRING, { type: ['string', 'null'] })],
  ['enum-added', 'enum-removed', send(STRING, { enum: ['a'] })],
  ['enum-value-added', 'enum-value-removed', send({ enum: ['a'] }, { enum: ['a', 'b'] })],
  [
    'union-member-added',
    'union-member-removed',
    send({ oneOf: [STRING, NUMBER] }, { oneOf: [STRING, NUMBER, LIST] }),
  ],
  ['property-added', 'property-removed', send(EMPTY, OPTIONAL)],
  ['required-property-added', '', send(EMPTY, REQUIRED)],
  ['property-now-required', 'property-now-optional', send(OPTIONAL, REQUIRED)],
  [
    'property-deprecated',
    '',
    send(OPTIONAL, { ...OPTIONAL, properties: { a: { ...STRING, deprecated: true } } }),
  ],
  ['object-closed', 'object-opened', send(OPTIONAL, { ...OPTIONAL, additionalProperties: false })],
]

function createSpec(side: 0 | 1, server: string, movedPath: string) {
  const paths = CHANGES.filter(([, , pair]) => pair[side]).map(([kind, , pair]) => [
    `/${kind}`,
    { [kind === 'paging-added' ? 'get' : 'post']: { ...respond({}, 204), ...pair[side] } },
  ])
  return JSON.stringify({
    openapi: '3.1.0',
    servers: [{ url: server }],
    paths: { ...Object.fromEntries(paths), [movedPath]: { get: { operationId: 'moved' } } },
    components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  })
}

let forward: { kind: string; path?: string }[]
let backward: typeof forward
let rehosted: typeof forward

const listKinds = (changes: typeof forward, path: string) =>
  changes.filter((change) => change.path === path).map(({ kind }) => kind)

beforeAll(async () => {
  const root = await createProject({
    'before.json': createSpec(0, 'https://one.invalid/v1', '/here'),
    'rehosted.json': createSpec(0, 'https://two.invalid/v1', '/here'),
    'after.json': createSpec(1, 'https://two.invalid/v2', '/there'),
  })
  async function readChanges(specs: string) {
    const { report } = await readReport(root, `diff ${specs}`)
    return [...report.breaking, ...report.safe]
  }
  forward = await readChanges('before.json after.json')
  rehosted = await readChanges('before.json rehosted.json')
  backward = await readChanges('after.json before.json')
})

test.each(CHANGES)('`diff --json` keeps the kind %s', (kind, reverse) => {
  expect(listKinds(forward, `/${kind}`)).toContain(kind)
  if (reverse) expect(listKinds(backward, `/${kind}`)).toContain(reverse)
})

test.each(['operation-moved', 'host-changed', 'base-path-changed'])(
  '`diff --json` keeps the kind %s',
  (kind) => expect([...forward, ...rehosted].map((change) => change.kind)).toContain(kind),
)

import { describe, expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { arrayOf, INTEGER, objectOf, STRING } from '../support/wire.ts'
import { DATE_TIME, INT64, refTo, serveEchoes } from './support.ts'

const TEXT = '2031-03-04T05:06:07Z'
const AT = `"${TEXT}"`
const DATE = new Date(TEXT)
const BIG = 9007199254740993n
const DIGITS = { type: ['integer', 'string'], pattern: '^-?(?:0|[1-9]\\d*)$' }

const createMapSchema = (additionalProperties: object) => ({ type: 'object', additionalProperties })
const requiring = (properties: object) => objectOf(properties, Object.keys(properties))
const tagged = (kind: string, properties: object) =>
  requiring({ event_kind: { const: kind }, ...properties })

const COMPONENTS = {
  Date: DATE_TIME,
  Node: objectOf({ made_at: DATE_TIME, child_nodes: arrayOf(refTo('Node')) }),
  Nested: { oneOf: [INT64, arrayOf(refTo('Nested'))] },
  Base: requiring({ item_id: INTEGER, meta_data: objectOf({ seen_at: STRING }) }),
  Pet: {
    ...requiring({ pet_type: STRING, born_at: DATE_TIME }),
    discriminator: { propertyName: 'pet_type' },
  },
  Cat: { allOf: [refTo('Pet'), objectOf({ last_seen: DATE_TIME })] },
  Dog: { allOf: [refTo('Pet'), objectOf({ last_seen: STRING })] },
  Snake: objectOf({ a_b: STRING, c_d: STRING }),
}

/** A schema, JSON from the server, the app's value, and its type where that is of interest. */
type Row = [schema: object, wire: string, app: unknown, type?: string]

const EVENTS = {
  oneOf: [tagged('a', { the_value: DATE_TIME }), tagged('b', { the_value: STRING })],
}
const BY_REQUIRED = {
  oneOf: [requiring({ at: DATE_TIME, x_1: STRING }), requiring({ at: STRING, y_1: STRING })],
}
const BY_OPTIONAL = {
  anyOf: [objectOf({ at: DATE_TIME, x: STRING }), objectOf({ at: STRING, y: STRING })],
}
const BY_NESTED_TAG = {
  oneOf: [
    requiring({ head: tagged('a', {}), at: DATE_TIME }),
    requiring({ head: tagged('b', {}), at: STRING }),
  ],
}
const BY_NULL = {
  oneOf: [
    requiring({ end: STRING, at: DATE_TIME }),
    requiring({ end: { type: 'null' }, at: STRING }),
  ],
}
const DAY_OR_TIME = { oneOf: [{ type: 'string', format: 'date' }, DATE_TIME] }

const ROWS: Record<string, Row> = {
  'a date-time': [refTo('Date'), AT, DATE, 'globalThis.Date'],
  'a date': [{ type: 'string', format: 'date' }, '"2031-03-04"', '2031-03-04', 'string'],
  'a string that looks like a date': [
    objectOf({ label: STRING }),
    `{"label":${AT}}`,
    { label: TEXT },
  ],
  'a date-time that is none': [DATE_TIME, '"soon"', 'soon'],
  'a nullable date-time': [
    arrayOf({ ...DATE_TIME, type: ['string', 'null'] }),
    `[null,${AT}]`,
    [null, DATE],
    '(Date | null)[]',
  ],
  'an int64 alone': [INT64, `${BIG}`, BIG, 'bigint'],
  'small and negative int64s': [arrayOf(INT64), `[0,7,-${BIG}]`, [0n, 7n, -BIG]],
  'a uint64': [{ type: 'integer', format: 'uint64' }, '18446744073709551615', 2n ** 64n - 1n],
  'an int64 in a string': [{ type: 'string', format: 'int64' }, `"${BIG}"`, BIG, 'bigint'],
  'digits in a string': [
    objectOf({ a: STRING, b: INT64 }),
    `{"a":"\\\\\\", ${BIG},","b":${BIG}}`,
    { a: `\\", ${BIG},`, b: BIG },
  ],
  'a big double': [objectOf({ a: { type: 'number' } }), '{"a":100000000000000000000}', { a: 1e20 }],
  'an enum of int64s': [{ ...INT64, enum: [1, 2] }, '2', 2, '1 | 2'],
  'a number or its digits': [
    objectOf({ count: DIGITS }, ['count']),
    '{"count":3}',
    { count: 3 },
    '{ count: number }',
  ],
  'an int64 or its digits': [{ ...DIGITS, format: 'int64' }, `${BIG}`, BIG, 'bigint'],
  'a number or a code': [
    { ...DIGITS, pattern: '^\\d{3}-\\d{4}$' },
    '"123-4567"',
    '123-4567',
    'number | string',
  ],
  'undeclared fields': [
    objectOf({ a_b: STRING }),
    '{"a_b":"x","c_d":{"e_f":1}}',
    { aB: 'x', c_d: { e_f: 1 } },
  ],
  'an undeclared field with the name of a property': [
    objectOf({ a_b: STRING }),
    '{"a_b":"declared","aB":"other"}',
    { aB: 'declared', a_b: 'other' },
  ],
  'names of many styles': [
    objectOf({
      UserName: STRING,
      'e-mail': STRING,
      URL: STRING,
      _self_link: STRING,
      '+1': STRING,
      to_string: STRING,
    }),
    '{"UserName":"a","e-mail":"b","URL":"c","_self_link":"d","+1":"e","to_string":"f"}',
    { userName: 'a', eMail: 'b', url: 'c', _selfLink: 'd', '+1': 'e', to_string: 'f' },
  ],
  'a map': [
    createMapSchema(objectOf({ made_at: DATE_TIME })),
    `{"a_b":{"made_at":${AT}}}`,
    { a_b: { madeAt: DATE } },
  ],
  'a map with declared properties': [
    { ...createMapSchema(DATE_TIME), properties: { label: STRING } },
    `{"label":${AT},"x_y":${AT}}`,
    { label: TEXT, x_y: DATE },
  ],
  'a map in an allOf': [
    { allOf: [createMapSchema(DATE_TIME), refTo('Snake')] },
    `{"x_y":${AT},"c_d":${AT}}`,
    { x_y: DATE, cD: TEXT },
  ],
  'pattern properties': [
    { type: 'object', patternProperties: { _at$: DATE_TIME } },
    `{"made_at":${AT},"label":${AT}}`,
    { made_at: DATE, label: TEXT },
  ],
  'a __proto__ key': [
    createMapSchema(INT64),
    `{"__proto__":${BIG}}`,
    Object.fromEntries([['__proto__', BIG]]),
  ],
  'a tuple': [
    { type: 'array', prefixItems: [STRING, DATE_TIME], items: INT64, minItems: 2 },
    `[${AT},${AT},5]`,
    [TEXT, DATE, 5n],
    '[string, Date, ...bigint[]]',
  ],
  recursion: [
    refTo('Node'),
    `{"child_nodes":[{"child_nodes":[{"made_at":${AT}}]}]}`,
    { childNodes: [{ childNodes: [{ madeAt: DATE }] }] },
  ],
  'a recursive union': [refTo('Nested'), `[1,[[${BIG}]]]`, [1n, [[BIG]]]],
  'an allOf that refines its parent': [
    {
      allOf: [
        refTo('Base'),
        objectOf({ item_id: INT64, meta_data: objectOf({ seen_at: DATE_TIME, by_id: INT64 }) }),
      ],
    },
    `{"item_id":${BIG},"meta_data":{"seen_at":${AT},"by_id":1}}`,
    { itemId: BIG, metaData: { seenAt: DATE, byId: 1n } },
  ],
  'the parent that an allOf refines': [
    refTo('Base'),
    `{"item_id":1,"meta_data":{"seen_at":${AT}}}`,
    { itemId: 1, metaData: { seenAt: TEXT } },
  ],
  'an allOf of strings': [{ allOf: [refTo('Date'), { type: 'string', minLength: 1 }] }, AT, DATE],
  'an allOf of a parent and a union': [
    {
      allOf: [
        refTo('Base'),
        { oneOf: [tagged('a', { item_id: INT64 }), tagged('b', { item_id: INTEGER })] },
      ],
    },
    '{"item_id":1,"meta_data":{},"event_kind":"b"}',
    { itemId: 1n, metaData: {}, eventKind: 'b' },
  ],
  'a child that a discriminator selects': [
    arrayOf(refTo('Pet')),
    `[{"pet_type":"Cat","born_at":${AT},"last_seen":${AT}},{"pet_type":"Dog","born_at":${AT},"last_seen":${AT}}]`,
    [
      { petType: 'Cat', bornAt: DATE, lastSeen: DATE },
      { petType: 'Dog', bornAt: DATE, lastSeen: TEXT },
    ],
  ],
  'a tag with no discriminator': [
    arrayOf(EVENTS),
    `[{"event_kind":"a","the_value":${AT}},{"event_kind":"b","the_value":${AT}}]`,
    [
      { eventKind: 'a', theValue: DATE },
      { eventKind: 'b', theValue: TEXT },
    ],
  ],
  'a tag that the spec does not know': [
    EVENTS,
    '{"event_kind":"c","the_value":"x"}',
    { eventKind: 'c', theValue: 'x' },
  ],
  'members with other required properties': [
    arrayOf(BY_REQUIRED),
    `[{"at":${AT},"x_1":""},{"at":${AT},"y_1":""}]`,
    [
      { at: DATE, x1: '' },
      { at: TEXT, y1: '' },
    ],
  ],
  'members with other optional properties': [
    arrayOf(BY_OPTIONAL),
    `[{"at":${AT},"x":""},{"at":${AT},"y":""}]`,
    [
      { at: DATE, x: '' },
      { at: TEXT, y: '' },
    ],
  ],
  'members with a nested tag': [
    arrayOf(BY_NESTED_TAG),
    `[{"head":{"event_kind":"a"},"at":${AT}},{"head":{"event_kind":"b"},"at":${AT}}]`,
    [
      { head: { eventKind: 'a' }, at: DATE },
      { head: { eventKind: 'b' }, at: TEXT },
    ],
  ],
  'members that differ by a null': [
    arrayOf(BY_NULL),
    `[{"end":"x","at":${AT}},{"end":null,"at":${AT}}]`,
    [
      { end: 'x', at: DATE },
      { end: null, at: TEXT },
    ],
  ],
  'a value that matches two members': [
    { anyOf: [requiring({ made_at: DATE_TIME }), requiring({ owner_id: INT64 })] },
    `{"made_at":${AT},"owner_id":1}`,
    { madeAt: DATE, ownerId: 1n },
  ],
  'a date or a date-time': [arrayOf(DAY_OR_TIME), `["2031-03-04",${AT}]`, ['2031-03-04', DATE]],
  'an id or its object': [
    arrayOf({ oneOf: [STRING, INT64, objectOf({ by_id: INT64 })] }),
    '["12",12,{"by_id":12}]',
    ['12', 12n, { byId: 12n }],
  ],
  'an int64 or a double': [
    arrayOf({ anyOf: [{ type: 'number' }, INT64] }),
    `[1.5,${BIG}]`,
    [1.5, BIG],
  ],
  'a double that is too big for an int64': [{ anyOf: [INT64, { type: 'number' }] }, '1e+30', 1e30],
  'an int64 or a string with leading zeros': [
    arrayOf({ anyOf: [{ type: 'string', format: 'int64' }, STRING] }),
    '["007","7"]',
    ['007', 7n],
  ],
  'names with operators': [
    objectOf({ 'cost>=': STRING, 'status!': STRING, '-made_at': STRING }),
    '{"cost>=":"a","status!":"b","-made_at":"c"}',
    { 'cost>=': 'a', 'status!': 'b', '-made_at': 'c' },
  ],
  'a date-time beside a map of strings': [
    { allOf: [requiring({ made_at: DATE_TIME }), createMapSchema(STRING)] },
    `{"made_at":${AT},"x_y":${AT}}`,
    { madeAt: DATE, x_y: TEXT },
  ],
  'a day that is none': [DATE_TIME, '"2031-02-30T00:00:00Z"', '2031-02-30T00:00:00Z'],
  'a union of arrays': [
    arrayOf({
      oneOf: [arrayOf(tagged('a', { at: STRING })), arrayOf(tagged('b', { at: DATE_TIME }))],
    }),
    `[[{"event_kind":"a","at":${AT}}],[{"event_kind":"b","at":${AT}}]]`,
    [[{ eventKind: 'a', at: TEXT }], [{ eventKind: 'b', at: DATE }]],
  ],
  'names that would collide': [
    objectOf({ user_id: INT64, userId: STRING, user_name: STRING }),
    '{"user_id":1,"userId":"a","user_name":"b"}',
    { user_id: 1n, userId: 'a', userName: 'b' },
  ],
  'names that would collide across an allOf': [
    { allOf: [refTo('Snake'), objectOf({ aB: INTEGER })] },
    '{"a_b":"x","aB":1,"c_d":"y"}',
    { a_b: 'x', aB: 1, cD: 'y' },
  ],
  'the same names in members with a tag': [
    arrayOf({ oneOf: [tagged('a', { e_f: STRING }), tagged('b', { eF: STRING })] }),
    '[{"event_kind":"a","e_f":"x"},{"event_kind":"b","eF":"y"}]',
    [
      { eventKind: 'a', eF: 'x' },
      { eventKind: 'b', eF: 'y' },
    ],
  ],
  'a value of the wrong type': [
    objectOf({ a_b: arrayOf(DATE_TIME), c_d: refTo('Node') }),
    '{"a_b":5,"c_d":[true]}',
    { aB: 5, cD: [true] },
  ],
}

const rows = Object.entries(ROWS).map(([title, row], index) => ({
  title,
  row,
  name: `row${index}`,
}))
const served = await serveEchoes(
  Object.fromEntries(rows.map(({ name, row }) => [name, row[0]])),
  COMPONENTS,
)

test.for(rows)('$title', async ({ name, row: [, wire, app] }) => {
  const { decoded, sent } = await served.roundTrip(name, wire)
  expect(decoded).toStrictEqual(app)
  expect(sent).toBe(wire)
})

function printValue(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Date) return 'new Date()'
  if (Array.isArray(value)) return `[${value.map(printValue)}]`
  if (typeof value !== 'object' || !value) return JSON.stringify(value)
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${printValue(item)}`)}}`
}

test('the types describe the values', async () => {
  const straysFromSpec = /undeclared|pattern|that is none|does not know|wrong type/
  const lines = rows.flatMap(({ title, name, row: [, , app, type] }) => {
    const data = `api.${name.replace('r', 'R')}Data`
    return [
      straysFromSpec.test(title) ? '' : `const ${name}: ${data} = ${printValue(app)}`,
      type ? `same<${data}, ${type}>(true)` : '',
    ]
  })
  const source = `import type * as api from 'virtual:api'\n${lines.join('\n')}`
  expect(await compile(served.root, { 'use.ts': source })).toBe('')
})

test('each collision is reported once, with its place', () => {
  const clashes = served.warnings.filter(({ code }) => code === 'name-clash')
  expect(clashes.map(({ message }) => message)).toEqual([
    '"userId" and "user_id" would all be "userId" in camelCase, so they keep their names.',
    '"aB" and "a_b" would all be "aB" in camelCase, so they keep their names.',
  ])
  expect(clashes.every(({ place }) => place?.file.endsWith('openapi.json'))).toBe(true)
})

describe('a date-time', () => {
  test.for([
    ['2031-03-04T05:06:07.123456+02:00', '2031-03-04T03:06:07.123Z'],
    ['2031-03-04T05:06:07', '2031-03-04T05:06:07.000Z'],
    ['2031-03-04 05:06:07+00', '2031-03-04T05:06:07.000Z'],
    ['2031-03-04t05:06z', '2031-03-04T05:06:00.000Z'],
    ['2031-03-04T05:06:07-0130', '2031-03-04T06:36:07.000Z'],
    ['2031-03-04T05:06:07+01:00[Europe/Paris]', '2031-03-04T04:06:07.000Z'],
    ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
    ['0001-01-01T00:00:00Z', '0001-01-01T00:00:00.000Z'],
    ['2032-02-29T00:00:00Z', '2032-02-29T00:00:00.000Z'],
    ['2031-03-04', '2031-03-04T00:00:00.000Z'],
  ])('%s is read, and sent back as it came', async ([text, iso]) => {
    const { decoded, sent } = await served.roundTrip('row0', `"${text}"`)
    expect([decoded.toISOString(), sent]).toEqual([iso, `"${text}"`])
  })

  test('has a query key with its microseconds, since its request has them', async () => {
    const readKey = async (text: string) =>
      served.api.row0.key({ body: (await served.roundTrip('row0', `"${text}"`)).decoded })[2].body
    expect(await readKey('2031-03-04T05:06:07.123450+02:00')).toBe('2031-03-04T03:06:07.12345Z')
    expect(await readKey('2031-03-04T05:06:07.123000Z')).toBe('2031-03-04T05:06:07.123Z')
  })

  test('that the app has changed is sent with its new time', async () => {
    const { decoded } = await served.roundTrip('row0', AT)
    decoded.setUTCFullYear(2032)
    await served.api.row0({ body: decoded })
    expect(served.getLastRequest().body).toBe('"2032-03-04T05:06:07.000Z"')
  })
})

test('a numeric string is a number, also with an int64 and when it is nullable', async () => {
  const schema = objectOf({
    count: DIGITS,
    untyped: { format: 'int32', pattern: DIGITS.pattern },
    id: { ...DIGITS, format: 'int64' },
    price: { type: ['null', 'number', 'string'], pattern: '^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?$' },
  })
  const { roundTrip } = await serveEchoes({ echo: schema })
  expect(
    await roundTrip('echo', `{"count":"3","untyped":"4","id":"${BIG}","price":"1.50"}`),
  ).toEqual({
    decoded: { count: 3, untyped: 4, id: BIG, price: 1.5 },
    sent: `{"count":3,"untyped":4,"id":${BIG},"price":1.5}`,
  })
})

test('a converted property passes validation beside a map or a pattern for strings', async () => {
  const schemas = {
    map: { allOf: [requiring({ made_at: DATE_TIME }), createMapSchema(STRING)] },
    pattern: { ...requiring({ made_at: DATE_TIME }), patternProperties: { '^made': STRING } },
  }
  const { roundTrip } = await serveEchoes(schemas, {}, { zod: { validate: 'both' } })
  const wire = `{"made_at":${AT},"made_by":"kiln"}`
  for (const name of Object.keys(schemas)) expect((await roundTrip(name, wire)).sent).toBe(wire)
})

test('an int64 that is written with a fraction of zero keeps its digits', async () => {
  const { roundTrip } = await serveEchoes({ echo: arrayOf(INT64) })
  expect((await roundTrip('echo', `[${BIG}.0,5.0]`)).decoded).toEqual([BIG, 5n])
})

test("with int64: 'string', an integer is its digits and is sent as a number", async () => {
  const schema = objectOf({ ids: arrayOf(INT64), code: { type: 'string', format: 'int64' } })
  const { roundTrip } = await serveEchoes({ echo: schema }, {}, { convert: { int64: 'string' } })
  const wire = `{"ids":[7,${BIG}],"code":"8"}`
  expect(await roundTrip('echo', wire)).toEqual({
    decoded: { ids: ['7', `${BIG}`], code: '8' },
    sent: wire,
  })
})

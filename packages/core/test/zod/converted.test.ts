import { describe, expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { BIG, ENTRY, generateLedger, NOON, WIRE_ENTRY } from '../support/ledger.ts'
import { startServer } from '../support/server.ts'
import { catchError, respondWith } from '../support/wire.ts'

const SCHEMAS = {
  Stepped:
    '{ type: integer, format: int64, exclusiveMinimum: 0.5, exclusiveMaximum: 30, multipleOf: 5 }',
  Cents: String.raw`{ type: string, format: money, pattern: '^\d+\.\d\d$' }`,
  Count: String.raw`{ type: [integer, string], pattern: '^-?\d+$' }`,
  IdOrName: '{ oneOf: [{ type: string }, ^Id] }',
  Keyed: '{ oneOf: [{ properties: { a_key: ^Id } }, { properties: { a_key: { type: string } } }] }',
  Either:
    '{ oneOf: [{ required: [a_id], properties: { a_id: ^Id } }, { required: [b_at], properties: { b_at: ^Time } }] }',
  TimeOrRange: '{ oneOf: [{ type: object, properties: { from: ^Time } }, ^Time] }',
  PriceOrRange: '{ oneOf: [{ type: object, properties: { from: ^Price } }, ^Price] }',
  Both: '{ allOf: [^Entry, ^Either, { properties: { unit_price: { type: string }, entry_id: { type: integer } } }] }',
  Times: '{ type: array, items: ^Time, uniqueItems: true }',
  Entries: '{ type: array, items: ^Entry, uniqueItems: true }',
  Level: '{ type: integer, format: int64, enum: [1, 2] }',
}

const server = await startServer()
const options = { zod: { validate: 'both' }, hooks: false, baseUrl: server.url } as const
const bigints = await generateLedger(options, SCHEMAS)
const digits = await generateLedger({ ...options, convert: { int64: 'string' } }, SCHEMAS)
const { api, Money } = bigints

const price = new Money(1.25)
const priced = (amount: number) => ({ ...ENTRY, unitPrice: new Money(amount) })

type Row = [name: string, accepted: unknown[], rejected: unknown[]]

const BIGINT_ROWS: Row[] = [
  ['Id', [1n, BIG, 2n ** 63n - 1n], [0n, 2n ** 63n, 1, '1']],
  ['Stepped', [5n, 25n], [0n, 6n, 30n]],
  ['Time', [NOON], [NOON.toISOString(), new Date(Number.NaN)]],
  ['Price', [price], ['1.25', {}, null, undefined]],
  ['Cents', [price], [new Money(1.5)]],
  ['Count', [5], ['5']],
  [
    'Entry',
    [ENTRY, priced(2)],
    [
      { entry_id: BIG, booked_at: NOON },
      { ...ENTRY, relatedIds: [BIG, BIG] },
    ],
  ],
  ['IdOrName', [BIG, '5'], [5]],
  ['Either', [{ aId: 1n }, { bAt: NOON }], [{ aId: 1n, bAt: NOON }]],
  ['TimeOrRange', [NOON, { from: NOON }], ['noon']],
  ['PriceOrRange', [price, { from: price }], ['1.25']],
  ['Both', [{ ...priced(2), bAt: NOON }], [priced(2)]],
  ['Times', [[NOON, new Date(0)]], [[NOON, new Date(NOON)]]],
  ['Entries', [[priced(1), priced(2)]], [[priced(1), priced(1)]]],
  ['Level', [1], [1n, 3]],
]

const DIGITS_ROWS: Row[] = [
  ['Id', ['1', `${BIG}`], ['0', `${2n ** 63n}`, '', '1.5', 'one', 1, 1n]],
  ['Stepped', ['5'], ['6']],
  ['IdOrName', ['5', 'five'], [5]],
  ['Keyed', [{ aKey: '5' }], [{ aKey: 5 }]],
  ['Either', [{ aId: '1' }], [{ aId: '1', bAt: NOON }]],
]

describe.each([
  ['bigint', bigints, BIGINT_ROWS],
  ['string', digits, DIGITS_ROWS],
])('with int64 as %s', (_, { load }, rows) => {
  test.each(rows)('%s describes the values of the app', async (name, accepted, rejected) => {
    const schema = (await load('zod.js'))[`${name}Schema`]
    for (const value of accepted) expect(schema.parse(value)).toStrictEqual(value)
    expect(rejected.filter((value) => schema.safeParse(value).success)).toEqual([])
  })
})

test('a valid call passes both ways', async () => {
  server.handler = respondWith(201, 'application/json', WIRE_ENTRY)
  expect(await api.createEntry({ body: ENTRY })).toEqual(ENTRY)
  expect(server.requests.at(-1)?.body).toBe(WIRE_ENTRY)
})

test.each([
  [{ entryId: 0n }, 'body.entryId: Too small'],
  [{ bookedAt: '2030-01-02' }, 'body.bookedAt: Expected a Date, but got the string "2030-01-02"'],
  [{ unitPrice: 5 }, 'body.unitPrice: Expected a decoded value of the format money'],
])('an invalid request is described by the names of the app: %o', async (fields, message) => {
  const error = await catchError(api.createEntry({ body: { ...ENTRY, ...fields } }))
  expect(error).toMatchObject({ kind: 'validation', message: expect.stringContaining(message) })
})

test.each(['soon', ''])('the date-time "%s" in a response is reported', async (text) => {
  server.handler = respondWith(200, 'application/json', `{"entry_id":1,"booked_at":"${text}"}`)
  const { message, body } = await catchError(api.getEntry({ path: { entryId: 1n } }))
  expect(message).toContain(
    `response.bookedAt: Expected a Date, but "${text}" cannot be read as one`,
  )
  expect(body).toEqual({ entryId: 1n, bookedAt: text })
})

test('the schemas have the types of the app', async () => {
  const source = `import type { Entry } from 'virtual:api'
    import { EntrySchema, IdSchema } from 'virtual:api/zod'
    const [entry, id] = [EntrySchema.parse({}), IdSchema.parse(1n)] as const
    same<typeof entry, Entry>(true)
    same<typeof id, bigint>(true)
    EntrySchema.pick({ bookedAt: true })`
  expect(await compile(bigints.root, { 'app.ts': source })).toBe('')
})

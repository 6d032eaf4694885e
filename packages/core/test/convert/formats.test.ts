import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, expectErrors, generateIn } from '../support/generate.ts'
import { arrayOf, catchError, objectOf } from '../support/wire.ts'
import { DATE_TIME, INT64, respondWithJson, serveEchoes } from './support.ts'

const MONEY = { type: 'string', format: 'decimal' }

const FILES = {
  'formats/money.ts': `
export class Money {
  readonly #text: string
  constructor(text: string) {
    if (!/^\\d+\\.\\d+$/.test(text)) throw new Error(\`\${text} is no amount\`)
    this.#text = text
  }
  toString() { return this.#text }
}
export const decode = (text: string) => new Money(text)
export const encode = (money: Money) => money.toString()`,
  'formats/time.ts': `
export const decode = (text: string) => Date.parse(text)
export const encode = (time: number) => new Date(time).toISOString()`,
  'formats/id.ts': `
export const decode = (id: bigint) => \`id:\${id}\` as const
export const encode = (id: string) => BigInt(id.slice(3))`,
}
const formats = { decimal: 'formats/money.ts', 'date-time': 'formats/time', int64: 'formats/id.ts' }

const { roundTrip, api, root, server } = await serveEchoes(
  {
    price: objectOf({ amount: MONEY, at: DATE_TIME, id: INT64 }, ['amount', 'at', 'id']),
    mixed: arrayOf({
      anyOf: [{ enum: ['free'] }, { type: 'boolean' }, objectOf({}), MONEY, { type: 'null' }],
    }),
  },
  {},
  { convert: { dates: true, int64: 'bigint', formats } },
  FILES,
)
const { Money } = api

test("a format's module converts its values, in place of `dates` and after `int64`", async () => {
  const wire = '{"amount":"1.10","at":"1970-01-01T00:00:01.000Z","id":9007199254740993}'
  const { decoded, sent } = await roundTrip('price', wire)
  expect(decoded).toEqual({ amount: expect.any(Money), at: 1000, id: 'id:9007199254740993' })
  expect(sent).toBe(wire)
})

test('a union gives the module only the values of its format', async () => {
  const wire = '["free",true,{},"1.10",null]'
  expect(await roundTrip('mixed', wire)).toEqual({
    decoded: ['free', true, {}, expect.any(Money), null],
    sent: wire,
  })
})

test('a key has the encoded value', () => {
  expect(api.price.key({ body: { amount: new Money('2.50') } })[2]).toEqual({
    body: { amount: '2.50' },
  })
})

test('a value that `decode` refuses is a parse error, with the body as it came', async () => {
  server.handler = respondWithJson('{"amount":"much"}')
  expect(await catchError(api.price())).toMatchObject({
    kind: 'parse',
    message: 'price failed: much is no amount',
    body: { amount: 'much' },
  })
})

test.for([5, 7] as const)('TypeScript %d takes the type from `decode`', async (version) => {
  const source = `
import type { PriceData } from 'virtual:api'
import type { Money } from './formats/money'
same<PriceData, { amount: Money; at: number; id: \`id:\${bigint}\` }>(true)`
  expect(await compile(root, { 'use.ts': source }, version)).toBe('')
})

const createProject = () =>
  makeProject({
    'openapi.json': createDocument({ paths: {}, components: { schemas: { MONEY } } }),
    ...FILES,
  })

test('a format that no schema has gets a warning with a suggestion', async () => {
  const { warnings } = await generateIn(createProject(), {
    convert: { formats: { decimel: 'formats/money.ts' } },
  })
  expect(warnings.at(-1)).toMatchObject({
    code: 'unused-filter',
    fix: expect.stringContaining('decimal'),
  })
})

test.for([
  [
    { convert: { formats: { decimal: 'missing.ts' } } },
    'The option `convert.formats.decimal` names',
  ],
  [
    { convert: { formats }, package: { name: 'shop', version: '1.0.0' } },
    'a `package` would not hold',
  ],
  [{ convert: { int64: true } }, "must be 'bigint' or 'string' or false"],
] as const)('%j is refused', async ([options, message]) => {
  const [error] = await expectErrors(generateIn(createProject(), options as object))
  expect(error.message).toContain(message)
})

test("a format whose values have no class of their own leaves another member's alone", async () => {
  const files = {
    'point.ts': `
      export const decode = (text: string) => ({ x: Number(text.split(',')[0]) })
      export const encode = ({ x }: { x: number }) => \`\${x},0\``,
    'price.ts': `
      export const decode = Number
      export const encode = (price: number) => price.toFixed(2)`,
  }
  const { roundTrip, api, getLastRequest } = await serveEchoes(
    {
      place: arrayOf({ anyOf: [{ type: 'string', format: 'point' }, objectOf({ id: INT64 })] }),
      price: { anyOf: [{ type: 'number' }, MONEY] },
    },
    {},
    { convert: { int64: 'bigint', formats: { point: 'point.ts', decimal: 'price.ts' } } },
    files,
  )
  const places = '["1,0",{"id":9007199254740993}]'
  expect((await roundTrip('place', places)).sent).toBe(places)
  expect((await roundTrip('price', '1.234')).sent).toBe('1.234')
  await api.place({ body: [{ x: 2 }] })
  expect(getLastRequest().body).toBe('["2,0"]')
})

import type { Options } from '../../src/config/options.ts'
import { makeProject } from './folders.ts'
import { generateIn } from './generate.ts'

/** A format's module whose class hides its state, and which refuses any other text. */
const MONEY_MODULE = `export class Money {
  #amount
  constructor(amount) { this.#amount = amount }
  format() { return String(this.#amount) }
}
export function decode(text) {
  if (!/^\\d+(\\.\\d+)?$/.test(text)) throw new Error('This is not money.')
  return new Money(Number(text))
}
export const encode = (money) => money.format()`

const MONEY_TYPES = `export declare class Money { constructor(amount: number); format(): string }
export declare function decode(text: string): Money
export declare function encode(money: Money): string`

const json = (schema: string) => `{ content: { application/json: { schema: ${schema} } } }`

/** `^Entry` refers to a named schema. */
const LEDGER_SPEC = `openapi: 3.2.0
info: { title: Ledger, version: '1' }
paths:
  /entries:
    get:
      operationId: listEntries
      parameters:
        - { name: page_size, in: query, schema: ^Id }
        - { name: page_token, in: query, schema: { type: string } }
      responses:
        200: ${json('{ required: [all_entries], properties: { all_entries: { type: array, items: ^Entry }, next_page_token: { type: string } } }')}
    post:
      operationId: createEntry
      requestBody: ${json('^Entry')}
      responses: { 201: ${json('^Entry')}, 409: ${json('^Conflict')} }
  /entries/{entry_id}:
    get:
      operationId: getEntry
      parameters: [{ name: entry_id, in: path, required: true, schema: ^Id }]
      responses: { 200: ${json('^Entry')} }
  /feed:
    get:
      operationId: watchEntries
      responses: { 200: { content: { application/jsonl: { itemSchema: ^Entry } } } }
components:
  schemas:
    Id: { type: integer, format: int64, minimum: 1, maximum: 9223372036854775807 }
    Time: { type: string, format: date-time }
    Price: { type: string, format: money }
    Entry:
      required: [entry_id, booked_at]
      properties:
        entry_id: ^Id
        booked_at: ^Time
        unit_price: ^Price
        related_ids: { type: array, items: ^Id, uniqueItems: true }
    Conflict: { required: [other_id, locked_until], properties: { other_id: ^Id, locked_until: ^Time } }
`

/** Generates the ledger with every conversion on, and with more named schemas, given as YAML. */
export async function generateLedger(options: Options, schemas: Record<string, string> = {}) {
  const added = Object.entries(schemas).map(([name, schema]) => `    ${name}: ${schema}\n`)
  const spec = LEDGER_SPEC + added.join('')
  const root = makeProject({
    'openapi.yaml': spec.replace(/\^([A-Z]\w+)/g, "{ $ref: '#/components/schemas/$1' }"),
    'money.js': MONEY_MODULE,
    'money.d.ts': MONEY_TYPES,
  })
  const generated = await generateIn(root, {
    ...options,
    convert: {
      dates: true,
      int64: 'bigint',
      camelCase: true,
      numericStrings: true,
      formats: { money: './money.js' },
      ...options.convert,
    },
  })
  const { Money } = await generated.load('../../money.js')
  return { ...generated, Money, api: await generated.load() }
}

export const BIG = 9007199254740993n
export const NOON = new Date('2030-01-02T12:00:00Z')
export const ENTRY = { entryId: BIG, bookedAt: NOON }
export const WIRE_ENTRY = `{"entry_id":${BIG},"booked_at":"2030-01-02T12:00:00.000Z"}`

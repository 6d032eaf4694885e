// Schemas that say less than their backend means: flag enums, formats without a type, and the
// placeholder that NestJS writes for a field whose type it cannot see.
import { expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { testTypes, toRowDocument } from '../support/type-table.ts'

const FLAGS = `
Rights: { type: integer, enum: [1, 2, 4], x-enumNames: [Read, Write, Run], x-enumFlags: true }
Signed: { type: integer, enum: [-1, 1, 2, null], nullable: true, x-flags: true }
Access: { type: string, enum: [Read, Write, 'C++ \`\${a}'], x-enumFlags: true }
Days: { type: string, enum: [mon, tue], x-ms-enum-flags: { isFlags: true } }
Plain: { type: integer, enum: [1, 2], x-enumFlags: false, x-ms-enum-flags: { isFlags: false } }
Grant: { required: [rights, access], properties: { rights: ^Rights, access: ^Access } }`

const FORMATS = `
Int64: { format: int64 }
Text: { type: string }
Beside: { type: string, format: int64 }
Part: { allOf: [{ type: string }, { format: int64 }] }
Referred: { allOf: [^Text, ^Int64] }
Choice: { allOf: [^Text], oneOf: [{ format: int64 }, { format: double }] }
Stamp: { allOf: [{ properties: { at: { type: integer } } }, { properties: { at: { format: date-time } } }] }
Base: { required: [id], properties: { id: { type: string }, ids: { items: ^Text }, size: { type: integer, nullable: true } } }
Child: { allOf: [^Base], properties: { id: ^Int64, ids: { items: { format: int64 } }, size: { minimum: 1 } } }
Event:
  required: [event, data]
  properties: { event: { type: string }, data: { type: string } }
  oneOf:
    - properties: { event: { const: word } }
    - properties: { event: { const: count }, data: { format: int64 } }`

testTypes({
  'a flag enum takes its combinations, and keeps its const object': {
    schemas: FLAGS,
    equals: { Rights: 'number', Signed: 'number | null', Plain: '1 | 2' },
    accepts: {
      Rights: ['api.Rights.Read | api.Rights.Write'],
      Access: ['api.Access.Read', "'Read, Write'"],
      Days: ["'mon,tue'"],
    },
    rejects: { Rights: ["'Read'"], Access: ["'Delete'", '3'] },
  },
  'a format implies a type only where no other part declares one': {
    schemas: FORMATS,
    equals: {
      Int64: 'number',
      Beside: 'string',
      Part: 'string',
      Referred: 'string',
      Choice: 'string',
      "Child['id']": 'string',
      "Event['data']": 'string',
    },
    accepts: { Stamp: ['{ at: 1 }'], Child: ["{ id: '1', ids: ['2'], size: null }"] },
    rejects: { Stamp: ["{ at: '1' }"], Child: ["{ id: '1', ids: [2] }"] },
  },
  'an empty object has the type of its scalar default': {
    schemas: `
Object: { type: object, properties: {} }
Page: { default: 1, minimum: 1, allOf: [^Object] }
Active: { default: false, $ref: '#/components/schemas/Object' }
Search: { default: '', allOf: [^Object] }
Sample: { example: 5, allOf: [^Object] }
Tags: { default: [], allOf: [^Object] }
Sort: { type: object, default: asc, nullable: true }
Settings: { type: object, default: '{}' }
Labels: { type: object, additionalProperties: { type: string }, default: none }
Extra: { default: {}, allOf: [^Object] }`,
    rest: `paths: { /spots: { get: { operationId: listSpots, parameters: [
      { name: page, in: query, schema: { default: 1, allOf: [^Object] } }] } } }`,
    equals: {
      Page: 'number',
      Active: 'boolean',
      Search: 'string',
      Sample: 'number',
      Tags: 'unknown[]',
      Sort: 'string | null',
      Settings: '{ [key: string]: unknown }',
      Labels: '{ [key: string]: string }',
      Extra: '{ [key: string]: unknown }',
    },
    accepts: { ListSpotsInput: ['{ query: { page: 2 } }'] },
    rejects: { ListSpotsInput: ['{ query: { page: {} } }'] },
  },
})

async function generateChecks(schemas: string) {
  const { load } = await generateFrom(toRowDocument({ schemas }), { zod: true, mocks: true })
  const zod = await load('zod.js')
  const filterValid = (name: string, values: unknown[]) =>
    values.filter((value) => zod[`${name}Schema`].safeParse(value).success)
  return { filterValid, api: await load(), mocks: await load('mocks.js') }
}

test('Zod and mocks agree with the type of a flag enum', async () => {
  const { filterValid, api, mocks } = await generateChecks(FLAGS)
  expect(api.Rights).toEqual({ Read: 1, Write: 2, Run: 4 })
  expect(filterValid('Rights', [0, 3, 7, 8, -1, 1.5, 'Read'])).toEqual([0, 3, 7])
  expect(filterValid('Signed', [-1, 3, null, 'a'])).toEqual([-1, 3, null])
  const lists = ['Read', 'Read, Write', `Write,${Object.keys(api.Access)[2]}`]
  expect(filterValid('Access', [...lists, 'Read, Delete', 'Read,', ''])).toEqual(lists)
  for (let seed = 0; seed < 20; seed++) {
    const { rights, access } = mocks.mockGrant({}, { seed })
    expect(Object.values(api.Rights)).toContain(rights)
    expect(Object.values(api.Access)).toContain(access)
  }
})

test('Zod and mocks use the declared type beside a format', async () => {
  const { filterValid, mocks } = await generateChecks(FORMATS)
  const count = { event: 'count', data: '9007199254740993' }
  expect(filterValid('Event', [count, { ...count, data: 1 }])).toEqual([count])
  for (const name of ['Referred', 'Choice']) expect(filterValid(name, ['1', 1])).toEqual(['1'])
  expect(filterValid('Child', [{ id: '1', size: 0 }, mocks.mockChild()])).toEqual([
    mocks.mockChild(),
  ])
})

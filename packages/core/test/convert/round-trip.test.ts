import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  parseJson,
  roundUnsafeIntegers,
  stringifyJson,
} from '../../../runtime/src/utils/exact-json.ts'
import { DATE_TIME, INT64, serveEchoes } from './support.ts'

/** A value as JSON text, and as the app should see it. */
interface Sample {
  wire: string
  app: unknown
}

/** A schema with the values that it allows. */
interface Case {
  schema: object
  samples: fc.Arbitrary<Sample>
}

const SEED = 20_310_304

const toSample = (value: unknown): Sample => ({ wire: JSON.stringify(value), app: value })
const int64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })
const dateText = fc
  .tuple(
    fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true }),
    fc.constantFrom('Z', '456+02:00'),
  )
  .map(([date, end]) => date.toISOString().replace('Z', end))
const text = fc.oneof(fc.string({ unit: 'binary' }), dateText, int64.map(String))

const SCALARS: Case[] = [
  {
    schema: DATE_TIME,
    samples: dateText.map((value) => ({ wire: `"${value}"`, app: new Date(value) })),
  },
  { schema: INT64, samples: int64.map((value) => ({ wire: `${value}`, app: value })) },
  { schema: { type: 'string' }, samples: text.map(toSample) },
  { schema: { type: 'boolean' }, samples: fc.boolean().map(toSample) },
  {
    schema: { type: 'number' },
    samples: fc.double({ min: 1e-9, noNaN: true, noDefaultInfinity: true }).map(toSample),
  },
]

const NAMES: Record<string, string> = {
  a_b: 'aB',
  CD: 'cd',
  'e-f': 'eF',
  g: 'g',
  constructor: 'constructor',
}

const joinItems = (items: Sample[]): Sample => ({
  wire: `[${items.map(({ wire }) => wire)}]`,
  app: items.map(({ app }) => app),
})

const joinEntries = (entries: [wireName: string, appName: string, Sample][]): Sample => ({
  wire: `{${entries.map(([name, , { wire }]) => `${JSON.stringify(name)}:${wire}`)}}`,
  app: Object.fromEntries(entries.map(([, name, { app }]) => [name, app])),
})

type Field = [name: string, value: Case]

const createObjectSchema = (fields: Field[]) => ({
  type: 'object',
  properties: Object.fromEntries(fields.map(([name, { schema }]) => [name, schema])),
  required: fields.map(([name]) => name),
})

const createObjectCase = (fields: Field[]): Case => ({
  schema: createObjectSchema(fields),
  samples: fc
    .tuple(...fields.map(([, { samples }]) => samples))
    .map((samples) =>
      joinEntries(
        fields.map(([name], index) => [
          name,
          Object.hasOwn(NAMES, name) ? NAMES[name] : name,
          samples[index],
        ]),
      ),
    ),
})

const createUnionCase = (keyword: string, members: Case[]): Case => ({
  schema: { [keyword]: members.map(({ schema }) => schema) },
  samples: fc.oneof(...members.map(({ samples }) => samples)),
})

const createConstantCase = (value: unknown): Case => ({
  schema: { const: value },
  samples: fc.constant(toSample(value)),
})

const components: Record<string, object> = {}

function moveToComponents({ schema, samples }: Case): Case {
  const name = `Named${Object.keys(components).length}`
  components[name] = schema
  return { schema: { $ref: `#/components/schemas/${name}` }, samples }
}

const { anyCase } = fc.letrec<{ anyCase: Case; fields: Field[]; members: Field[][] }>((tie) => ({
  fields: fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(NAMES)), tie('anyCase')), {
    selector: ([name]) => name,
    minLength: 1,
    maxLength: 3,
  }),
  members: fc.array(tie('fields'), { minLength: 2, maxLength: 3 }),
  anyCase: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...SCALARS),
    tie('fields').map(createObjectCase),
    tie('anyCase').map(moveToComponents),
    tie('anyCase').map((inner) => createUnionCase('anyOf', [inner, createConstantCase(null)])),
    tie('anyCase').map(({ schema, samples }) => ({
      schema: { type: 'array', items: schema },
      samples: fc.array(samples, { maxLength: 3 }).map(joinItems),
    })),
    fc.array(tie('anyCase'), { minLength: 1, maxLength: 3 }).map((items) => ({
      schema: { type: 'array', prefixItems: items.map(({ schema }) => schema) },
      samples: fc.tuple(...items.map(({ samples }) => samples)).map(joinItems),
    })),
    tie('anyCase').map(({ schema, samples }) => ({
      schema: { type: 'object', additionalProperties: schema },
      samples: fc
        .tuple(fc.constantFrom('a_b', 'aB', '__proto__'), samples)
        .map(([key, sample]) => joinEntries([[key, key, sample]])),
    })),
    // An `allOf` with a part for each property.
    tie('fields').map((fields) => ({
      ...createObjectCase(fields),
      schema: { allOf: fields.map((field) => moveToComponents(createObjectCase([field])).schema) },
    })),
    // Members that a tag tells apart, and members that only a required property does.
    tie('members').map((members) =>
      createUnionCase(
        'oneOf',
        members.map((fields, index) =>
          createObjectCase([['tag', createConstantCase(index)], ...fields]),
        ),
      ),
    ),
    tie('members').map((members) =>
      createUnionCase(
        'anyOf',
        members.map((fields, index) => createObjectCase([[`only${index}`, SCALARS[3]], ...fields])),
      ),
    ),
  ),
}))

test('a decoded value is what the schema says, and encoding it gives the wire value back', async () => {
  const cases = fc.sample(anyCase, { seed: SEED, numRuns: 150 })
  const schemas = cases.map(({ schema }, index) => [
    `echo${index}`,
    { type: 'array', items: schema },
  ])
  const { roundTrip } = await serveEchoes(Object.fromEntries(schemas), components)
  for (const [index, { schema, samples }] of cases.entries()) {
    const { wire, app } = joinItems(fc.sample(samples, { seed: SEED + index, numRuns: 12 }))
    expect(await roundTrip(`echo${index}`, wire), JSON.stringify(schema)).toEqual({
      decoded: app,
      sent: wire,
    })
  }
})

test('exact JSON reads any JSON as JSON.parse does, and writes it as JSON.stringify does', () => {
  fc.assert(
    fc.property(fc.jsonValue(), text, int64, fc.nat(2), (value, string, integer, indent) => {
      const json = JSON.stringify([string, value, { [string]: 'INTEGER' }], null, indent).replace(
        /"INTEGER"(?=\s*}\s*]$)/,
        `${integer}`,
      )
      expect(`${(parseJson(json) as Record<string, unknown>[])[2][string]}`).toBe(`${integer}`)
      expect(roundUnsafeIntegers(parseJson(json))).toEqual(JSON.parse(json))
      expect(stringifyJson([string, value, integer])).toBe(
        `${JSON.stringify([string, value]).slice(0, -1)},${integer}]`,
      )
    }),
    { seed: SEED, numRuns: 300 },
  )
})

test.for([
  '{9007199254740993:1}',
  '[09007199254740993]',
  '[9007199254740993,',
  '"9007199254740993',
])('exact JSON refuses %s, as JSON.parse does', (json) =>
  expect(() => parseJson(json)).toThrow(SyntaxError),
)

import { expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { testTypes, toRowDocument } from '../support/type-table.ts'

const NULLABLE_STRINGS = [
  '{ type: string, nullable: true }',
  '{ type: string, x-nullable: true }',
  "{ type: [string, 'null'] }",
  "{ anyOf: [{ type: string }, { type: 'null' }] }",
  '{ oneOf: [^Text, { enum: [null] }] }',
  '{ oneOf: [^Text, { const: null }] }',
  '{ oneOf: [^Text, { nullable: true }] }',
  '{ oneOf: [^Text], nullable: true }',
  '{ allOf: [^Text], nullable: true }',
  '{ allOf: [^Text, { nullable: true, description: a }] }',
  "{ $ref: '#/components/schemas/Text', nullable: true }",
  "{ type: [string, 'null'], allOf: [^Text] }",
  "{ anyOf: [^Text, { type: 'null' }], maxLength: 3 }",
]

testTypes({
  'every form of null': {
    schemas: [
      'Text: { type: string }',
      ...NULLABLE_STRINGS.map((form, n) => `N${n}: ${form}`),
    ].join('\n'),
    equals: {
      Text: 'string',
      ...Object.fromEntries(NULLABLE_STRINGS.map((_, n) => [`N${n}`, 'string | null'])),
    },
  },
  'null in enums, arrays and objects': {
    schemas: `
      Listed: { enum: [a, null] }
      Flagged: { type: string, enum: [a], nullable: true }
      Only: { type: 'null' }
      List: { type: [array, 'null'], items: { type: [number, 'null'] } }
      Box: { type: object, nullable: true, required: [a], properties: { a: { type: string } } }
      Any: { nullable: true }`,
    equals: {
      Listed: "'a' | null",
      Flagged: "'a' | null",
      Only: 'null',
      List: '(number | null)[] | null',
      Box: '{ a: string } | null',
      Any: 'unknown',
    },
  },
  'const and odd enum values': {
    schemas: `
      Zero: { const: 0 }
      Off: { const: false }
      Empty: { const: '' }
      Mixed: { enum: [1, '1', true, -2.5, 1.0e+21, a, a] }
      Shaped: { enum: [{ a: [1] }, [b]] }
      Quoted: { type: integer, enum: ['1', 2] }
      Narrowed: { allOf: [{ enum: [a, b] }, { enum: [b, c] }] }`,
    equals: {
      Zero: '0',
      Off: 'false',
      Empty: "''",
      Mixed: "1 | '1' | true | -2.5 | 1e21 | 'a'",
      Shaped: "{ a: [1] } | ['b']",
      Quoted: '1 | 2',
      Narrowed: "'b'",
    },
    code: "same<typeof api.Quoted, { readonly '1': 1; readonly '2': 2 }>(true)",
    warns: [/not of the type "integer"/],
  },
  'true, false and schemas with no type': {
    schemas: `
      Any: true
      None: false
      Negated: { not: {} }
      Bag: { properties: { a: { type: string }, b: false } }
      List: { items: { format: int32 } }
      Free: { type: object }`,
    equals: {
      Any: 'unknown',
      None: 'never',
      Negated: 'never',
      Bag: '{ a?: string; b?: never }',
      List: 'number[]',
      Free: '{ [key: string]: unknown }',
    },
  },
  'binary is Blob, and base64 is a string': {
    schemas: `
      Old: { type: string, format: binary }
      New: { contentMediaType: image/png }
      Many: { type: array, items: { type: string, format: binary } }
      Text: { type: string }
      Composed: { type: string, format: binary, allOf: [{ type: string, maxLength: 9 }] }
      Referred: { type: string, format: binary, allOf: [^Text] }
      Byte: { type: string, format: byte }
      Encoded: { type: string, contentMediaType: image/png, contentEncoding: base64 }`,
    equals: {
      Old: 'Blob',
      New: 'Blob',
      Many: 'Blob[]',
      Composed: 'Blob',
      Referred: 'Blob',
      Byte: 'string',
      Encoded: 'string',
    },
  },
  tuples: {
    schemas: `
      Pair: { type: array, prefixItems: [{ type: string }, { type: number }], minItems: 2, maxItems: 2 }
      Short: { prefixItems: [{ type: string }, { type: [number, 'null'] }], minItems: 1, items: false }
      Rest: { prefixItems: [{ type: string }], minItems: 1, items: { type: [number, boolean] } }
      Open: { prefixItems: [{ type: string }] }
      Old: { items: [{ type: string }, { type: number }], minItems: 2, additionalItems: false }
      Pairs: { type: array, items: { prefixItems: [{ type: number }], minItems: 1, maxItems: 1 } }
      Grid: { type: array, items: { type: array, items: { enum: [a, b] } } }`,
    equals: {
      Pair: '[string, number]',
      Short: '[string, (number | null)?]',
      Rest: '[string, ...(number | boolean)[]]',
      Open: '[string?, ...unknown[]]',
      Old: '[string, number]',
      Pairs: '[number][]',
      Grid: "('a' | 'b')[][]",
    },
  },
  'additionalProperties and patternProperties': {
    schemas: `
      Open: { properties: { a: { type: string } }, additionalProperties: true }
      Closed: { properties: { a: { type: string } }, additionalProperties: false }
      Empty: { type: object, additionalProperties: false }
      Keyed: { required: [en], additionalProperties: { type: string } }
      Nested: { properties: { a: { properties: { b: { type: string } } } }, additionalProperties: { type: number } }
      Patterned:
        properties: { id: { type: boolean } }
        patternProperties: { x-: { type: string }, n-: { type: number } }
        additionalProperties: false`,
    accepts: {
      Open: ["{ a: 'a', b: [] }"],
      Empty: ['{}'],
      Keyed: ["{ en: 'a', fr: 'b' }"],
      Nested: ["{ a: { b: 'b' }, c: 1 }"],
      Patterned: ["{ id: true, 'x-a': 'a', 'n-a': 1 }"],
    },
    rejects: {
      Open: ['{ a: 1 }'],
      Closed: ['{ b: 1 }'],
      Empty: ['{ a: 1 }', "'a'"],
      Keyed: ['{}', '{ en: 1 }', "{ en: 'a', fr: 1 }"],
      Nested: ["{ c: 'c' }", '{ a: { b: 1 } }'],
      Patterned: ["{ id: 'a' }", "{ 'x-a': [] }"],
    },
  },
  recursion: {
    schemas: `
      Tree: { properties: { children: { type: array, items: ^Tree }, owner: ^Owner } }
      Owner: { required: [tree], properties: { tree: ^Tree } }
      Json: { anyOf: [{ type: [string, 'null'] }, { items: ^Json }, { additionalProperties: ^Json }] }
      Lisp: { prefixItems: [{ type: string }], minItems: 1, items: ^Lisp }
      Chain: { allOf: [^Owner, { properties: { next: { allOf: [^Chain], nullable: true } } }] }
      Loop: { oneOf: [^Loop, { type: string }] }`,
    accepts: {
      Tree: ['{ children: [{ owner: { tree: {} } }] }'],
      Json: ["{ a: [null, { b: 'c' }] }"],
      Lisp: ["['a', ['b', ['c']]]"],
      Chain: ['{ tree: {}, next: { tree: {}, next: null } }'],
    },
    rejects: {
      Tree: ['{ children: [{ owner: {} }] }'],
      Json: ['{ a: [1] }'],
      Lisp: ["['a', [1]]"],
      Chain: ['{ tree: {}, next: {} }'],
    },
    equals: { Loop: 'string' },
    warns: [/includes itself/],
  },
})

test.each([
  ['{ enum: [a, b-c, null] }', { a: 'a', 'b-c': 'b-c' }],
  ["{ enum: [1, '1'] }", { 1: 1, '1_2': '1' }],
  ['{ enum: [0, 1], x-enum-varnames: [Off, On] }', { Off: 0, On: 1 }],
  ['{ enum: [0, 1], x-enumNames: [Same, Same] }', { Same: 0, Same_2: 1 }],
  ['{ enum: [0, 1], x-enum-varnames: [Off] }', { 0: 0, 1: 1 }],
  ['{ oneOf: [{ const: 1, title: Low }, { const: 2, title: High }] }', { Low: 1, High: 2 }],
  ['{ type: integer, minimum: 0, oneOf: [{ const: 1 }, { const: 2 }] }', { 1: 1, 2: 2 }],
  ['{ enum: [__proto__] }', { ['__proto__']: '__proto__' }],
  ['{ enum: [true, false] }', undefined],
])('the const object of %s', async (schema, expected) => {
  const { load } = await generateFrom(toRowDocument({ schemas: `E: ${schema}` }), { hooks: false })
  expect((await load()).E).toEqual(expected)
})

test('descriptions and deprecations become JSDoc', async () => {
  const schemas = `
    Pet:
      description: "A pet.\\n@deprecated is only a word here."
      properties:
        tag: { type: string, format: uuid, deprecated: true, description: Old., default: a }
        名前: { type: string, title: ペットの名前 }
        pet_id: { type: string, title: Pet Id }
    Kind: { enum: [a], deprecated: true }`
  const rest = 'paths: { /a: { get: { operationId: old, deprecated: true } } }'
  const { read } = await generateFrom(toRowDocument({ schemas, rest }))
  const types = read('index.d.ts').replace(/\s+/g, ' ')
  expect(types).toContain('* A pet. * \\@deprecated is only a word here. */ export type Pet')
  expect(types).toContain('* Old. * @deprecated * @format uuid * @default "a" */ tag?')
  expect(types).toContain('/** ペットの名前 */')
  expect(types).not.toContain('Pet Id')
  for (const name of ['type Kind', 'const Kind', 'const old', 'const useOld', 'const oldOptions']) {
    expect(types).toMatch(new RegExp(`@deprecated \\*/ export (declare )?${name}\\b`))
  }
})

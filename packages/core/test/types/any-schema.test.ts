import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { generateFrom } from '../support/generate.ts'

const NAMES = ['A', 'B', 'C', 'D']

/** A placeholder for the number of a group. The schemas of a group refer only to each other. */
const GROUP = '_group'

const target = fc.constantFrom(...NAMES.map((name) => `#/components/schemas/${name}${GROUP}`))
const key = fc.constantFrom('a', 'b')
const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, value)

const leaf = fc.oneof(
  fc.record({ $ref: target }),
  fc.record({ $ref: target }),
  fc.constantFrom({}, { type: 'string' }, { type: 'null' }, { enum: ['x', 1] }, { readOnly: true }),
)

function createSchemaArbitrary(inner: fc.Arbitrary<object>): fc.Arbitrary<object> {
  const list = sometimes(fc.array(inner, { minLength: 1, maxLength: 2 }))
  const mapping = sometimes(fc.dictionary(fc.constantFrom('x', 'y'), target))
  return fc.record({
    type: sometimes(fc.constantFrom('object', 'array', 'string')),
    properties: fc.option(fc.dictionary(key, inner), { nil: undefined }),
    required: sometimes(fc.uniqueArray(key)),
    additionalProperties: sometimes(fc.oneof(inner, fc.boolean())),
    items: sometimes(inner),
    prefixItems: list,
    allOf: fc.oneof(list, fc.tuple(leaf, inner)),
    oneOf: list,
    nullable: sometimes(fc.constant(true)),
    writeOnly: sometimes(fc.constant(true)),
    discriminator: sometimes(fc.record({ propertyName: key, mapping })),
  })
}

// A required name keeps a schema from being a mere reference to itself, which is an error.
const named = createSchemaArbitrary(fc.oneof(leaf, leaf, createSchemaArbitrary(leaf))).map(
  (schema) => ({
    ...schema,
    type: undefined,
    required: ['a'],
  }),
)

test('random combinations of references and compositions compile', {
  timeout: 180_000,
}, async () => {
  const groups = fc.sample(fc.tuple(...NAMES.map(() => named)), { seed: 1, numRuns: 100 })
  const schemas = groups.flatMap((group, number) =>
    group.map((schema, index) => [
      `${NAMES[index]}${number}`,
      JSON.parse(JSON.stringify(schema).replaceAll(GROUP, String(number))),
    ]),
  )
  const components = { schemas: Object.fromEntries(schemas) }
  const { root } = await generateFrom({ components }, { hooks: false })
  expect(await compile(root, {}, 7)).toBe('')
  expect(await compile(root, {}, 5)).toBe('')
})

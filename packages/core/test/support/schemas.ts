import fc from 'fast-check'

const sometimes = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, value)
const size = sometimes(fc.integer({ min: 0, max: 3 }))
const bound = sometimes(fc.constantFrom(-2, 0, 0.5, 1, 3))
const KEYS = ['a', 'b', 'x1', 'hasOwnProperty']
const key = fc.constantFrom(...KEYS)

const TEXTS = [
  '',
  'a',
  'ab',
  'abcd',
  'x1',
  '😀',
  '😀😀',
  'kim@example.com',
  '2031-03-04',
  '2031-02-30',
]
const scalar = fc.constantFrom(null, true, false, -3, -2, 0, 0.5, 1, 1.5, 2, 3, 4, ...TEXTS)

/** Small JSON values, from so few parts that they often fit a schema below. */
export const anyValue = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
})).value

const text = fc.record({
  type: fc.constant('string'),
  minLength: size,
  maxLength: size,
  pattern: sometimes(fc.constantFrom('^a', '\\d$', '^[a-z]+$', '^.$')),
})

const number = fc.record({
  type: fc.constantFrom('number', 'integer'),
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: sometimes(fc.constantFrom(0.5, 2)),
})

const leaf = fc.oneof(
  fc.constantFrom({}, { type: 'boolean' }, { type: 'null' }, { type: ['string', 'null'] }),
  text,
  fc.record({ type: fc.constant('string'), format: fc.constantFrom('date', 'email') }),
  number,
  fc.record({ enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }) }),
  fc.record({ const: anyValue }),
)

const objectOver = (inner: fc.Arbitrary<unknown>) =>
  fc.dictionary(key, inner, { maxKeys: 3 }).chain((properties) =>
    fc.record({
      type: fc.constant('object'),
      properties: fc.constant(properties),
      required: fc.subarray(Object.keys(properties)),
      patternProperties: sometimes(fc.record({ '^x': inner })),
      additionalProperties: sometimes(fc.oneof(inner, fc.boolean())),
      minProperties: size,
      maxProperties: size,
    }),
  )

const openObject = (name: string) =>
  fc.record({
    type: fc.constant('object'),
    properties: fc.record({ [name]: leaf }),
    required: fc.subarray([name]),
  })

/** JSON Schemas of every keyword that the Zod schemas check. */
export const anySchema = fc
  .letrec((tie) => ({
    schema: fc.oneof(
      { maxDepth: 2 },
      leaf,
      objectOver(tie('schema')),
      fc.record({
        type: fc.constant('array'),
        items: sometimes(fc.oneof(tie('schema'), fc.constant(false))),
        prefixItems: sometimes(fc.array(leaf, { minLength: 1, maxLength: 2 })),
        minItems: size,
        maxItems: size,
        uniqueItems: sometimes(fc.boolean()),
      }),
      fc.record({ anyOf: fc.array(tie('schema'), { minLength: 1, maxLength: 3 }) }),
      fc.record({
        oneOf: fc.oneof(
          fc.tuple(number, fc.constant({ type: 'number', minimum: 2 })),
          fc.tuple(text, fc.constant({ type: 'string', pattern: 'b' })),
          fc.tuple(openObject('a'), openObject('b')),
        ),
      }),
      fc.record({ allOf: fc.tuple(openObject('a'), openObject('b')) }),
    ),
  }))
  .schema.map((schema) => JSON.parse(JSON.stringify(schema)))

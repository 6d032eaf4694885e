import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { anySchema, anyValue } from '../support/schemas.ts'

const schemas = fc.sample(anySchema, { seed: 1, numRuns: 400 })
const values = fc.sample(anyValue, { seed: 1, numRuns: 250 })
const components = {
  schemas: Object.fromEntries(schemas.map((schema, index) => [`S${index}`, schema])),
}
const { load } = await generateFrom({ components }, { hooks: false, zod: true, mocks: true })
const [zod, mocks] = [await load('zod.js'), await load('mocks.js')]

const ajv = addFormats(new Ajv({ strict: false, ownProperties: true }))
const cases = schemas.map((schema, index) => ({
  text: JSON.stringify(schema),
  isValid: ajv.compile(schema),
  parser: zod[`S${index}Schema`],
  mock: mocks[`mockS${index}`],
}))

function createMockValues(mock: (overrides: undefined, options: object) => unknown) {
  try {
    return [1, 2, 3].map((seed) => mock(undefined, { seed }))
  } catch {
    return []
  }
}

test('Zod and Ajv agree on random schemas and values', () => {
  let accepted = 0
  const disagreements = cases.flatMap(({ text, isValid, parser, mock }) => {
    const mismatched = [...values, ...createMockValues(mock)].filter((value) => {
      const { success, data } = parser.safeParse(value)
      if (success) accepted++
      return (
        success !== isValid(value) ||
        (success && !expect.objectContaining({ data }).asymmetricMatch({ data: value }))
      )
    })
    return mismatched.slice(0, 1).map((value) => `${text} on ${JSON.stringify(value)}`)
  })
  expect(disagreements).toEqual([])
  expect(accepted).toBeGreaterThan(5000)
})

test('a mock is valid under Ajv, and exists whenever some random value is valid', () => {
  // `oneOf` is skipped: when its members overlap, a mock may deliberately match two of them.
  const plain = cases.filter(({ text }) => !text.includes('oneOf'))
  const errors = plain.flatMap(({ text, isValid, mock }) => {
    const mocked = createMockValues(mock)
    if (mocked.length === 0)
      return values.some((value) => isValid(value)) ? `${text} has no mock` : []
    return mocked
      .filter((value) => !isValid(value))
      .map((value) => `${text} returned ${JSON.stringify(value)}`)
  })
  expect(errors).toEqual([])
})

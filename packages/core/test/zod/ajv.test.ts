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
  const disputes = cases.flatMap(({ text, isValid, parser, mock }) => {
    const disputed = [...values, ...createMockValues(mock)].filter((value) => {
      const { success, data } = parser.safeParse(value)
      if (success) accepted++
      return (
        success !== isValid(value) ||
        (success && !expect.objectContaining({ data }).asymmetricMatch({ data: value }))
      )
    })
    return disputed.slice(0, 1).map((value) => `${text} on ${JSON.stringify(value)}`)
  })
  expect(disputes).toEqual([])
  expect(accepted).toBeGreaterThan(5000)
})

test('a mock is valid under Ajv, and is found wherever a random value fits', () => {
  // Where a `oneOf` overlaps so that only odd values fit, a mock would rather match two members.
  const plain = cases.filter(({ text }) => !text.includes('oneOf'))
  const faults = plain.flatMap(({ text, isValid, mock }) => {
    const made = createMockValues(mock)
    if (made.length === 0)
      return values.some((value) => isValid(value)) ? `${text} has no mock` : []
    return made
      .filter((value) => !isValid(value))
      .map((value) => `${text} gave ${JSON.stringify(value)}`)
  })
  expect(faults).toEqual([])
})

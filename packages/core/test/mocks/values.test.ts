import { expect, test } from 'vitest'
import { makeCaseProject } from '../support/cases.ts'
import { compile } from '../support/compile.ts'
import { generateFrom, generateIn } from '../support/generate.ts'
import { toRowDocument } from '../support/type-table.ts'

const OPTIONS = { zod: true, mocks: true, hooks: false } as const
const SEEDS = Array.from({ length: 50 }, (_, seed) => ({ seed }))

const generated = await generateFrom(
  toRowDocument({
    schemas: String.raw`
    User:
      type: object
      properties:
        id: { type: string, format: uuid }
        email: { type: string }
        createdAt: { type: string }
        avatarUrl: { type: string }
        phone: { type: integer }
        address: { type: object, properties: { city: { type: string }, zip: { type: string, pattern: '^\d{5}(-\d{4})?$' } } }
    Sampled:
      type: object
      properties:
        good: { type: string, example: Rex }
        long: { type: string, maxLength: 2, example: Rexford }
    Shape: { oneOf: [^Circle, ^Square], discriminator: { propertyName: kind } }
    Circle: { type: object, required: [kind, radius], properties: { kind: { type: string }, radius: { type: number } } }
    Square: { type: object, required: [kind, side], properties: { kind: { type: string }, side: { type: number } } }
    Contact:
      oneOf:
        - { type: object, required: [name], properties: { name: { type: string } } }
        - { type: object, required: [name, mail], properties: { name: { type: string }, mail: { type: string } } }
    Endless: { type: object, required: [next], properties: { next: ^Endless } }
    Patterns:
      type: object
      required: [a, b, c, d]
      properties:
        a: { type: string, pattern: '^(?=.*\d)[a-z\d]{8,}$' }
        b: { type: string, pattern: '^\p{Lu}\p{Ll}+$' }
        c: { type: string, pattern: '^(GET|POST) /[^\s/]+\.json$' }
        d: { type: string, pattern: '^[\w\-]+$', minLength: 40, maxLength: 41 }`,
  }),
  OPTIONS,
)
const [mocks, zod] = [await generated.load('mocks.js'), await generated.load('zod.js')]

test.each([
  ['mock-one-sided-bounds', 'Crate'],
  ['mock-recursive-schema', 'Branch'],
])('%s', async (name, type) => {
  const { load } = await generateIn(makeCaseProject(name), OPTIONS)
  const [mock, schema] = [
    (await load('mocks.js'))[`mock${type}`],
    (await load('zod.js'))[`${type}Schema`],
  ]
  for (const options of SEEDS) {
    const value = mock(undefined, options)
    expect(schema.safeParse(value).error).toBeUndefined()
    expect(JSON.stringify(value).length).toBeLessThan(5000)
  }
})

test('the same seed produces the same value, and another seed a different one', () => {
  expect(mocks.mockUser()).toEqual(mocks.mockUser())
  expect(mocks.mockUser({}, { seed: 2 })).toEqual(mocks.mockUser({}, { seed: 2 }))
  expect(mocks.mockUser({}, { seed: 2 })).not.toEqual(mocks.mockUser({}, { seed: 3 }))
})

test('values follow the format and the name, and the type wins over the name', () => {
  expect(mocks.mockUser()).toMatchObject({
    id: expect.stringMatching(/^[\da-f]{8}-/),
    email: expect.stringMatching(/@example\.com$/),
    createdAt: expect.stringMatching(/^202\d-.*Z$/),
    avatarUrl: expect.stringMatching(/^https:\/\/example\.com/),
    phone: expect.any(Number),
  })
})

test('an example is used only where it is valid', () => {
  expect(mocks.mockSampled()).toEqual({ good: 'Rex', long: expect.stringMatching(/^.{1,2}$/) })
})

test('overrides merge at any depth, and choose the member of a union', () => {
  const { address } = mocks.mockUser()
  expect(mocks.mockUser({ address: { city: 'Oslo' } }).address).toEqual({
    ...address,
    city: 'Oslo',
  })
  for (const options of SEEDS) {
    expect(mocks.mockShape({ kind: 'Square' }, options)).toEqual({
      kind: 'Square',
      side: expect.any(Number),
    })
  }
})

test('a value matches only one member of a oneOf', () => {
  for (const options of SEEDS) {
    expect(mocks.mockContact(undefined, options)).toEqual({ name: expect.any(String) })
  }
})

test('strings match their pattern', () => {
  for (const options of SEEDS) {
    expect(
      zod.PatternsSchema.safeParse(mocks.mockPatterns(undefined, options)).error,
    ).toBeUndefined()
  }
})

test('a schema that has no finite value throws', () => {
  expect(() => mocks.mockEndless()).toThrow('No value was found')
})

test('a mock has the generated type', async () => {
  const use = `import type { User } from 'virtual:api'
    import { mockFetch, mockUser } from 'virtual:api/mocks'
    import { client } from 'virtual:api/client'
    const user = mockUser({ address: { city: 'Oslo' } }, { seed: 1 })
    same<typeof user, User>(true)
    client.configure({ fetch: mockFetch })
    // @ts-expect-error
    mockUser({ phone: 'none' })`
  expect(await compile(generated.root, { 'use.ts': use })).toBe('')
})

import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { listCases, makeCaseProject } from '../support/cases.ts'
import { compile } from '../support/compile.ts'
import { generateFrom, generateIn } from '../support/generate.ts'
import { PETS_SPEC } from '../support/pets.ts'
import { toRowDocument } from '../support/type-table.ts'

const OPTIONS = { zod: true, hooks: false } as const

async function generateZod(schemas: string) {
  const generated = await generateFrom(toRowDocument({ schemas }), OPTIONS)
  return { ...generated, zod: await generated.load('zod.js') }
}

async function generateCase(name: string) {
  const generated = await generateIn(makeCaseProject(name), OPTIONS)
  return { ...generated, zod: await generated.load('zod.js') }
}

const checkValues = (
  schema: { safeParse(value: unknown): { success: boolean } },
  values: unknown[],
) => values.map((value) => schema.safeParse(value).success)

const CASES = {
  async 'zod-circular-schemas'(name: string) {
    const { zod, root } = await generateCase(name)
    const grove = (height: unknown) => ({
      name: 'g',
      trees: [{ height: 1, grove: { name: 'h' }, shoots: [{ height }] }],
    })
    expect(checkValues(zod.GroveSchema, [grove(2), grove('2')])).toEqual([true, false])
    const use = `import type { z } from 'zod'
      import type { Grove } from 'virtual:api'
      import type { GroveSchema } from 'virtual:api/zod'
      same<z.infer<typeof GroveSchema>, Grove>(true)`
    expect(await compile(root, { 'use.ts': use })).toBe('')
  },
  async 'zod-datetime-offset'(name: string) {
    const { MomentSchema } = (await generateCase(name)).zod
    const ends = ['T05:06:07Z', 'T05:06:07+05:30', 'T05:06:07.123456-08:00', '', 'T05:06:07']
    const moments = ends.map((end) => `2031-03-04${end}`)
    expect(checkValues(MomentSchema, moments)).toEqual([true, true, true, false, false])
  },
  async 'zod-falsy-defaults-and-bounds'(name: string) {
    const { OvenSchema } = (await generateCase(name)).zod
    expect(OvenSchema.parse({})).toEqual({})
    const defaults = ['fan', 'delay', 'label'].map(
      (key) => OvenSchema.shape[key].unwrap().meta().default,
    )
    expect(defaults).toEqual([false, 0, ''])
    expect(checkValues(OvenSchema, [{ delay: -1 }, { heat: 0 }, { heat: 0.5 }])).toEqual([
      false,
      false,
      true,
    ])
  },
}

test.each(listCases('zod'))('$name', ({ name }) => CASES[name as keyof typeof CASES](name))

test('a discriminated union reports the error of the member that the tag names', async () => {
  const { zod } = await generateZod(`
    Pet: { oneOf: [^Cat, ^Dog], discriminator: { propertyName: kind } }
    Cat: { type: object, required: [kind, lives], properties: { kind: { type: string }, lives: { type: integer } } }
    Dog: { type: object, required: [kind], properties: { kind: { type: string } } }`)
  expect(
    checkValues(zod.PetSchema, [{ kind: 'Dog' }, { kind: 'Cat', lives: 9 }, { kind: 'Elk' }]),
  ).toEqual([true, true, false])
  expect(zod.PetSchema.safeParse({ kind: 'Cat' }).error.issues).toMatchObject([{ path: ['lives'] }])
})

test('an allOf of objects is one object, which reports an error once', async () => {
  const { zod, root } = await generateZod(`
    Base: { type: object, properties: { title: { type: string, minLength: 3 } } }
    Ticket: { allOf: [^Base, { required: [title], properties: { points: { type: integer } } }] }`)
  expect(zod.TicketSchema.safeParse({ title: 'a' }).error.issues).toHaveLength(1)
  expect(checkValues(zod.TicketSchema.pick({ title: true }), [{ title: 'abc' }, {}])).toEqual([
    true,
    false,
  ])
  const use = "import { TicketSchema } from 'virtual:api/zod'\nTicketSchema.pick({ points: true })"
  expect(await compile(root, { 'use.ts': use })).toBe('')
})

test('responses and requests each have their own schema', async () => {
  const { zod } = await generateZod(`
    User:
      type: object
      required: [id, password]
      properties: { id: { type: integer, readOnly: true }, password: { type: string, writeOnly: true } }`)
  const values = [{ id: 1 }, { password: 'a' }]
  expect(checkValues(zod.UserSchema, values)).toEqual([true, false])
  expect(checkValues(zod.UserWritableSchema, values)).toEqual([false, true])
})

test('a pattern that JavaScript cannot compile is a warning, and checks nothing', async () => {
  const { zod, warnings } = await generateZod(String.raw`
    Possessive: { type: string, pattern: '^a++$' }
    Anchored: { type: string, pattern: '\Aa\z' }
    Literal: { type: string, pattern: '/^a+$/' }
    Escaped: { type: string, pattern: '^a\_?$' }`)
  expect(warnings).toMatchObject([{ code: 'bad-pattern' }, { code: 'bad-pattern' }])
  for (const name of ['Possessive', 'Anchored'])
    expect(checkValues(zod[`${name}Schema`], ['a', 'b'])).toEqual([true, true])
  for (const name of ['Literal', 'Escaped'])
    expect(checkValues(zod[`${name}Schema`], ['a', 'b'])).toEqual([true, false])
})

test('an operation has a schema for each of its parts', async () => {
  const { listPetsSchemas, createPetSchemas, getPetSchemas } = await (
    await generateFrom(PETS_SPEC, OPTIONS)
  ).load('zod.js')
  expect(Object.keys(listPetsSchemas)).toEqual(['query', 'headers', 'response'])
  expect(checkValues(getPetSchemas.path, [{ id: 1 }, { id: '1' }, {}])).toEqual([
    true,
    false,
    false,
  ])
  expect(checkValues(createPetSchemas.body, [{ name: 'Rex' }, {}])).toEqual([true, false])
})

test.each([5, 7] as const)(
  'output types are the generated ones on TypeScript %i',
  async (version) => {
    const { root } = await generateFrom(PETS_SPEC, OPTIONS)
    const use = `import type { z } from 'zod'
    import type { CreatePetInput, ListPetsData, Pet } from 'virtual:api'
    import { createPetSchemas, listPetsSchemas, PetSchema } from 'virtual:api/zod'
    same<z.output<typeof PetSchema>, Pet>(true)
    same<z.input<typeof PetSchema>, Pet>(true)
    same<z.output<typeof listPetsSchemas.response>, ListPetsData>(true)
    same<z.output<typeof createPetSchemas.body>, CreatePetInput['body']>(true)
    const named = PetSchema.pick({ name: true }).parse({})
    same<typeof named, { name: string }>(true)`
    expect(await compile(root, { 'use.ts': use }, version)).toBe('')
  },
  120_000,
)

test('a bundle holds only the schemas and mocks that it imports', async () => {
  const schemas = `
    Kite: { type: object, properties: { tail: { type: string, pattern: '^a' } } }
    Pump: { type: object, properties: { valve: { type: string, pattern: '^b' } } }`
  const { output } = await generateFrom(toRowDocument({ schemas }), { ...OPTIONS, mocks: true })
  const contents = "export { KiteSchema } from './zod.js'; export { mockKite } from './mocks.js'"
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(output) },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['zod'],
  })
  expect(outputFiles[0]?.text).toContain('tail')
  expect(outputFiles[0]?.text).not.toMatch(/valve|\/ping/)
})

test('no Zod or mock files are written while those options are off', async () => {
  const { files } = await generateFrom(PETS_SPEC)
  expect(files.filter(({ path }) => /zod|mock|msw/.test(path))).toEqual([])
})

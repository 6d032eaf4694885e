import { expect, test } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { compile } from '../support/compile.ts'
import { expectErrors, generateFrom, generateIn } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { toRowDocument } from '../support/type-table.ts'

const SPEC = toRowDocument({
  schemas: `
    PetDto: { properties: { id: { readOnly: true }, mood: { enum: [calm, wild] } } }
    v1.Owner: { properties: { pet: ^PetDto } }
    Toy: { type: string }`,
})

async function rename(renameSchemas: Options['renameSchemas'], options: Options = {}) {
  const { api, warnings } = await buildIr(SPEC, { renameSchemas, ...options })
  const names = api.schemas.map(({ name }) => name).join(' ')
  return { api, names, warnings: warnings.map(({ message }) => message) }
}

test('a map renames by key or default name, with all that is derived', async () => {
  const renameSchemas = { PetDto: 'Pet', V1Owner: 'Owner' }
  const options = { renameSchemas, enums: 'all', zod: true, mocks: true, paths: true } as const
  const { root, load } = await generateFrom(SPEC, options)
  const [api, zod, mocks] = await Promise.all([load(), load('zod.js'), load('mocks.js')])
  expect(Object.values(api.PetMood)).toContain(zod.OwnerSchema.parse(mocks.mockOwner()).pet.mood)
  const source = `
    import type { Pet, PetWritable } from 'virtual:api'
    import type { components } from 'virtual:api/paths'
    same<components['schemas']['PetDto'], Pet>(true)
    same<keyof PetWritable, 'mood'>(true)`
  expect(await compile(root, { 'use.ts': source })).toBe('')
  expect((await rename({ 'v1.Owner': 'Owner' })).names).toContain('Owner OwnerWritable')
})

test('a function is asked once about each schema of the spec', async () => {
  const asked: unknown[] = []
  const { names } = await rename(
    (schema) => {
      asked.push(schema)
      return schema.key === 'Toy' ? undefined : `Api${schema.name}`
    },
    { enums: 'all' },
  )
  expect(names).toBe('ApiPetDto ApiPetDtoMood ApiPetDtoWritable ApiV1Owner ApiV1OwnerWritable Toy')
  expect(asked).toHaveLength(3)
  expect(asked).toContainEqual({ name: 'V1Owner', key: 'v1.Owner' })
})

test('a map renames an inline enum', async () => {
  expect((await rename({ PetDtoMood: 'Mood' }, { enums: 'all' })).names).toMatch(
    /^Mood PetDto PetDtoW/,
  )
  expect((await rename({ PetDtoMood: 'Toy' }, { enums: 'all' })).warnings).toEqual([
    'The name Toy is taken, so the enum PetDtoMood is named Toy_.',
  ])
})

test('a new name beats a default one, with a warning', async () => {
  const { api, warnings } = await rename({ PetDto: 'Toy' })
  expect(api.schemas.find(({ id }) => id.endsWith('/Toy'))?.name).toBe('Toy2')
  expect(warnings).toEqual([
    'The schemas PetDto and Toy would both be named Toy, so the second is named Toy2.',
  ])
  expect((await rename({ PetDto: 'Toy', Toy: 'PetDto' })).warnings).toEqual([])
  expect((await rename({ Toy: 'string' })).names).toContain('string_')
})

test('a schema that a filter leaves out may be in the map', async () => {
  expect((await rename({ V1Owner: 'Owner' }, { include: { paths: '/ping' } })).names).toBe('')
})

test.each([
  [{ PetDt: 'Pet' }, /`renameSchemas.PetDt` does not match any schema/, /PetDto/],
  [{ Toy: 'a toy' }, /gives Toy the name "a toy", which is not a valid identifier/, /letters/],
  [() => JSON.parse('{'), /The `renameSchemas` option threw/, /function/],
])('%o is an error', async (renameSchemas, message, fix) => {
  expect(await expectErrors(rename(renameSchemas))).toMatchObject([
    { message: expect.stringMatching(message), fix: expect.stringMatching(fix) },
  ])
})

test('the cache never holds an old name', async () => {
  const { root } = await generateFrom(SPEC, { renameSchemas: { Toy: 'A' } })
  for (const [renameSchemas, name] of [
    [{ Toy: 'B' }, 'B'],
    [({ key }) => (key === 'Toy' ? 'C' : undefined), 'C'],
    [({ key }) => (key === 'Toy' ? 'D' : undefined), 'D'],
  ] satisfies [Options['renameSchemas'], string][]) {
    const { read } = await generateIn(root, { renameSchemas })
    expect(read('index.d.ts')).toContain(`export type ${name} = string`)
  }
})

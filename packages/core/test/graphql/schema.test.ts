import { introspectionFromSchema, parse, validate } from 'graphql'
import { expect, test } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import type { Api } from '../../src/model/api.ts'
import { compile } from '../support/compile.ts'
import { expectErrors } from '../support/generate.ts'
import { generateGraphql, SDL, schema } from './shelter.ts'

const withSelection = (select: string): Options => ({ operations: { pet: { select } } })

async function generateDocuments(...args: Parameters<typeof generateGraphql>) {
  let documents: Record<string, string> = {}
  function emit({ operations }: Api) {
    documents = Object.fromEntries(
      operations.map(({ name, graphql }) => [name, graphql?.document ?? '']),
    )
    return []
  }
  await generateGraphql({ ...args[0], emitters: [{ name: 'documents', emit }] }, args[1])
  return documents
}

test('every default selection is valid, and bounded', async () => {
  const documents = await generateDocuments()
  expect(Object.values(documents).flatMap((document) => validate(schema, parse(document)))).toEqual(
    [],
  )
  expect(Object.keys(documents)).toHaveLength(11)
  expect(documents.pet).toBe(
    'query Pet($id:ID!){pet(id:$id){id name species born price owner{id name}friends{id name species born price}}}',
  )
})

test('introspection JSON, and SDL under any name, generate the same documents', async () => {
  const introspection = introspectionFromSchema(schema)
  const expected = await generateDocuments()
  for (const content of [introspection, { data: introspection }, SDL]) {
    expect(await generateDocuments({}, { 'schema.txt': content })).toEqual(expected)
  }
})

test('a duplicate key in introspection JSON is not reported at a made-up location', async () => {
  const json = JSON.stringify(introspectionFromSchema(schema)).replace('{', '{\n"a": 1, "a": 2,')
  const { warnings } = await generateGraphql({}, { 'schema.txt': json })
  expect(warnings.map(({ code }) => code)).not.toContain('duplicate-key')
})

test.each([5, 7] as const)(
  'a result is exactly what was selected, on TypeScript %i',
  { timeout: 120_000 },
  async (version) => {
    const select =
      '{ id title: name friends(first: 3) { name } friends(first: 3) { id } ... @skip(if: true) { species } }'
    const { root } = await generateGraphql({ ...withSelection(select), zod: true, mocks: true })
    const use = `import type * as api from 'virtual:api'
    same<api.PetData, { id: string; title: string; friends: { name: string; id: string }[]; species?: api.Species | null } | null>(true)
    same<api.CountData, number>(true)
    same<api.AddPetData, { pet: api.Pet }>(true)
    same<api.Pet, { id: string; name: string; species: api.Species | null; born: string | null; price: unknown }>(true)
    const input: api.AddPetInput = { body: { input: { name: 'Rex', parent: null } } }
    // @ts-expect-error
    const nameless: api.AddPetInput = { body: { input: {} } }
    declare const found: api.SearchData[number]
    if (found.__typename === 'Owner') found.name satisfies number | null
    else found.name_Pet satisfies string`
    expect(await compile(root, { 'use.ts': use }, version)).toBe('')
  },
)

test('a selection is found under the name that its operation ends up with', async () => {
  const options = { rename: { pet: 'getPet' }, operations: { getPet: { select: 'name # only' } } }
  expect((await generateDocuments(options)).getPet).toBe('query Pet($id:ID!){pet(id:$id){name}}')
})

test.each([
  [
    withSelection('{ nme }'),
    SDL,
    {
      code: 'bad-option',
      message: expect.stringMatching(/operations\.pet\.select.*Did you mean "name"/),
    },
  ],
  [withSelection('{ id'), SDL, { code: 'bad-option' }],
  [{ proxy: true }, SDL, { code: 'bad-option' }],
  [
    {},
    'type Query {\n  pet: Pett\n}\ntype Pet { id: ID }',
    { code: 'broken-ref', fix: 'Did you mean `Pet`?', place: { line: 2, column: 8 } },
  ],
  [{}, 'type Query {\n  pet Pet\n}', { code: 'syntax', place: { line: 2, column: 7 } }],
  [{}, '{ "__schema": { "types": [{}] } }', { code: 'wrong-shape' }],
])('an error is reported (%#)', async (options, text, expected) => {
  expect(await expectErrors(generateGraphql(options, { 'schema.graphql': text }))).toMatchObject([
    expected,
  ])
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isIdentifier } from '../../src/ir/names/identifiers.ts'
import { generateFrom } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { sendJson, startServer } from '../support/server.ts'
import { type TypeRow, testTypes, toRowDocument } from '../support/type-table.ts'

const ALL = { enums: 'all' } as const

const LAMPS: TypeRow = {
  options: { ...ALL, hooks: 'react-query', zod: true, mocks: true, paths: true },
  schemas: `
    Lamp:
      required: [state]
      properties:
        id: { type: integer, readOnly: true }
        state: { type: string, enum: [lit, dark], default: dark }
        level: { type: integer, enum: [0, 1], x-enumNames: [Low, High] }
        colors: { type: array, items: { enum: [red, blue] } }
        fitting: { type: string, enum: [e14, e27], nullable: true }
        shade: { properties: { material: { oneOf: [{ const: silk }, { const: paper }] } } }
        tone: { anyOf: [{ type: string }, { enum: [warm, cool] }] }
        object: { const: lamp }
    Rooms: { type: array, items: { enum: [hall, den] } }`,
  rest: `
    paths:
      /lamps:
        get:
          operationId: listLamps
          parameters:
            - { name: sort_by, in: query, schema: { enum: [age, name] } }
            - { name: fields, in: query, explode: false, schema: { type: array, items: { enum: [a, b] } } }
          responses:
            200: { content: { application/json: { schema: { type: array, items: ^Lamp } } } }
            400: { content: { application/json: { schema: { properties: { code: { enum: [x, y] } } } } } }
        post:
          operationId: addLamp
          requestBody:
            content:
              application/json: { schema: { properties: { lamp: ^Lamp, mode: { enum: [now, later] } } } }
          responses:
            200: { content: { application/json: { schema: { enum: [ok, queued] } } } }`,
}

const FAMILY: TypeRow = {
  options: ALL,
  schemas: `
    Pet:
      required: [kind]
      properties: { kind: { enum: [cat, dog, pug] }, mood: { enum: [calm, wild] } }
      discriminator: { propertyName: kind, mapping: { cat: Cat, dog: Dog, pug: Dog } }
    Cat: { allOf: [^Pet, { properties: { lives: { type: integer } } }] }
    Dog: { allOf: [^Pet, { properties: { size: { enum: [s, l] } } }] }`,
}

const OPEN = `
  Id: { type: string, nullable: true }
  Known: { enum: [warm, cool] }
  Tone: { anyOf: [{ type: string }, { type: string, enum: [warm, cool] }] }
  ByRef: { anyOf: [^Id, ^Known] }
  Wider: { oneOf: [^Tone, { const: hot }] }
  Port: { anyOf: [{ type: integer }, { enum: [80, 443] }] }
  Width: { anyOf: [{ type: integer }, { const: auto }] }
  Extensible: { type: string, x-extensible-enum: [warm, { value: cool, description: Bluish }] }
  Lamp: { properties: { tone: ^Tone, note: { type: string } } }`

testTypes({
  'inline enums get a type and a const object': {
    ...LAMPS,
    equals: {
      LampState: "'lit' | 'dark'",
      LampColors: "'red' | 'blue'",
      LampFitting: "'e14' | 'e27'",
      LampShadeMaterial: "'silk' | 'paper'",
      RoomsItem: "'hall' | 'den'",
      ListLampsSortBy: "'age' | 'name'",
      ListLampsFields: "'a' | 'b'",
      ListLampsErrorBodyCode: "'x' | 'y'",
      AddLampBodyMode: "'now' | 'later'",
      AddLampResponse: "'ok' | 'queued'",
      "Lamp['object']": "'lamp' | undefined",
    },
    accepts: {
      LampWritable: ['{ state: api.LampState.lit, level: api.LampLevel.High, fitting: null }'],
      LampTone: ['api.LampTone.warm', "'plum'"],
    },
  },
  'a discriminator still narrows': {
    ...FAMILY,
    equals: { PetKind: "'cat' | 'dog' | 'pug'", "Dog['kind']": "'dog' | 'pug'" },
    code: '(pet: api.Pet) => (pet.kind === api.PetKind.cat ? pet.lives : pet.size)',
  },
  'an open enum keeps its values, and takes any other': {
    schemas: OPEN,
    equals: {
      Tone: "'warm' | 'cool' | (string & {})",
      ByRef: "'warm' | 'cool' | (string & {}) | null",
      Wider: "'warm' | 'cool' | 'hot' | (string & {})",
      Port: '80 | 443 | (number & {})',
      Width: "number | 'auto'",
      Extensible: "'warm' | 'cool' | (string & {})",
    },
    accepts: { Tone: ["'plum'", 'api.Tone.warm'], Extensible: ['api.Extensible.cool'] },
    rejects: { Tone: ['1'] },
  },
  ...Object.fromEntries(
    (['react-query', 'vue-query'] as const).map((hooks): [string, TypeRow] => [
      `an open enum is a plain string to calls, mocks and ${hooks}`,
      {
        schemas: OPEN,
        options: { hooks, mocks: true },
        rest: `
          paths:
            /lamps/{tone}:
              get:
                operationId: getLamp
                parameters:
                  - { name: tone, in: path, required: true, schema: ^Tone }
                  - { name: port, in: query, schema: ^Port }
                responses: { 200: { content: { application/json: { schema: ^Lamp } } } }`,
        code: `
          declare const tone: string
          api.getLamp({ path: { tone }, query: { port: 1 } })
          api.getLamp.key({ path: { tone } })
          api.useGetLamp({ path: { tone }, query: { port: undefined } })
          // @ts-expect-error
          api.getLamp({ path: { tone: {} } })
          // @ts-expect-error
          api.useGetLamp({ path: { tone: 1 } })
          const { mockLamp } = await import('./mocks.js')
          const text: string | undefined = mockLamp({ tone }).tone`,
      },
    ]),
  ),
})

async function listNames(row: TypeRow) {
  const { api } = await buildIr(toRowDocument(row), ALL)
  return api.schemas.map(({ name }) => name)
}

describe("enums: 'all'", () => {
  test('the values are exported, sent, validated and mocked', async () => {
    const server = await startServer((_, response) => sendJson(response, [{ state: 'on' }]))
    const options = { ...LAMPS.options, baseUrl: server.url, zod: { validate: 'both' } } as const
    const { load } = await generateFrom(toRowDocument(LAMPS), options)
    const [api, zod, mocks] = await Promise.all([load(), load('zod.js'), load('mocks.js')])
    expect(api.LampLevel).toEqual({ Low: 0, High: 1 })
    expect(zod.LampStateSchema.options).toEqual(Object.values(api.LampState))
    expect(zod.LampSchema.safeParse(mocks.mockLamp()).error).toBeUndefined()
    const { error } = await api.listLamps.safe({ query: { fields: ['a', 'b'] } })
    expect(server.requests[0]?.url).toBe('/lamps?fields=a,b')
    expect(error.message).toContain('state')
  })

  test('both shapes of a schema share an enum, and a constant gets no name', async () => {
    expect((await listNames(LAMPS)).filter((name) => name.startsWith('Lamp')).join(' ')).toBe(
      'Lamp LampColors LampFitting LampLevel LampShadeMaterial LampState LampTone LampWritable',
    )
  })

  test('an inherited enum is named once, after the parent', async () => {
    expect(await listNames(FAMILY)).toEqual(['Cat', 'Dog', 'DogSize', 'Pet', 'PetKind', 'PetMood'])
  })

  test('the members of a union share an equal enum, and number a different one', async () => {
    const member = (values: string) => `{ properties: { tone: { enum: [${values}] } } }`
    const schemas = `Lamp: { oneOf: [${['a, b', 'a, b', 'c, d'].map(member)}] }`
    expect(await listNames({ schemas })).toEqual(['Lamp', 'LampTone', 'LampTone2'])
  })

  test('a reusable parameter is named once, after its key', async () => {
    const get = { parameters: [{ $ref: '#/components/parameters/sort-order' }] }
    const parameter = { name: 'order', in: 'query', schema: { enum: ['asc', 'desc'] } }
    const components = { parameters: { 'sort-order': parameter } }
    const { api } = await buildIr({ paths: { '/a': { get }, '/b': { get } }, components }, ALL)
    expect(api.schemas.map(({ name }) => name)).toEqual(['SortOrder'])
  })

  test('a new name is an identifier that gives way to every other', async () => {
    const word = fc.oneof(fc.constantFrom('data', 'schema', 'writable', 'B', ''), fc.string())
    const property = fc.asyncProperty(fc.uniqueArray(word, { maxLength: 5 }), async (words) => {
      const properties = Object.fromEntries(words.map((name) => [name, { enum: [name, 1] }]))
      const A = { properties: { ...properties, id: { readOnly: true } } }
      const parts = {
        paths: { '/a': { get: { operationId: 'a' } } },
        components: { schemas: { A, AB: {} } },
      }
      const [before = [], after = []] = await Promise.all(
        [{}, ALL].map(async (options) => {
          const { schemas, operations } = (await buildIr(parts, options)).api
          return [...schemas, ...operations].map(({ name, names }) => [
            name,
            ...Object.values(names),
          ])
        }),
      )
      expect(after).toEqual(expect.arrayContaining(before))
      expect(new Set(after.flat().filter(isIdentifier)).size).toBe(after.flat().length)
    })
    await fc.assert(property, { seed: 1, numRuns: 40 })
  })
})

describe('descriptions', () => {
  const NAMED = 'enum: [1, null, 2], x-enum-varnames: [Low, None, High]'

  test.each([
    `{ ${NAMED}, x-enum-descriptions: [To read by, Off, To sew by] }`,
    `{ ${NAMED}, x-enumDescriptions: [To read by, Off, To sew by] }`,
    `{ ${NAMED}, x-enumDescriptions: { 2: To sew by, 1: To read by } }`,
    `{ ${NAMED}, x-enum-descriptions: { High: To sew by, Low: To read by } }`,
    `{ enum: [1, 2], x-ms-enum: { values: [
        { value: 1, name: Low, description: To read by }, { value: 2, name: High, description: To sew by }] } }`,
    `{ oneOf: [
        { const: 1, title: Low, description: To read by }, { const: 2, title: High, description: To sew by }] }`,
  ])('%s', async (schema) => {
    const { read } = await generateFrom(toRowDocument({ schemas: `Level: ${schema}` }))
    expect(read('index.d.ts')).toContain(
      '  /** To read by */\n  readonly Low: 1;\n  /** To sew by */\n  readonly High: 2;\n',
    )
  })

  test('a title describes a string, and a constant may be deprecated', async () => {
    const schemas = 'Tone: { oneOf: [{ const: w, title: Warm }, { const: c, deprecated: true }] }'
    const { read } = await generateFrom(toRowDocument({ schemas }))
    expect(read('index.d.ts')).toContain(
      "  /** Warm */\n  readonly w: 'w';\n  /** @deprecated */\n  readonly c: 'c';\n",
    )
  })

  test('an inline enum lists them in its own comment, as text', async () => {
    const schemas =
      "Lamp: { properties: { tone: { enum: [w, '*/'], x-enum-descriptions: [Warm, '@see */'] } } }"
    const { read } = await generateFrom(toRowDocument({ schemas }))
    expect(read('index.d.ts')).toContain('   * - `w`: Warm\n   * - `*\\/`: \\@see *\\/\n')
  })
})

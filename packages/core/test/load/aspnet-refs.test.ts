import { expect, test } from 'vitest'
import { expectErrors, generateFrom } from '../support/generate.ts'
import { testTypes } from '../support/type-table.ts'

const broken = (pointer: string) => `{ $ref: '#/components/schemas/#${pointer}' }`
const list = (items: string) => `{ type: array, items: ${items} }`
const object = (properties: Record<string, string>) => {
  const entries = Object.entries(properties).map(([name, schema]) => `${name}: ${schema}`)
  return `{ type: object, required: [${Object.keys(properties)}], properties: { ${entries.join(', ')} } }`
}
const respondWith = (...schemas: string[]) => {
  const paths = schemas.map(
    (schema, index) =>
      `/${index}: { get: { operationId: get${index}, responses: { 200: { description: ok, content: { application/json: { schema: ${schema} } } } } } }`,
  )
  return `{ openapi: 3.0.1, paths: { ${paths.join(', ')} } }`
}

const JAR = `Jar: ${object({ label: '{ type: string }' })}`
const REPAIRED = /ASP.NET Core 9 writes these, and it is read as/

testTypes(
  {
    'the second list of one type': {
      schemas: `${JAR}\nShelf: ${object({ top: list('^Jar'), low: list(broken('/properties/top/items')) })}`,
      rest: respondWith('^Shelf'),
      equals: { Shelf: '{ top: api.Jar[]; low: api.Jar[] }' },
      warns: [/is read as "#\/components\/schemas\/Jar"/],
    },
    'in a schema that no operation uses, and through another broken reference': {
      schemas: `${JAR}\nShelf: ${object({
        last: broken('/properties/low/items/properties/label'),
        top: list('^Jar'),
        low: list(broken('/properties/top/items')),
      })}`,
      equals: { Shelf: '{ last: string; top: api.Jar[]; low: api.Jar[] }' },
      warns: [REPAIRED, REPAIRED],
    },
    'a pointer starts at the body, and not at the schema that holds it': {
      schemas: `${JAR}
Room: ${object({ items: list('^Jar'), shelf: '^Shelf' })}
Shelf: ${object({ items: list('{ type: integer }'), jars: list(broken('/properties/items/items')) })}`,
      rest: respondWith('^Room'),
      equals: { "Shelf['jars']": 'api.Jar[]' },
      warns: [REPAIRED],
    },
    'a body that is a list or a dictionary': {
      schemas: `${JAR}
A: ${object({ top: list('^Jar'), low: list(broken('/items/properties/top/items')) })}
B: ${object({ top: list('^Jar'), low: broken('/additionalProperties/properties/top') })}`,
      rest: respondWith(list('^A'), '{ type: object, additionalProperties: ^B }'),
      equals: { "A['low']": 'api.Jar[]', "B['low']": 'api.Jar[]' },
      warns: [REPAIRED, REPAIRED],
    },
    'inside the inline schema of an operation': {
      rest: respondWith(
        object({ a: list(list('{ type: string }')), b: list(broken('/properties/a/items')) }),
      ),
      equals: { Get0Data: '{ a: string[][]; b: string[][] }' },
      warns: [REPAIRED],
    },
    'recursive types': {
      schemas: `
Rule: ${object({ rules: list(broken('')) })}
Nav: ${object({ children: list(broken('/items')) })}
Person: ${object({ home: '^Home' })}
Home: ${object({ residents: list(broken('')) })}`,
      rest: respondWith(list('^Rule'), list('^Nav'), '^Person'),
      equals: {
        Rule: '{ rules: api.Rule[] }',
        Nav: '{ children: api.Nav[] }',
        Home: '{ residents: api.Person[] }',
      },
      warns: [REPAIRED, REPAIRED, REPAIRED],
    },
    'a reference that leads only to itself is any value': {
      schemas: `Category: ${object({ parent: '^Category', tags: broken('/properties/parent/properties/tags') })}`,
      rest: respondWith('^Category'),
      equals: { "Category['tags']": 'unknown' },
      warns: [/left out what this one means/],
    },
  },
  [7],
)

const createSpec = (pointer: string) => `openapi: 3.0.1
paths: { /: { get: {} } }
components:
  schemas:
    Shelf:
      properties:
        top: { type: string }
        low: ${broken(pointer)}`

test('the warning has the line, and a pointer to nothing is still an error', async () => {
  const { warnings } = await generateFrom(createSpec('/properties/top'))
  expect(warnings).toMatchObject([{ code: 'loose-schema', place: { line: 8 } }])
  const errors = await expectErrors(generateFrom(createSpec('/properties/none')))
  expect(errors).toMatchObject([{ code: 'broken-ref', place: { line: 8 } }])
})

test('a transform sees the reference as it is written, and may correct it first', async () => {
  const { warnings, read } = await generateFrom(createSpec('/properties/top'), {
    transform: (document) =>
      JSON.parse(JSON.stringify(document).replace('schemas/#/', 'schemas/Shelf/')),
  })
  expect(warnings).toEqual([])
  expect(read('index.d.ts')).toContain('low?: ShelfTop')
})

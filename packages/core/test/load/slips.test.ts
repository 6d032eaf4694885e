import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { expectErrors, generateFrom, generateIn } from '../support/generate.ts'

const SPEC = `openapi: 3.0.3
info: { title: Pets, version: '1' }
paths:
  /pets:
    parameters:
      - name: shelter
        in: header
        schema: { type: string }
    post:
      operationId: addPet
      deprecated: true
      parameters:
        - name: q
          in: query
          required: true
          schema:
            $ref: '#/components/schemas/Word'
        - $ref: '#/components/parameters/Page'
      requestBody:
        $ref: '#/components/requestBodies/NewPet'
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pet'
        '404':
          $ref: '#/components/responses/Missing'
components:
  parameters:
    Page:
      name: page
      in: query
      schema:
        type: integer
  requestBodies:
    NewPet:
      required: true # body
      content:
        application/json: { schema: { $ref: '#/x-shared/Draft' } }
  responses:
    Missing: { description: No such pet }
  schemas:
    Word: { type: string, minLength: 2 }
    Pet:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: { type: string }
        sold: { type: boolean, nullable: true }
        tags:
          type: array
          items:
            $ref: '#/components/schemas/Word' # item
        nickname:
          $ref: '#/components/schemas/Word' # property
        color:
          allOf:
            - $ref: '#/components/schemas/Word' # part
x-shared:
  Draft: { type: object, properties: { note: { type: string, maxLength: 9 } } }
`

const SWAGGER = `swagger: '2.0'
info: { title: Pets, version: '1' }
paths:
  /pets:
    get:
      parameters:
        - { name: q, in: query, required: true, type: string, enum: [a], default: a }
      responses:
        '200':
          description: OK
          schema:
            $ref: '#/definitions/Pet'
definitions:
  Pet: { type: object, properties: { name: { type: string } } }
`

function edit(spec: string, from: string, to: string) {
  expect(spec).toContain(from)
  const text = spec.replace(from, () => to)
  const firstChange = [...text].findIndex((character, index) => character !== spec[index])
  return { text, line: text.slice(0, firstChange).split('\n').length }
}

const generate = (text: string) => generateFrom(text, { zod: true, hooks: false })
const readOutput = ({ read }: Awaited<ReturnType<typeof generate>>) =>
  ['index.d.ts', 'index.js', 'zod.js'].map(read).join('\n')

const PET = "$ref: '#/components/schemas/Pet'"
const WORD = "$ref: '#/components/schemas/Word'"

test.each(
  [
    [SPEC, 'paths:', 'Paths:', 'Write `paths`'],
    [SPEC, '    parameters:', '    Parameters:', 'Write `parameters`'],
    [SPEC, '      responses:', '      Responses:', 'Write `responses`'],
    [SPEC, 'requestBody:', 'request_body:', 'Write `requestBody`'],
    [SPEC, 'deprecated: true', 'deprecated: on', '`deprecated: true`'],
    [SPEC, 'in: header', 'In: header', 'Write `in`'],
    [SPEC, 'required: true', 'required: yes', '`required: true`'],
    [SPEC, 'required: true', 'Required: true', 'Write `required`'],
    [SPEC, 'required: true # body', 'required: Yes', '`required: true`'],
    [SPEC, '          content:', '          Content:', 'Write `content`'],
    [SPEC, '              schema:', '              Schema:', 'Write `schema`'],
    [SPEC, "$ref: '#/components/param", "ref: '#/components/param", 'Write `$ref`'],
    [SPEC, "$ref: '#/components/resp", "$Ref: '#/components/resp", 'Write `$ref`'],
    [SPEC, PET, PET.slice(1), 'Write `$ref`'],
    [SPEC, `  ${PET}`, PET, 'under `schema`'],
    [SPEC, `schema:\n                ${PET}`, PET, 'under `schema`'],
    [SPEC, `schema:\n                $ref:`, 'schema:', '"$ref"'],
    [SPEC, `  ${WORD}\n`, `${WORD}\n`, 'under `schema`'],
    [SPEC, '  type: integer', 'type: integer', 'under `schema`'],
    [SPEC, "  $ref: '#/components/req", "$ref: '#/components/req", 'under `requestBody`'],
    [SPEC, "  $ref: '#/components/resp", "$ref: '#/components/resp", 'under `404`'],
    [SPEC, `  ${WORD} # item`, WORD, 'under `items`'],
    [SPEC, `  ${WORD} # property`, WORD, 'under `nickname`'],
    [SPEC, `allOf:\n            - ${WORD}`, `allOf: { ${WORD} }`, 'with `- `'],
    [SPEC, 'name: { type', 'name: { Type', 'Write `type`'],
    [SPEC, '      properties:', '      Properties:', 'Write `properties`'],
    [SPEC, 'required: [name]', 'Required: [name]', 'Write `required`'],
    [SPEC, 'required: [name]', 'required: name', '["name"]'],
    [SPEC, 'nullable: true', 'nullable: yes', '`nullable: true`'],
    [SPEC, 'Properties: false', 'Properties: no', '`additionalProperties: false`'],
    [SPEC, 'minLength: 2', "minLength: '2'", '`minLength: 2`'],
    [SPEC, 'maxLength', 'maxlength', 'Write `maxLength`'],
    [SWAGGER, 'responses:', 'Responses:', 'Write `responses`'],
    [SWAGGER, 'required: true', 'required: yes', '`required: true`'],
    [SWAGGER, 'type: string', 'Type: string', 'Write `type`'],
    [SWAGGER, '  $ref', '$ref', 'under `schema`'],
  ].map(([spec, from, to, fix]) => ({ spec, from, to, fix })),
)('$to is read as it was meant, with a warning', async ({ spec, from, to, fix }) => {
  const { text, line } = edit(spec, from, to)
  const [clean, slipped] = [await generate(spec), await generate(text)]
  expect(clean.warnings).toEqual([])
  expect(slipped.warnings).toMatchObject([{ fix: expect.stringContaining(fix), place: { line } }])
  expect(readOutput(slipped)).toBe(readOutput(clean))
})

test.each([
  ['operationId', 'OperationID', 'Did you mean `operationId`'],
  ['      responses:', '      response:', 'Did you mean `responses`'],
  ['      properties:', '      propertise:', 'Did you mean `properties`'],
  ['required: true', 'requierd: true', 'Did you mean `required`'],
  ['required: true', 'required: maybe', 'true or false'],
  ['in: header', 'enum: [a]\n        in: header', 'into `schema`'],
  ['deprecated: true', "'500': { description: Down }", 'into `responses`'],
  ['No such pet', 'No such pet, schema: { type: string }', 'under a media type'],
  ['responses/Missing', 'schemas/Pet', 'into the `schema` of a media type'],
  ['additionalProperties: false', 'age: { type: integer }', 'into `properties`'],
  ['name: { type: string }', 'name: { schema: { type: string } }', 'without `schema`'],
  ['name: { type: string }', 'name: { type:string }', 'a space after the colon'],
  ['name: { type: string }', 'name: #/components/schemas/Word', "`$ref: '#/…'`"],
  [PET, 'ref: ./pet.yaml', 'Write `$ref`'],
  [PET, 'ref: #/components/schemas/Pet', 'in quotes'],
])('%j written as %j is ignored, with a warning', async (from, to, fix) => {
  const { text, line } = edit(SPEC, from, to)
  const { warnings } = await generate(text)
  expect(warnings).toMatchObject([{ fix: expect.stringContaining(fix), place: { line } }])
})

describe('an unquoted $ref', () => {
  const refs = [...SPEC.matchAll(/\$ref: '#\/components.*/g)].map(([ref]) => ref)

  test.each(refs)('is an error in place of %s', async (ref) => {
    const { text, line } = edit(SPEC, `${ref}\n`, `${ref.replaceAll("'", '')}\n`)
    expect(await expectErrors(generate(text))).toMatchObject([
      { code: 'broken-ref', fix: expect.stringContaining('quote it'), place: { line } },
    ])
  })

  test('is an error for a path item, in Swagger 2 and in another file', async () => {
    const pathItem = SPEC.replace('paths:', 'paths:\n  /cats:\n    $ref: #/paths/~1pets')
    const root = makeProject({
      'openapi.yaml': SPEC.replace(PET, '$ref: ./cat.yaml'),
      'cat.yaml': 'type: array\nitems:\n  $ref: #/Cat\n',
    })
    const swagger = SWAGGER.replace("'#/definitions/Pet'", '#/definitions/Pet')
    const runs = [generate(pathItem), generate(swagger), generateIn(root)]
    expect((await Promise.all(runs.map(expectErrors))).flat()).toMatchObject([
      { code: 'broken-ref', place: { line: 5 } },
      { code: 'broken-ref', place: { line: 12 } },
      { code: 'broken-ref', place: { line: 3, file: expect.stringContaining('cat.yaml') } },
    ])
  })

  test('between braces is a syntax error with the same fix', async () => {
    const text = SPEC.replace("'#/x-shared/Draft'", '#/x-shared/Draft')
    const [error] = await expectErrors(generate(text))
    expect(error).toMatchObject({ code: 'syntax', fix: expect.stringContaining('Quote') })
  })

  test('is only a warning where no code is generated from it', async () => {
    const text = SPEC.replace(
      '  responses:\n    Missing',
      '  responses:\n    Gone:\n      $ref: #/a\n    Missing',
    )
    expect((await generate(text)).warnings).toMatchObject([{ code: 'broken-ref' }])
  })
})

test('names and data that look like slips get no warning', async () => {
  const data = "{ Type: a, ref: '#/components/schemas/Word', $ref: null, required: yes }"
  const { warnings, read } = await generate(
    SPEC.replace('    post:', `    x-data: ${data}\n    POST:`).replace(
      '  schemas:\n',
      `  schemas:
    Type:
      type: object
      required: [Type, ref]
      example: ${data}
      examples: [${data}]
      default: ${data}
      X-Data: ${data}
      unit: kg
      properties:
        Type: { type: string, enum: [Type, ref, $ref, yes] }
        Properties: { enum: [${data}] }
        ref: { type: string }
        $ref: { type: string }
        required: { type: string, default: yes }
        nullable: { const: ${data} }
    Score: { type: number, min_items: 2 }
    Serialized: { type: string, $ref: null, items: null, Format: null, nullable: null }
`,
    ),
  )
  expect(warnings).toEqual([])
  expect(read('index.d.ts')).toMatch(/ ref: string;\s+\$ref\?: string;/)
  expect(read('index.d.ts')).toContain('type Serialized = string')
})

test('a slip that `transform` fixes gets no warning', async () => {
  const { text } = edit(SPEC, 'deprecated: true', 'deprecated: yes')
  const transform = (document) =>
    void Object.assign(document.paths['/pets'].post, { deprecated: true })
  expect((await generateFrom(text, { transform })).warnings).toEqual([])
})

test('the sample in docs/mistakes.md gives the type that the page shows', async () => {
  const page = readFileSync(new URL('../../../../docs/mistakes.md', import.meta.url), 'utf8')
  const [yaml, type] = [...page.matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code)
  const schemas = yaml.replace(/^(?=.)/gm, '    ')
  const { read, warnings } = await generate(SPEC.replace('  schemas:\n', `  schemas:\n${schemas}`))
  expect(read('index.d.ts').replaceAll(';', '')).toContain(type)
  expect(warnings).toHaveLength(3)
})

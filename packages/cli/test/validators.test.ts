import { DiagnosticCollector, type JsonObject } from '@openapi-hooks/core/internal'
import { describe, expect, test, vi } from 'vitest'
import { parse } from 'yaml'
import { makeProject } from '../../core/test/support/folders.ts'
import { sendJson, startServer } from '../../core/test/support/server.ts'
import { run } from './run.ts'

const SWAGGER_PARSER = '@apidevtools/swagger-parser'
const CURRENT_SCHEMAS = '@seriousme/openapi-schema-validator'

function createDocument(version: string, yaml = ''): JsonObject {
  const field = version === '2.0' ? 'swagger' : 'openapi'
  return { [field]: version, info: { title: 'T', version: '1' }, paths: {}, ...parse(`{${yaml}}`) }
}

/** Returns the error messages for a document, and the validators that were imported to check it. */
async function check(document: JsonObject) {
  const imported: string[] = []
  vi.resetModules()
  for (const name of [SWAGGER_PARSER, CURRENT_SCHEMAS]) {
    vi.doMock(name, (importOriginal) => {
      imported.push(name)
      return importOriginal()
    })
  }
  const { checkAgainstSchema } = await import('../src/commands/validate/schema-check.ts')
  const diagnostics = new DiagnosticCollector()
  await checkAgainstSchema(document, diagnostics)
  return { imported, messages: diagnostics.errors.map(({ message }) => message) }
}

describe('the choice of validator', () => {
  test.each([
    ['2.0', SWAGGER_PARSER],
    ['3.0.0', SWAGGER_PARSER],
    ['3.0.4', SWAGGER_PARSER],
    ['3.1.0', SWAGGER_PARSER],
    ['3.1.2', SWAGGER_PARSER],
    ['3.0.5', CURRENT_SCHEMAS],
    ['3.1.3', CURRENT_SCHEMAS],
    ['3.2.0', CURRENT_SCHEMAS],
  ])('a valid %s spec imports only %s', async (version, validator) => {
    expect(await check(createDocument(version))).toEqual({ imported: [validator], messages: [] })
  })

  test('a spec that swagger-parser rejects gets every error from the current schema', async () => {
    expect(await check(createDocument('3.0.3', 'info: { version: 1 }'))).toEqual({
      imported: [SWAGGER_PARSER, CURRENT_SCHEMAS],
      messages: ['`info` has no `title`.', '`version` must be string.'],
    })
  })

  test('swagger-parser leaves references alone, whether circular, broken or external', async () => {
    const yaml = `definitions: {
      A: { properties: { a: { $ref: '#/definitions/A' }, b: { $ref: '#/definitions/B' } } },
      B: { type: object, required: [undeclared] },
      C: { allOf: [{ $ref: '#/missing' }, { $ref: missing.yaml }] } }`
    const document = createDocument('2.0', yaml)
    expect(await check(document)).toEqual({ imported: [SWAGGER_PARSER], messages: [] })
    expect(document).toEqual(createDocument('2.0', yaml))
  })
})

describe("where swagger-parser's schemas are out of date", () => {
  const component = (kind: string, yaml: string) => `components: { ${kind}: { a: { ${yaml} } } }`
  const responses = (yaml: string) => `paths: { /a: { get: { responses: { ${yaml} } } } }`
  const variable = (yaml: string) => `servers: [{ url: /, variables: { a: { ${yaml} } } }]`
  const BEARER = component('securitySchemes', 'type: http, scheme: Bearer, bearerFormat: JWT')

  test.each([
    ['3.0.3', BEARER],
    ['3.1.0', BEARER],
    ['3.1.0', "info: { title: T, version: '1', license: { name: MIT } }"],
    ['3.1.0', variable('default: a, description: A')],
    ['3.1.0', component('links', 'operationId: a, server: { url: / }')],
    ['3.1.0', "paths: { /a: {}, /b: { $ref: '#/paths/~1a' } }"],
  ])('a valid %s spec passes: %s', async (version, yaml) => {
    expect((await check(createDocument(version, yaml))).messages).toEqual([])
  })

  test('a 3.1 spec with only components passes', async () => {
    const { paths: _, ...document } = createDocument('3.1.0', 'components: {}')
    expect((await check(document)).messages).toEqual([])
  })

  test.each([
    ['3.0.3', component('securitySchemes', 'type: oauth2, flows: { password: { tokenUrl: / } }')],
    ['3.1.0', component('parameters', 'in: query, schema: {}')],
    ['3.1.0', component('parameters', "name: '{a}', in: path, required: true, schema: {}")],
    ['3.1.0', component('parameters', 'name: a, in: header, schema: {}, allowEmptyValue: true')],
    ['3.1.0', component('parameters', 'name: a, in: cookie, schema: {}, allowReserved: true')],
    ['3.1.0', component('parameters', 'name: a, in: query, content: {}')],
    ['3.1.0', component('headers', 'description: A')],
    ['3.1.0', component('headers', 'content: { a/a: {}, b/b: {} }')],
    ['3.1.0', component('headers', 'schema: {}, example: 1, examples: {}')],
    ['3.1.0', component('examples', 'value: 1, externalValue: a.json')],
    ['3.1.0', component('links', 'operationId: 1')],
    ['3.1.0', component('links', 'operationId: a, body: { url: / }')],
    ['3.1.0', responses('')],
    ['3.1.0', responses('20X: { description: OK }')],
    ['3.1.0', variable('default: a, descriptions: A')],
  ])('an invalid %s spec fails: %s', async (version, yaml) => {
    expect((await check(createDocument(version, yaml))).messages).not.toEqual([])
  })
})

describe.concurrent.each(['2.0', '3.0.3', '3.1.0', '3.2.0'])('validate, in %s', (version) => {
  async function validate(yaml: string) {
    const root = makeProject({ 'spec.json': createDocument(version, yaml) })
    return JSON.parse((await run(root, 'validate', 'spec.json', '--json')).stdout)
  }
  const pathTo = (ref: string) => `{ get: { responses: { 200: { $ref: '${ref}' } } } }`

  test("makes no request but the loader's", async () => {
    const requested: unknown[] = []
    const server = await startServer(({ url }, response) => {
      requested.push(url)
      sendJson(response, { description: 'OK' })
    })
    // The loader follows a response's `$ref`, but not one that is only example data.
    const example = `{ $ref: '${server.url}/example.json' }`
    const response =
      version === '2.0'
        ? `examples: { application/json: ${example} }`
        : `content: { application/json: { example: ${example} } }`
    const report = await validate(`paths: {
      /a: ${pathTo(`${server.url}/response.json`)},
      /b: { get: { responses: { 200: { description: OK, ${response} } } } } }`)
    expect(report).toEqual({ valid: true, findings: [] })
    expect(requested).toEqual(['/response.json'])
  })

  test('reports an error in a shared `$ref` target once', async () => {
    const shared = 'responses: { Ok: { description: OK, heders: {} } }'
    const ref = version === '2.0' ? '#/responses/Ok' : '#/components/responses/Ok'
    const { findings } = await validate(`paths: { /a: ${pathTo(ref)}, /b: ${pathTo(ref)} },
      ${version === '2.0' ? shared : `components: { ${shared} }`}`)
    expect(findings).toMatchObject([{ code: 'invalid', fix: 'Did you mean `headers`?' }])
  })
})

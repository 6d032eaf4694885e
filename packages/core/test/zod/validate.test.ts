import { expect, test } from 'vitest'
import type { ValidationMode } from '../../src/config/options.ts'
import { PETS_SPEC, REX, SEVEN } from '../support/pets.ts'
import { sendJson } from '../support/server.ts'
import { catchError, INTEGER, jsonOf, objectOf, pathsOf, STRING, serve } from '../support/wire.ts'

const closedPet = { ...PETS_SPEC.components.schemas.Pet, additionalProperties: false }
const SPEC = {
  ...PETS_SPEC,
  security: [{ token: [] }],
  components: {
    schemas: { ...PETS_SPEC.components.schemas, Pet: closedPet },
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
  },
}

async function serveWithValidation(validate: ValidationMode, body: unknown) {
  const served = await serve(SPEC, { zod: { validate } })
  served.server.handler = (_, response) => sendJson(response, body)
  return served
}

test('an invalid request is not sent, and its error names the operation and the field', async () => {
  const { api, server } = await serveWithValidation('request', { id: 'drifted' })
  const error = await catchError(api.createPet({ body: { name: 1 } }))
  expect(error).toMatchObject({ name: 'ApiError', kind: 'validation', status: 0 })
  expect(error.message).toMatch(/createPet.*body\.name: .*expected string/)
  expect((await catchError(api.listPets({ query: { limit: 1.5 } }))).message).toContain(
    'query.limit',
  )
  expect(server.requests).toEqual([])
  expect(await api.listPets({ query: { limit: null } })).toEqual({ id: 'drifted' })
})

test('the error for an invalid response names the field and keeps the body', async () => {
  const body = [REX, { id: 8, name: null }]
  const { api } = await serveWithValidation('response', body)
  const error = await catchError(api.listPets({ query: { limit: 1.5 } }))
  expect(error).toMatchObject({ kind: 'validation', body, cause: { name: 'ZodError' } })
  expect(error.message).toMatch(/listPets.*response\.1\.name: /)
  expect((await api.listPets.safe()).error.kind).toBe('validation')
})

test('unknown fields in a response are kept, even where the spec allows none', async () => {
  const { api } = await serveWithValidation('both', { ...REX, color: 'brown' })
  expect(await api.getPet(SEVEN)).toEqual({ ...REX, color: 'brown' })
})

test('a value that matches two members of a oneOf is accepted', async () => {
  const either = jsonOf({ oneOf: [objectOf({ id: INTEGER }), objectOf({ name: STRING })] })
  const paths = pathsOf('post', { save: { requestBody: either, responses: { 200: either } } })
  const { api, server } = await serve({ paths }, { zod: { validate: 'both' } })
  server.handler = (_, response) => sendJson(response, REX)
  expect(await api.save({ body: REX })).toEqual(REX)
})

test('credentials, empty responses and HTTP errors are unaffected by validation', async () => {
  const { api, load, server, sent } = await serveWithValidation('both', REX)
  const { client } = await load('client.js')
  client.configure({ auth: { token: 'secret' } })
  expect((await sent(api.getPet(SEVEN))).headers.authorization).toBe('Bearer secret')
  expect((await api.getPet.request(SEVEN)).headers.get('authorization')).toBe('Bearer secret')

  server.handler = (_, response) => response.writeHead(204).end()
  expect(await api.clearPets()).toBe(null)
  server.handler = (_, response) => sendJson(response, { other: 1 }, 404)
  expect(await catchError(api.getPet(SEVEN))).toMatchObject({ kind: 'http', status: 404 })
})

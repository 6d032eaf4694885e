import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { Pet } from 'virtual:api'
import * as schemas from 'virtual:api/zod'
import { createPet, getPet } from 'virtual:plain'
import { client } from 'virtual:plain/client'
import { ZodError } from 'zod'
import { baseUrl, listRequests, REX } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

client.configure({ baseUrl })

test('a named schema parses to its type', () => {
  const pet = schemas.PetSchema.parse(REX)
  assertType<typeof pet, Pet>(true)
  assert.deepEqual(pet, REX)
  assert.equal(schemas.PetSchema.safeParse({ name: 'Rex' }).success, false)
  assert.equal(schemas.PetWritableSchema.safeParse({ name: 'Rex' }).success, true)
  assert.equal(schemas.PetSchema.pick({ name: true }).safeParse({ name: 'Rex' }).success, true)
})

test('an operation has a schema for each part', () => {
  const { query, headers, cookies } = schemas.listPetsSchemas
  const { path, body, response } = schemas.updatePetSchemas
  const results = [
    query.safeParse({ limit: 51 }),
    headers.safeParse({ 'x-branch': 1 }),
    cookies.safeParse({ theme: 1 }),
    path.safeParse({ id: 'one' }),
    body.safeParse({ name: 1 }),
    response.safeParse({ ...REX, name: '' }),
  ]
  assert.deepEqual(
    results.map(({ error }) => error?.issues[0]?.path.join()),
    ['limit', 'x-branch', 'theme', 'id', 'name', 'name'],
  )
})

test('`validate` checks a request and a response', async () => {
  const refused = await createPet.safe({ body: { name: '' } })
  assert.equal(refused.error?.kind, 'validation')
  assert.ok(refused.error.cause instanceof ZodError)
  assert.deepEqual(listRequests(), [])
  const wrong = getPet({ path: { id: 1 } }, { fetch: () => Response.json({ id: 'one' }) })
  await assert.rejects(wrong, { kind: 'validation', body: { id: 'one' } })
})

import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as plain from 'virtual:plain'
import { createClient } from 'virtual:plain/client'
import { type DataByRoute, names } from 'virtual:plain/routes'
import * as published from '../../client/index.js'
import { getPet } from '../generated/plain/index.js'
import { baseUrl, REX } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

const rex = { path: { id: 1 } }

test('`hooks: false` gives the operations alone', async () => {
  const apiClient = createClient({ baseUrl })
  assert.deepEqual(await plain.getPet(rex, { apiClient }), REX)
  assert.equal((await plain.createPet({ body: { name: 'Bo' } }, { apiClient })).name, 'Bo')
  assert.equal('useGetPet' in plain, false)
})

test('a module also works by its path, and starts at the `baseUrl` option', () => {
  assert.equal(getPet.url(rex), '/backend/pets/1')
})

test("an emitter's file is a virtual module", () => {
  assertType<DataByRoute['GET /pets/{id}'], plain.Pet>(true)
  assert.equal(names[0], 'listPets')
})

test('the folder of a package works', async () => {
  const { client } = await import('../../client/client.js')
  client.configure({ baseUrl })
  assert.deepEqual(await published.getPet(rex), REX)
})

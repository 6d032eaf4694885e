import assert from 'node:assert/strict'
import { test } from 'node:test'
import type { Pet, Problem } from 'virtual:api'
import { client } from 'virtual:api/client'
import { api, type components, type paths } from 'virtual:api/paths'
import createFetchClient from 'openapi-fetch'
import { baseUrl, listRequests, REX } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

const path = { id: 1 }
client.configure({ baseUrl })

test('`api` calls by method and path', async () => {
  const pet = await api.get('/pets/{id}', { path }, { cache: 'no-store' })
  assertType<typeof pet, Pet>(true)
  assert.deepEqual(pet, REX)
  await api.post('/token')
  await api.patch('/pets/{id}', { path, body: { name: 'Bo' } })
  await api.put('/pets/{id}/photo', { path, body: { photo: new Blob() } })
  await api.delete('/pets/{id}', { path })
  assert.deepEqual(listRequests().slice(1), [
    'POST /token',
    'PATCH /pets/1',
    'PUT /pets/1/photo',
    'DELETE /pets/1',
  ])
})

test('`paths` and `components` type openapi-fetch', async () => {
  const http = createFetchClient<paths>({ baseUrl })
  const { data, error } = await http.GET('/pets/{id}', { params: { path } })
  assertType<components['schemas']['Pet'], Pet>(true)
  assertType<keyof NonNullable<typeof data>, keyof Pet>(true)
  assertType<NonNullable<typeof error>['message'], Problem['message']>(true)
  assert.deepEqual(data, REX)
})

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { getPet, listPets, type Pet } from 'virtual:api'
import { client } from 'virtual:api/client'
import { mockFetch, mockPet, mockVisit } from 'virtual:api/mocks'
import { handlers, override } from 'virtual:api/msw'
import { PetSchema } from 'virtual:api/zod'
import { setupServer } from 'msw/node'
import { baseUrl, listRequests } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

const seven = { path: { id: 7 } }
client.configure({ baseUrl })

test('a mock is valid, follows its seed and takes overrides', () => {
  const pet = mockPet({ name: 'Bo' }, { seed: 3 })
  assertType<typeof pet, Pet>(true)
  assert.equal(PetSchema.parse(pet).name, 'Bo')
  assert.deepEqual(mockPet({ name: 'Bo' }, { seed: 3 }), pet)
  assert.ok('isFinal' in mockVisit({ kind: 'adoption' }))
})

test('`mockFetch` answers in place of the backend', async () => {
  assert.equal((await getPet(seven, { fetch: mockFetch })).id, 7)
  assert.deepEqual(listRequests(), [])
})

test('the MSW handlers answer, and can be overridden', async (context) => {
  const server = setupServer(...handlers)
  server.listen({ onUnhandledRequest: 'error' })
  context.after(() => server.close())
  assert.equal((await getPet(seven)).id, 7)

  server.use(
    override.getPet({ status: 404, data: { message: 'Adopted' }, delay: 1 }),
    override.listPets((request) => ({ data: { items: [], nextCursor: request.method } })),
  )
  await assert.rejects(getPet(seven), { status: 404, body: { message: 'Adopted' } })
  assert.deepEqual(await listPets(), { items: [], nextCursor: 'GET' })
  // @ts-expect-error The data has the type of its status.
  override.getPet({ status: 404, data: { message: 1 } })
})

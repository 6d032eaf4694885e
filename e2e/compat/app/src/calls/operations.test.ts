import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as api from 'virtual:api'
import { ApiError, type CallOptions, client } from 'virtual:api/client'
import { collectItems } from '../support/async.ts'
import { baseUrl, getLastRequest, MESSAGES, REX } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

const rex: api.GetPetInput = { path: { id: 1 } }
const startingUrl = api.getPet.url(rex)
client.configure({ baseUrl })

test("the client starts at the spec's server", () => {
  assert.equal(startingUrl, '/live/pets/1')
})

test('a call sends each part of its input, and its options', async () => {
  const options: CallOptions = { headers: { 'x-trace': '7' }, cache: 'no-store' }
  const page = await api.listPets(
    {
      query: { limit: 5, status: [api.PetStatus.available, api.PetStatus['on-hold']] },
      headers: { 'x-branch': 'north' },
      cookies: { theme: 'dark' },
    },
    options,
  )
  assertType<typeof page, api.PetPage>(true)
  assert.deepEqual(page, { items: [REX], nextCursor: 'b' })
  const { line, headers } = getLastRequest()
  assert.equal(line, 'GET /pets?limit=5&status=available,on-hold')
  assert.deepEqual(
    [headers['x-branch'], headers.cookie, headers['x-trace']],
    ['north', 'theme=dark', '7'],
  )
})

test('bodies go as JSON, as a form and as multipart', async () => {
  const body: api.PetWritable = { name: 'Bo', chip: 'A1' }
  await api.createPet({ body })
  assert.deepEqual(JSON.parse(getLastRequest().body), body)
  await api.searchPets({ body: { text: 'Rex' } })
  assert.equal(getLastRequest().body, 'text=Rex')
  const photo = new File(['pixels'], 'rex.png')
  assert.equal(await api.uploadPhoto({ ...rex, body: { photo } }), null)
  assert.match(getLastRequest().body, /name="photo"; filename="rex.png"/)
})

test('`mediaType` chooses the response and its type', async () => {
  const csv = await api.searchPets({ body: {} }, { mediaType: 'text/csv' })
  assertType<typeof csv, string>(true)
  assert.equal(csv, 'Rex')
  assert.deepEqual(await api.searchPets({ body: {} }), ['Rex'])
  assert.equal(await (await api.getPhoto(rex)).text(), 'pixels')
})

test('`raw`, `request` and `url` show the exchange', async () => {
  const { data, status, statusText, headers, response } = await api.listPets.raw()
  assert.deepEqual([data?.items, status, statusText], [[REX], 200, 'OK'])
  assert.equal(headers.get('x-total-count'), '2')
  assert.ok(response instanceof Response)
  const request = await api.deletePet.request(rex)
  assert.deepEqual([request.method, request.url], ['DELETE', `${baseUrl}/pets/1`])
  assert.equal(api.listPets.url({ query: { limit: 1 } }), `${baseUrl}/pets?limit=1`)
})

test("an error's status narrows its body", async () => {
  const { error } = await api.getPet.safe({ path: { id: 9 } })
  assert.ok(error?.status === 404)
  assertType<typeof error.body, api.Problem>(true)
  assert.deepEqual(
    [error.kind, error.operation, error.body, error.headers.get('content-type')],
    ['http', 'getPet', { message: 'No such pet' }, 'application/json'],
  )
  assert.deepEqual(
    [error instanceof ApiError, api.getPet.isError(error), api.listPets.isError(error)],
    [true, true, false],
  )
  await assert.rejects(api.getPet({ path: { id: 9 } }), { name: 'ApiError', status: 404 })
})

test('each other failure has its kind', async () => {
  const cause = new TypeError('The cable is out.')
  await assert.rejects(api.getPet(rex, { fetch: () => Promise.reject(cause) }), {
    kind: 'network',
    status: 0,
    cause,
  })
  const broken = new Response('{', { headers: { 'content-type': 'application/json' } })
  await assert.rejects(api.getPet(rex, { fetch: () => broken }), { kind: 'parse' })
  // @ts-expect-error The path value is required.
  await assert.rejects(api.getPet({ path: {} }), { kind: 'validation' })
  await assert.rejects(api.getPet(rex, { signal: AbortSignal.abort() }), { name: 'AbortError' })
})

test('a stream gives its items one by one, or all at once', async () => {
  const events = await collectItems(api.watchPetStream(rex))
  assertType<typeof events, api.Message[]>(true)
  assert.deepEqual(events, MESSAGES)
  assert.deepEqual(await collectItems(api.createChatStream({ body: { text: 'Hi' } })), MESSAGES)
  assert.deepEqual(await api.watchPet(rex), MESSAGES)
})

test('schemas are types, and enums are objects too', async () => {
  assertType<api.Pet, { id: number; name: string; age?: number | null; status?: api.PetStatus }>(
    true,
  )
  assertType<keyof api.PetWritable, 'name' | 'age' | 'status' | 'chip'>(true)
  assertType<api.GetPetInput, { path: { id: number } }>(true)
  assertType<api.GetPetData, api.Pet>(true)
  assertType<Extract<api.CreatePetError, { status: 422 }>['body'], api.Problem>(true)
  assert.deepEqual(api.PetStatus, { available: 'available', 'on-hold': 'on-hold' })
  assert.deepEqual(api.Urgency, { Low: 0, High: 1 })
  const [visit] = (await api.listVisits()).visits
  assert.ok(visit?.kind === 'checkup')
  assertType<typeof visit.urgency, 0 | 1>(true)
})

import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createProxy } from 'virtual:api/proxy'
import { baseUrl, getLastRequest, listRequests, REX, startServer } from '../support/backend.ts'

const proxy = createProxy({ target: baseUrl, prefix: '/bff', cookie: 'session', timeout: 60_000 })
const origin = await startServer(proxy.handler)

const callRoute = (method: Exclude<keyof typeof proxy, 'handler'>, path: string, init = {}) =>
  proxy[method](new Request(`${origin}/bff${path}`, { method, ...init }))

test('`handler` forwards a call, with the cookie as its token', async () => {
  const response = await fetch(`${origin}/bff/pets/1`, { headers: { cookie: 'session=secret' } })
  assert.deepEqual(await response.json(), REX)
  assert.equal(getLastRequest().headers.authorization, 'Bearer secret')
})

test('each method has a route handler', async () => {
  await callRoute('GET', '/pets?limit=1')
  await callRoute('POST', '/token')
  await callRoute('PUT', '/pets/1/photo')
  await callRoute('PATCH', '/pets/1', { body: '{"name":"Bo"}' })
  await callRoute('DELETE', '/pets/1')
  assert.deepEqual(listRequests(), [
    'GET /pets?limit=1',
    'POST /token',
    'PUT /pets/1/photo',
    'PATCH /pets/1',
    'DELETE /pets/1',
  ])
})

test('what the spec lacks is refused, and so is a write from another origin', async () => {
  const responses = [
    await callRoute('GET', '/internal/health'),
    await callRoute('HEAD', '/token'),
    await callRoute('OPTIONS', '/token'),
    await callRoute('POST', '/token', { headers: { origin: 'https://other.invalid' } }),
  ]
  assert.deepEqual(
    responses.map(({ status }) => status),
    [404, 405, 405, 403],
  )
  assert.deepEqual(listRequests(), [])
})

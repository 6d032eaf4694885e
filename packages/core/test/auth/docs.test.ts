import { Storage } from 'happy-dom'
import { expect, test, vi } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { sendJson } from '../support/server.ts'
import {
  catchError,
  jsonOf,
  objectOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const renewed = jsonOf(objectOf({ token: STRING }, ['token']))
const project = await serve({
  components: { securitySchemes: { bearerAuth: { type: 'http', scheme: 'bearer' } } },
  paths: {
    ...pathsOf('get', { getMe: { security: [{ bearerAuth: [] }] } }),
    ...pathsOf('post', { renewToken: { responses: { 200: renewed } } }),
  },
})
const { api, server, load } = project
const samples = readSamples(['auth'], project)
vi.stubGlobal('localStorage', new Storage())
const { default: setup } = await samples.run()

function expireSession() {
  server.requests.length = 0
  server.handler = ({ url, headers }, response) => {
    if (url === '/renewToken') sendJson(response, { token: 'fresh' })
    else sendJson(response, headers.authorization ?? 'none', server.requests.length > 1 ? 200 : 401)
  }
}

test('the samples compile', async () => {
  expect(await samples.compile()).toBe('')
})

test('a stored token is refreshed, and dropped when that fails', async () => {
  localStorage.setItem('token', 'stale')
  expireSession()
  expect(await api.getMe()).toBe('Bearer fresh')
  server.handler = respondWith(401)
  await catchError(api.getMe())
  expect(localStorage.getItem('token')).toBeNull()
})

test('a cookie session is refreshed', async () => {
  const apiClient = (await load('client.js')).createClient()
  setup(apiClient)
  expireSession()
  await api.getMe({}, { apiClient })
  expect(server.requests.map(({ url }) => url)).toEqual(['/getMe', '/renewToken', '/getMe'])
})

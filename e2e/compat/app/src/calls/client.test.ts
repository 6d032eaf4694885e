import assert from 'node:assert/strict'
import { test } from 'node:test'
import { deletePet, getPet, getPhoto, listVisits, renewToken, uploadPhoto } from 'virtual:api'
import {
  type Client,
  type ClientConfig,
  createClient,
  download,
  fromAxios,
  type Middleware,
  refreshAuth,
  retry,
  withProgress,
} from 'virtual:api/client'
import axios from 'axios'
import { baseUrl, getLastRequest, listRequests, REX } from '../support/backend.ts'

const rex = { path: { id: 1 } }
const connect = (config: ClientConfig = {}): Client => createClient({ baseUrl, ...config })

test('a client runs `setup`, and `configure` keeps the other settings', async () => {
  const apiClient = connect({ headers: { 'x-team': 'cats' } })
  apiClient.configure({ credentials: 'include' })
  await getPet(rex, { apiClient })
  const { headers } = getLastRequest()
  assert.deepEqual([headers['x-app'], headers['x-team']], ['shelter', 'cats'])
  assert.equal((await getPet.request(rex, { apiClient })).credentials, 'include')
})

test('`timeout` ends a call that its `fetch` never answers', async () => {
  const apiClient = connect({
    timeout: 1,
    fetch: ({ signal }) =>
      new Promise((_, reject) => {
        signal.throwIfAborted()
        signal.addEventListener('abort', () => reject(signal.reason))
      }),
  })
  await assert.rejects(getPet(rex, { apiClient }), { kind: 'timeout' })
})

test('each operation sends the credentials of its schemes', async () => {
  const apiClient = connect({
    auth: {
      token: async () => 'secret',
      login: { username: 'desk', password: 'open' },
      headerKey: 'a',
      queryKey: 'b',
      cookieKey: 'c',
    },
  })
  await getPet(rex, { apiClient })
  assert.equal(getLastRequest().headers.authorization, 'Bearer secret')
  await deletePet(rex, { apiClient })
  assert.equal(getLastRequest().headers.authorization, `Basic ${btoa('desk:open')}`)
  await listVisits({}, { apiClient })
  const { line, headers } = getLastRequest()
  assert.deepEqual([headers['x-key'], line, headers.cookie], ['a', 'GET /visits?key=b', 'key=c'])
})

test('middleware sees the call until it is removed', async () => {
  const seen: unknown[] = []
  const record: Middleware = (request, next, { operation, input, options }) => {
    seen.push([operation.name, operation.method, operation.path, input, options.cache])
    return next(request)
  }
  const apiClient = connect()
  const remove = apiClient.use(record)
  await getPet(rex, { apiClient, cache: 'no-store' })
  remove()
  await getPet(rex, { apiClient })
  assert.deepEqual(seen, [['getPet', 'GET', '/pets/{id}', rex, 'no-store']])
})

test('`retry` sends a call again', async () => {
  const apiClient = connect()
  apiClient.use(retry({ retries: 3, methods: ['GET'], statuses: [404], delay: 1, maxDelay: 5 }))
  await assert.rejects(getPet({ path: { id: 9 } }, { apiClient }), { status: 404 })
  assert.equal(listRequests().length, 4)
})

test('`refreshAuth` renews a token and replays the call', async () => {
  let token = 'expired'
  const apiClient = connect({ auth: { token: () => token } })
  const refresh = async () => {
    token = await renewToken({}, { apiClient })
  }
  apiClient.use(refreshAuth({ refresh }))
  assert.deepEqual(await getPet(rex, { apiClient }), REX)
  assert.deepEqual(listRequests(), ['GET /pets/1', 'POST /token', 'GET /pets/1'])
})

test('`refreshAuth` reports a failed refresh', async () => {
  const failures: unknown[] = []
  const apiClient = connect({ auth: { token: 'expired' } })
  apiClient.use(
    refreshAuth({ refresh: () => Promise.reject('no'), onFailure: (why) => failures.push(why) }),
  )
  await assert.rejects(getPet(rex, { apiClient }), { status: 401 })
  assert.deepEqual(failures, ['no'])
})

test('`withProgress` counts an upload', async () => {
  let fraction = 0
  const progress = withProgress(({ loaded, total }) => {
    fraction = loaded / total
  })
  const body = { photo: new Blob(['pixels']) }
  await uploadPhoto({ ...rex, body }, { ...progress, apiClient: connect() })
  assert.equal(fraction, 1)
})

test('`download` gives a named file', async () => {
  const apiClient = connect()
  const file = await download(getPhoto, rex, { apiClient })
  assert.deepEqual([file.name, await file.text()], ['rex.png', 'pixels'])
  assert.equal((await download(getPhoto, rex, { apiClient, fileName: 'a.png' })).name, 'a.png')
})

test('`fromAxios` sends through an instance', async () => {
  const instance = axios.create({ proxy: false, headers: { 'x-team': 'dogs' } })
  assert.deepEqual(await getPet(rex, { apiClient: connect({ fetch: fromAxios(instance) }) }), REX)
  assert.equal(getLastRequest().headers['x-team'], 'dogs')
})

import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { collectGarbage } from '../support/garbage.ts'
import { type Handler, sendJson } from '../support/server.ts'
import { catchError, jsonOf, pathsOf, STRING, serve } from '../support/wire.ts'

const { api, load, server } = await serve({
  security: [{ token: [] }],
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  paths: {
    ...pathsOf('get', { read: { parameters: [{ name: 'id', in: 'query', schema: STRING }] } }),
    ...pathsOf('post', {
      save: { requestBody: jsonOf(STRING) },
      renew: {},
      logIn: { security: [] },
    }),
  },
})
const { createClient, refreshAuth } = await load('client.js')

const requireFreshToken: Handler = ({ url, headers, body }, response) => {
  if (url === '/renew' || url === '/logIn') sendJson(response, 'fresh')
  else if (headers.authorization === 'Bearer fresh') sendJson(response, body)
  else sendJson(response, {}, 401)
}
const rejectAll: Handler = (_, response) => sendJson(response, {}, 401)
const failRefresh = () => Promise.reject(new Error('expired'))
const countRequests = (url: string) =>
  server.requests.filter((request) => request.url === url).length
const until = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 5 })
const getErrorStatus = async (call: Promise<unknown>) => (await catchError(call)).status

function createGate() {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { opened, open }
}

/** A client with a stale token, which `renew` replaces. */
function signIn(renew: (options: object) => Promise<string> = async () => 'fresh') {
  const session = { token: 'stale' as string | null }
  const options = { apiClient: createClient({ auth: { token: () => session.token } }) }
  const refresh = vi.fn(async () => {
    session.token = await renew(options)
  })
  const onFailure = vi.fn()
  options.apiClient.use(refreshAuth({ refresh, onFailure }))
  return { session, options, refresh, onFailure }
}

beforeEach(() => {
  server.requests.length = 0
  server.handler = requireFreshToken
})
afterEach(() => vi.useRealTimers())

test('twenty 401s cause one refresh, and each call is replayed with its body', async () => {
  const { options, refresh } = signIn(async () => {
    await until(() => expect(countRequests('/save')).toBe(20))
    return 'fresh'
  })
  const bodies = Array.from({ length: 20 }, (_, index) => `body ${index}`)
  const responses = await Promise.all(bodies.map((body) => api.save({ body }, options)))
  expect(responses.map((text) => JSON.parse(text))).toEqual(bodies)
  expect([refresh.mock.calls.length, countRequests('/save')]).toEqual([1, 40])
})

test('a call is replayed only once', async () => {
  const { options, onFailure } = signIn(async () => 'no better')
  expect(await getErrorStatus(api.read({}, options))).toBe(401)
  expect([countRequests('/read'), onFailure.mock.calls.length]).toEqual([2, 0])
})

test('a 401 that comes after the refresh is replayed without another', async () => {
  const { options, refresh } = signIn()
  const late = createGate()
  server.handler = async (request, response) => {
    if (request.url === '/save') await late.opened
    requireFreshToken(request, response)
  }
  const saving = api.save({ body: 'late' }, options)
  await api.read({}, options)
  late.open()
  expect(await saving).toBe('"late"')
  expect(refresh).toHaveBeenCalledOnce()
})

test('a token that expires again is refreshed again', async () => {
  const { session, options, refresh } = signIn()
  await api.read({}, options)
  session.token = 'stale'
  await api.read({}, options)
  expect(refresh).toHaveBeenCalledTimes(2)
})

test("a replay takes the client's new headers", async () => {
  const apiClient = createClient({ headers: { authorization: 'Bearer stale' } })
  const refresh = () => apiClient.configure({ headers: { authorization: 'Bearer fresh' } })
  apiClient.use(refreshAuth({ refresh }))
  expect(await api.save({ body: 'a' }, { apiClient })).toBe('"a"')
})

test("a public operation's 401 starts no refresh", async () => {
  const { options, refresh } = signIn()
  server.handler = rejectAll
  expect(await getErrorStatus(api.logIn({}, options))).toBe(401)
  expect(refresh).not.toHaveBeenCalled()
})

test('an abort ends the wait of its own call, and of no other', async () => {
  const slow = createGate()
  const { options, refresh } = signIn(() => slow.opened.then(() => 'fresh'))
  const controller = new AbortController()
  const aborted = catchError(api.read({}, { ...options, signal: controller.signal }))
  const other = api.save({ body: 'a' }, options)
  await until(() => expect(refresh).toHaveBeenCalled())
  await collectGarbage()
  controller.abort()
  expect(await aborted).toMatchObject({ name: 'AbortError' })
  slow.open()
  expect(await other).toBe('"a"')
})

describe.each([
  ['at once', (options: object) => api.renew({}, options)],
  ['after an await', (options: object) => Promise.resolve().then(() => api.renew({}, options))],
])('a refresh that calls a generated operation %s', (_, renew) => {
  test('succeeds', async () => {
    await api.read({}, signIn(renew).options)
    expect(server.requests.map(({ url }) => url)).toEqual(['/read', '/renew', '/read'])
  })

  test('fails if that gets a 401 too', async () => {
    const { options, onFailure } = signIn(renew)
    server.handler = rejectAll
    expect(await getErrorStatus(api.read({}, options))).toBe(401)
    expect(onFailure.mock.calls).toMatchObject([[{ operation: 'renew', status: 401 }]])
    expect(server.requests).toHaveLength(2)
  })

  test('is waited for by a later call, however slow the server is', async () => {
    const { options } = signIn(renew)
    const slow = createGate()
    server.handler = async (request, response) => {
      if (request.url === '/renew') await slow.opened
      requireFreshToken(request, response)
    }
    const first = api.read({}, options)
    await until(() => expect(countRequests('/renew')).toBe(1))
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    const later = api.save({ body: 'a' }, options)
    await until(() => expect(vi.getTimerCount()).toBe(1))
    await vi.advanceTimersByTimeAsync(60_000)
    slow.open()
    expect(await Promise.all([first, later])).toEqual(['', '"a"'])
  })
})

describe('a failed refresh', () => {
  test('calls back once, and is not tried again', async () => {
    const { session, options, refresh, onFailure } = signIn(failRefresh)
    const calls = Array.from({ length: 20 }, () => getErrorStatus(api.read({}, options)))
    expect(new Set(await Promise.all(calls))).toEqual(new Set([401]))
    expect(await getErrorStatus(api.save({}, options))).toBe(401)
    session.token = null
    expect(await getErrorStatus(api.save({}, options))).toBe(401)
    expect(refresh).toHaveBeenCalledOnce()
    expect(onFailure.mock.calls).toEqual([[new Error('expired')]])
  })

  test('cannot loop through the calls that the callback makes', async () => {
    const apiClient = createClient()
    server.handler = ({ url }, response) => sendJson(response, {}, url === '/read' ? 401 : 200)
    const rounds: Promise<unknown>[] = []
    async function refetch() {
      await Promise.resolve()
      await api.save({}, { apiClient })
      await api.read({ query: { id: 'public' } }, { apiClient })
      await api.read.safe({}, { apiClient })
    }
    apiClient.use(refreshAuth({ refresh: failRefresh, onFailure: () => rounds.push(refetch()) }))
    await api.read.safe({}, { apiClient })
    for (const round of rounds) {
      await round
      expect(rounds.length).toBeLessThanOrEqual(3)
    }
  })

  test('works again with a new token, even one that has expired by its first use', async () => {
    const renew = vi.fn(async () => 'fresh').mockImplementationOnce(failRefresh)
    const { session, options } = signIn(renew)
    await catchError(api.read({}, options))
    session.token = 'from a login'
    expect(await api.save({ body: 'a' }, options)).toBe('"a"')
  })

  test('works again after each login to a cookie session', async () => {
    const apiClient = createClient()
    const refresh = vi.fn(failRefresh)
    apiClient.use(refreshAuth({ refresh }))
    for (const round of [1, 2, 3]) {
      server.handler = rejectAll
      await catchError(api.read({}, { apiClient }))
      await catchError(api.read({}, { apiClient }))
      expect(refresh).toHaveBeenCalledTimes(round)
      server.handler = (_, response) => sendJson(response, {})
      await api.logIn({}, { apiClient })
      if (round > 1) await api.read({}, { apiClient })
    }
  })
})

import { inspect } from 'node:util'
import { describe, expect, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import { collectGarbage } from '../support/garbage.ts'
import { mount, until } from '../support/react.ts'
import { sendJson } from '../support/server.ts'
import {
  arrayOf,
  catchError,
  jsonOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const securitySchemes = {
  token: { type: 'http', scheme: 'Bearer', description: 'Ends a comment: */' },
  login: { type: 'http', scheme: 'basic' },
  other: { type: 'http', scheme: 'Token' },
  oauth: { type: 'oauth2', flows: {} },
  openId: { type: 'openIdConnect', openIdConnectUrl: '/openid' },
  'header-key': { type: 'apiKey', in: 'header', name: 'X-Key' },
  queryKey: { type: 'apiKey', in: 'query', name: 'api key' },
  cookieKey: { type: 'apiKey', in: 'cookie', name: 'sid' },
  certificate: { type: 'mutualTLS' },
}
const requireSchemes = (...alternatives: string[][]) => ({
  security: alternatives.map((names) => Object.fromEntries(names.map((name) => [name, []]))),
})
const tags = { name: 'tags', in: 'query', explode: false, schema: arrayOf(STRING) }

const { api, load, root, server, sent, warnings } = await serve({
  ...requireSchemes(['token']),
  components: { securitySchemes },
  paths: {
    ...pathsOf('get', {
      inherits: {},
      open: requireSchemes(),
      anonymous: requireSchemes([]),
      optional: requireSchemes([], ['token']),
      either: requireSchemes(...Object.keys(securitySchemes).map((name) => [name])),
      pairOrToken: requireSchemes(['header-key', 'queryKey'], ['token']),
    }),
    ...pathsOf('post', {
      save: { ...requireSchemes(['queryKey']), parameters: [tags], requestBody: jsonOf(STRING) },
    }),
  },
})
const { client, createClient } = await load('client.js')
const withAuth = (auth: object, config = {}) => ({ apiClient: createClient({ auth, ...config }) })
const authorization = (value: string) => ({ headers: { authorization: value } })

describe.each([
  ['token', 't', authorization('Bearer t')],
  ['login', { username: 'zoë', password: 'a:b' }, authorization('Basic em/DqzphOmI=')],
  ['other', 't', authorization('Token t')],
  ['oauth', 't', authorization('Bearer t')],
  ['openId', 't', authorization('Bearer t')],
  ['header-key', 'k', { headers: { 'x-key': 'k' } }],
  ['queryKey', 'a&b=+', { url: '/either?api%20key=a%26b%3D%2B' }],
  ['cookieKey', 'a; b=', { headers: { cookie: 'sid=a%3B%20b=' } }],
])('the scheme %s', (name, value, expected) => {
  test('takes a value, a function or an async function', async () => {
    for (const credential of [value, () => value, async () => value]) {
      expect(await sent(api.either({}, withAuth({ [name]: credential })))).toMatchObject(expected)
    }
  })

  test('is in a request that is only built', async () => {
    const request = await api.either.request({}, withAuth({ [name]: value }))
    expect(await sent(fetch(request))).toMatchObject(expected)
  })
})

test("Swagger 2's schemes", async () => {
  const swagger = await serve({
    swagger: '2.0',
    securityDefinitions: {
      login: { type: 'basic' },
      oauth: { type: 'oauth2', flow: 'implicit', authorizationUrl: '/login', scopes: {} },
      header: { type: 'apiKey', in: 'header', name: 'X-Key' },
      query: { type: 'apiKey', in: 'query', name: 'key' },
    },
    ...requireSchemes(['login', 'header', 'query']),
    paths: pathsOf('get', { all: {}, scoped: requireSchemes(['oauth']), open: requireSchemes() }),
  })
  const auth = { login: { username: 'a', password: 'b' }, oauth: 't', header: 'h', query: 'q' }
  ;(await swagger.load('client.js')).client.configure({ auth })
  expect(await swagger.sent(swagger.api.all())).toMatchObject({
    url: '/all?key=q',
    headers: { authorization: 'Basic YTpi', 'x-key': 'h' },
  })
  expect(await swagger.sent(swagger.api.scoped())).toMatchObject(authorization('Bearer t'))
  expect((await swagger.sent(swagger.api.open())).headers.authorization).toBeUndefined()
})

const ALL = { token: 't', 'header-key': 'h', queryKey: 'q' }

test.each([
  ['inherits', ALL, 'Bearer t'],
  ['inherits', { token: () => null }, ''],
  ['open', ALL, ''],
  ['anonymous', ALL, ''],
  ['optional', ALL, 'Bearer t'],
  ['optional', {}, ''],
  ['pairOrToken', ALL, 'h api%20key=q'],
  ['pairOrToken', { ...ALL, queryKey: undefined }, 'Bearer t'],
  ['pairOrToken', { 'header-key': 'h' }, 'h'],
])('%s with %o sends "%s"', async (name, auth, expected) => {
  const { headers, url } = await sent(api[name]({}, withAuth(auth)))
  const carried = [headers.authorization, headers['x-key'], url.split('?')[1]]
  expect(carried.filter(Boolean).join(' ')).toBe(expected)
})

test('a function is called before each request that needs it, and only then', async () => {
  const [token, login] = [vi.fn(() => 't'), vi.fn()]
  const options = withAuth({ token, login })
  await Promise.all([api.either({}, options), api.either({}, options), api.open({}, options)])
  expect([token.mock.calls.length, login.mock.calls.length]).toEqual([2, 0])
})

test("a function's own error is rethrown, and a function that hangs times out", async () => {
  const error = new Error('no session')
  const failing = withAuth({ token: () => Promise.reject(error) })
  expect(await catchError(api.inherits({}, failing))).toBe(error)
  const hanging = withAuth({ token: () => new Promise(() => {}) }, { timeout: 20 })
  expect(await catchError(api.inherits({}, hanging))).toMatchObject({ kind: 'timeout' })
})

test("the call's own header or cookie wins, and other cookies stay", async () => {
  const own = { ...withAuth({ token: 't' }), ...authorization('mine') }
  expect(await sent(api.either({}, own))).toMatchObject(authorization('mine'))
  const getSentCookie = async (cookie: string) =>
    (await sent(api.either({}, { ...withAuth({ cookieKey: 'c' }), headers: { cookie } }))).headers
  expect(await getSentCookie('a=1')).toMatchObject({ cookie: 'a=1; sid=c' })
  expect(await getSentCookie('a=1; sid=mine')).toMatchObject({ cookie: 'a=1; sid=mine' })
})

test('a key in the query leaves the other parameters and the body alone', async () => {
  const input = { query: { tags: ['a b', 'c'] }, body: 'text' }
  expect(await sent(api.save(input, withAuth(ALL)))).toMatchObject({
    url: '/save?tags=a%20b,c&api%20key=q',
    headers: { 'content-type': 'application/json', 'content-length': '6' },
    body: '"text"',
  })
})

test('each client has its own credentials', async () => {
  const users = ['a', 'b', 'c']
  server.handler = ({ headers }, response) => sendJson(response, headers.authorization ?? null)
  const calls = users.map((user) => api.inherits({}, withAuth({ token: async () => user })))
  expect(await Promise.all([...calls, api.inherits()])).toEqual([
    ...users.map((user) => `Bearer ${user}`),
    null,
  ])
})

test('a signed call can still be aborted after a garbage collection', async () => {
  const controller = new AbortController()
  server.handler = () => collectGarbage().then(() => controller.abort())
  const call = api.save({}, { ...withAuth(ALL), signal: controller.signal })
  expect(await catchError(call)).toMatchObject({ name: 'AbortError' })
})

describe('a credential', () => {
  const SECRET = 'hush/hush+1234'

  test('is in no key, URL or middleware', async () => {
    server.handler = respondWith(204)
    const seen: string[] = []
    client.configure({ auth: { 'header-key': SECRET, queryKey: SECRET } })
    client.use(async (request: Request, next: typeof fetch) => {
      const response = await next(request)
      seen.push(request.url, ...request.headers.values())
      return response
    })
    const { result, keys } = mount(() => api.usePairOrToken())
    await until(() => expect(result.current.isSuccess).toBe(true))
    expect(server.requests.at(-1)?.headers['x-key']).toBe(SECRET)
    expect(JSON.stringify([keys(), api.pairOrToken.url(), seen])).not.toContain('hush')
  })

  test.each([
    ['a token', { token: SECRET }, 'Bearer ***'],
    ['a token that is cut short', { token: SECRET.repeat(40) }, 'Bearer ***'],
    ['a key in the query', { queryKey: SECRET }, '/either?api%20key=***'],
    ['a login', { login: { username: 'a', password: SECRET } }, 'Basic ***'],
  ])('that the server quotes is in no message: %s', async (_, auth, quoted) => {
    server.handler = ({ headers, url }, response) =>
      sendJson(response, { message: headers.authorization ?? url }, 403)
    const { message, stack } = await catchError(api.either({}, withAuth(auth)))
    expect(message).toBe(`either failed: 403 ${quoted}`)
    expect(stack).not.toContain('hush')
  })

  test('is in no error of the transport, nor in that for a malformed header', async () => {
    const fetch = ({ url }: Request) => Promise.reject(new Error(`cannot reach ${url}`))
    const unreached = await catchError(api.either({}, withAuth({ queryKey: SECRET }, { fetch })))
    const malformed = await catchError(api.either({}, withAuth({ token: `${SECRET}\nx` })))
    expect(unreached.message).toMatch(/cannot reach .*=\*\*\*$/)
    expect(malformed.message).toMatch(/authorization header/)
    expect(inspect([unreached, malformed])).not.toContain('hush')
  })
})

const TYPES = `
import { inherits } from 'virtual:api'
import { type ClientConfig, client, createClient, refreshAuth, retry } from 'virtual:api/client'
type Auth = NonNullable<ClientConfig['auth']>
same<
  keyof Auth,
  'token' | 'login' | 'other' | 'oauth' | 'openId' | 'header-key' | 'queryKey' | 'cookieKey'
>(true)

client.configure({ auth: { token: async () => 't', 'header-key': null, oauth: undefined } })
await inherits({}, { apiClient: createClient({ auth: { login: { username: '', password: '' } } }) })
client.use(refreshAuth({ refresh: inherits, onFailure: console.log }))
client.use(retry({ retries: 1 }))
// @ts-expect-error no such scheme
client.configure({ auth: { tokn: 't' } })
// @ts-expect-error a login is not a string
client.configure({ auth: { login: 'a:b' } })
`

test.each([5, 7] as const)('`auth` is typed by the schemes on TypeScript %i', async (version) => {
  expect(warnings).toEqual([])
  expect(await compile(root, { 'auth.ts': TYPES }, version)).toBe('')
})

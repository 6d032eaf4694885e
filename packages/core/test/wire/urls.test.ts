import { afterEach, describe, expect, test, vi } from 'vitest'
import { expectErrors, generateFrom } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import {
  catchError,
  contentOf,
  FORM,
  jsonOf,
  objectOf,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

afterEach(() => vi.unstubAllGlobals())

const get = (operationId: string, more: object = {}) => ({ get: { operationId, ...more } })
const ID = { parameters: [{ name: 'id', in: 'path', required: true, schema: STRING }] }

describe('servers', async () => {
  const variables = {
    host: { default: 'a.example' },
    port: { enum: [8443] },
    tail: { default: '' },
  }
  const rows: [server: object, url: string][] = [
    [{ url: 'https://a.example/v1/' }, 'https://a.example/v1'],
    [{ url: 'https://{host}:{port}/v1{tail}', variables }, 'https://a.example:8443/v1'],
    [{ url: 'a.example/v1' }, 'https://a.example/v1'],
    [{ url: 'localhost:3000' }, 'http://localhost:3000'],
    [{ url: 'backend:8080/v1' }, 'http://backend:8080/v1'],
    [{ url: 'https://a.example/v1?key=1#top' }, 'https://a.example/v1'],
    [{ url: '//a.example' }, '//a.example'],
    [{ url: '/v2' }, 'https://base.example/v2'],
    [{ url: './v2' }, 'https://base.example/v2'],
    [{ url: '/' }, 'https://base.example'],
  ]
  const operations = rows.map(([server], index) => [`op${index}`, { servers: [server] }])
  const generated = await generateFrom({
    servers: [{ url: 'https://base.example/api' }, { url: 'https://second.example' }],
    paths: pathsOf('get', { ...Object.fromEntries(operations), plain: {} }),
  })
  const api = await generated.load()

  test.each(rows.map((row, index) => [...row, `op${index}`] as const))(
    '%j is %s',
    (_, url, name) => {
      expect(api[name].url()).toBe(`${url}/${name}`)
    },
  )

  test('the first of the document is the base URL', () => {
    expect(api.plain.url()).toBe('https://base.example/api/plain')
  })
})

test("an operation's server overrides its path's, which overrides the base URL", async () => {
  const other = await startServer()
  const root = [{ url: '/root' }]
  const { api, server } = await serve({
    servers: root,
    paths: {
      '/a': {
        servers: [{ url: `${other.url}/path` }],
        ...get('inherits', { servers: [] }),
        put: { operationId: 'overrides', servers: [{ url: `${other.url}/own` }] },
        post: { operationId: 'repeats', servers: root },
      },
    },
  })
  for (const name of ['inherits', 'overrides', 'repeats']) await api[name]()
  expect(other.requests.map(({ url }) => url)).toEqual(['/path/a', '/own/a'])
  expect(server.requests.map(({ url }) => url)).toEqual(['/a'])
})

test("a relative server is on the page's origin, and needs a page", async () => {
  const { api, server, sent } = await serve({ paths: { '/a': get('a') } }, { baseUrl: '/v1' })
  expect((await catchError(api.a())).message).toContain('baseUrl must be absolute')
  vi.stubGlobal('location', new URL('/deep/route?x=1', server.url))
  expect((await sent(api.a())).url).toBe('/v1/a')
})

describe('paths', async () => {
  const rows: [path: string, url: string][] = [
    ['/api/pets/{id}', '/pets/7'],
    ['/apiary/{id}', '/apiary/7'],
    ['/api', ''],
    ['/api/', '/'],
    ['/slash/{id}/', '/slash/7/'],
    ['/files/{id}.json:copy', '/files/7.json:copy'],
    ['/twice/{id}/{id}', '/twice/7/7'],
    ['/é b\\c\t', '/%C3%A9%20b%5Cc%09'],
    ['//a.example/{id}', '/a.example/7'],
    ['@a.example/{id}', '/@a.example/7'],
    ['/shared/{id}#upload', '/shared/7'],
    ['/express/:id', '/express/7'],
    ['/reserved/{+id}', '/reserved/7'],
    ['/pattern/{id:[0-9]{3}}/end', '/pattern/7/end'],
    ['/greedy/{id+}', '/greedy/7'],
  ]
  const paths = rows.map(([path], index) => [path, get(`op${index}`, ID)])
  const { api, sent, server, load } = await serve(
    { paths: { ...Object.fromEntries(paths), '/fixed?beta=true': get('fixed') } },
    { stripPrefix: '/api' },
  )
  const { client } = await load('client.js')
  client.configure({ baseUrl: `${server.url}/base/` })

  test.each(rows.map((row, index) => [...row, `op${index}`] as const))(
    '%j, without /api, is %j',
    async (_, url, name) => {
      expect((await sent(api[name]({ path: { id: 7 } }))).url).toBe(`/base${url}`)
    },
  )

  test('a query joins one that the path has', async () => {
    expect((await sent(api.fixed({ query: { a: 1 } }))).url).toBe('/base/fixed?beta=true&a=1')
  })

  test('a path that climbs out of the base URL is an error', async () => {
    const errors = await expectErrors(generateFrom({ paths: { '/a/%2e./b': get('a') } }))
    expect(errors).toMatchObject([{ code: 'bad-path' }])
  })
})

describe('OpenAPI 3.2', async () => {
  const querystringParameter = (content: object) => ({ name: 'q', in: 'querystring', ...content })
  const withQuerystring = (content: object) => ({ parameters: [querystringParameter(content)] })
  const { api, sent, warnings } = await serve({
    paths: {
      ...pathsOf('get', {
        form: withQuerystring(contentOf({ [FORM]: objectOf({}) })),
        deep: withQuerystring({
          content: { [FORM]: { encoding: { a: { style: 'deepObject' } } } },
        }),
        ready: withQuerystring(contentOf({ [FORM]: STRING })),
        json: withQuerystring(jsonOf({})),
        selector: withQuerystring(contentOf({ 'application/jsonpath': STRING })),
      }),
      '/pets': {
        query: { operationId: 'search', requestBody: jsonOf({}) },
        trace: { operationId: 'trace' },
        additionalOperations: { COPY: { operationId: 'copy', requestBody: jsonOf({}) } },
      },
    },
  })

  test.each([
    ['form', { foo: 'a + b', bar: true, no: null }, '?foo=a+%2B+b&bar=true'],
    ['form', {}, ''],
    ['form', undefined, ''],
    ['deep', { a: { b: 1 } }, '?a%5Bb%5D=1'],
    ['ready', 'a=1&b=#', '?a=1&b=%23'],
    [
      'json',
      { numbers: [1, 2], flag: null },
      '?%7B%22numbers%22%3A%5B1%2C2%5D%2C%22flag%22%3Anull%7D',
    ],
    ['selector', '$.a.b[1:1]', '?%24.a.b%5B1%3A1%5D'],
  ])('the querystring of %s writes %j as %j', async (name, query, wire) => {
    expect((await sent(api[name]({ query }))).url).toBe(`/${name}${wire}`)
  })

  test('a null in a JSON querystring is part of the key', () => {
    expect(api.json.key({ query: { flag: null } })).toEqual([
      'api',
      'json',
      { query: { flag: null } },
    ])
  })

  test('a querystring allows no other query parameter', async () => {
    const parameters = [
      querystringParameter(jsonOf({})),
      { name: 'a', in: 'query', schema: STRING },
    ]
    const errors = await expectErrors(generateFrom({ paths: { '/a': get('a', { parameters }) } }))
    expect(errors).toMatchObject([{ code: 'bad-parameter' }])
  })

  test('QUERY is a query with a body, and any other method a mutation', async () => {
    const request = await api.search.request({ body: { a: 1 } })
    expect([request.method, await request.text()]).toEqual(['QUERY', '{"a":1}'])
    expect(await sent(api.copy({ body: 1 }))).toMatchObject({ method: 'COPY', body: '1' })
    expect(['useSearchSuspense' in api, 'useCopySuspense' in api]).toEqual([true, false])
  })

  test('a method that fetch rejects gets a warning', async () => {
    expect(warnings).toMatchObject([{ message: expect.stringContaining('TRACE') }])
    expect((await catchError(api.trace())).kind).toBe('validation')
  })
})

import fc from 'fast-check'
import { getResponse } from 'msw'
import { describe, expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { buildIr, createPaths } from '../support/ir.ts'
import { arrayOf, catchError, jsonOf, objectOf, STRING, serve } from '../support/wire.ts'

const inPath = (name: string, fields: object = {}) => ({
  name,
  in: 'path',
  schema: STRING,
  ...fields,
})

describe('a path value', async () => {
  const KEPT = 'a/b%20c'
  const ENCODED = 'a%2Fb%20c'
  const rows: [template: string, fields: object, sent: string][] = [
    ['{id=a/*}', {}, KEPT],
    ['{id=**}', {}, KEPT],
    ['{+id}', {}, KEPT],
    ['{id+}', {}, KEPT],
    ['{id*}', {}, KEPT],
    ['{*id}', {}, KEPT],
    ['{**id}', {}, KEPT],
    ['{id...}', {}, KEPT],
    ['{id:path}', {}, KEPT],
    ['{id:.+}', {}, KEPT],
    [':id*', {}, KEPT],
    ['*id', {}, KEPT],
    ['{id}', { 'x-multi-segment': true }, KEPT],
    ['{id}', { 'x-ms-skip-url-encoding': true }, KEPT],
    ['{+id}', { allowReserved: true }, KEPT],
    ['{id}', {}, ENCODED],
    [':id', {}, ENCODED],
    ['{id=*}', {}, ENCODED],
    ['{id:[^/]+}', {}, ENCODED],
    ['{id}', { 'x-multi-segment': false }, ENCODED],
    ['{id}', { allowReserved: true }, ENCODED],
    ['{id}', { schema: { ...STRING, pattern: 'a/[^/]+' } }, ENCODED],
    ['{id*}', { schema: arrayOf(STRING) }, ENCODED],
  ]
  const routes = rows.map(([template, fields], index) => [
    `GET /${index}/${template}`,
    { operationId: `op${index}`, parameters: [inPath('id', fields)] },
  ])
  const { api, sent, load } = await serve({
    paths: createPaths({
      ...Object.fromEntries(routes),
      'GET /{+id}': { operationId: 'root', parameters: [inPath('id')] },
      'GET /aws/{proxy+}': { operationId: 'aws', parameters: [inPath('proxy+')] },
    }),
  })

  test.each(rows.map((row, index) => [...row, index] as const))(
    'in %s with %j is sent as %s',
    async (_template, _fields, value, index) => {
      const { url } = await sent(api[`op${index}`]({ path: { id: 'a/b c' } }))
      expect(url).toBe(`/${index}/${value}`)
    },
  )

  test('keeps its slashes if its name has the marks', async () => {
    expect((await sent(api.aws({ path: { 'proxy+': 'a/b' } }))).url).toBe('/aws/a/b')
  })

  test.each(['', '..', 'a/../b', 'a/.', '../a'])('%j is refused', async (id) => {
    expect((await catchError(api.op1({ path: { id } }))).kind).toBe('validation')
  })

  test('cannot turn a relative URL into one with a host', async () => {
    const apiClient = (await load('client.js')).createClient({ baseUrl: '' })
    expect(api.root.url({ path: { id: '/a/b' } }, { apiClient })).toBe('/%2Fa/b')
  })

  test('arrives segment by segment, unless one is dots', () => {
    const segment = fc.string({
      unit: fc.constantFrom(...'a.é ?#\\%;\t', '%2e', '%2F'),
      maxLength: 3,
    })
    fc.assert(
      fc.property(fc.array(segment, { minLength: 2 }), (segments) => {
        const getUrl = () => new URL(api.op1.url({ path: { id: segments.join('/') } }))
        if (segments.some((text) => /^\.\.?$/.test(text)))
          return void expect(getUrl).toThrow('. or ..')
        expect(getUrl().pathname.split('/').map(decodeURIComponent)).toEqual(['', '1', ...segments])
      }),
      { seed: 1, numRuns: 200 },
    )
  })
})

describe('an API of resource names', async () => {
  const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })
  const resource = (kind: string) =>
    objectOf({ name: STRING, kind: { const: kind } }, ['name', 'kind'])
  const operation = (operationId: string, parameter: string, schema?: object) => ({
    operationId,
    parameters: [inPath(parameter)],
    responses: schema ? { 200: jsonOf(schema) } : { 204: {} },
  })
  const spec = {
    components: {
      schemas: { Shed: resource('shed'), Tool: resource('tool'), Note: resource('note') },
    },
    paths: createPaths({
      'GET /v1/notes/{name=**}': operation('getNote', 'name', ref('Note')),
      'GET /v1/notes/{name=**}/shed': operation('getNoteShed', 'name', ref('Shed')),
      'GET /v1/{name=sheds/*}': operation('getShed', 'name', ref('Shed')),
      'DELETE /v1/{name=sheds/*}': operation('deleteShed', 'name'),
      'POST /v1/{name=sheds/*}:clean': operation('cleanShed', 'name', ref('Shed')),
      'GET /v1/{parent=sheds/*}/tools': operation('listTools', 'parent', arrayOf(ref('Tool'))),
      'POST /v1/{parent=sheds/*}/tools': operation('addTool', 'parent', ref('Tool')),
      'GET /v1/{name=sheds/*/tools/*}': operation('getTool', 'name', ref('Tool')),
      'DELETE /v1/{name=sheds/*/tools/*}': operation('deleteTool', 'name'),
    }),
  }
  const { api, root, server, sent, load } = await serve(spec, {
    mocks: true,
    proxy: true,
    paths: true,
  })

  test.each([
    ['getShed', 'sheds/s 1', 'shed'],
    ['cleanShed', 'sheds/s1', 'shed'],
    ['getTool', 'sheds/s1/tools/t1', 'tool'],
    ['getNote', 'a/b/c.md', 'note'],
    ['getNoteShed', 'a/b', 'shed'],
  ])('mockFetch and MSW answer %s', async (operationName, name, kind) => {
    const { mockFetch } = await load('mocks.js')
    const { handlers } = await load('msw.js')
    for (const fetch of [mockFetch, (request: Request) => getResponse(handlers, request)]) {
      expect(await api[operationName]({ path: { name } }, { fetch })).toEqual({ name, kind })
    }
  })

  test.each([
    ['GET', '/v1/sheds/s%201', 204],
    ['GET', '/v1/sheds/s1/tools', 204],
    ['DELETE', '/v1/sheds/s1/tools/t1', 204],
    ['POST', '/v1/sheds/s1:clean', 204],
    ['GET', '/v1/notes/a/b/c.md', 204],
    ['GET', '/v1/admin', 404],
    ['GET', '/v1/sheds/s1/keys', 404],
    ['GET', '/v1/notes/', 404],
    ['GET', '/v1/notes//a', 404],
    ['GET', '/v1/notes/a/..%2Fb', 404],
    ['GET', '/v1/notes/a/..;/b', 404],
  ])('the proxy answers %s %s with %i', async (method, path, status) => {
    const proxy = (await load('proxy.js')).createProxy({ target: server.url })
    server.requests.length = 0
    expect((await proxy[method](new Request(server.url + path, { method }))).status).toBe(status)
    expect(server.requests.map(({ url }) => url)).toEqual(status === 204 ? [path] : [])
  })

  test('a call by path keeps the slashes', async () => {
    const { get } = (await load('paths.js')).api
    expect((await sent(get('/v1/{name}', { path: { name: 'sheds/a' } }))).url).toBe('/v1/sheds/a')
    const source = `import { api } from 'virtual:api/paths'
const tool = await api.get('/v1/{name=sheds/*/tools/*}', { path: { name: 'sheds/a/tools/b' } })
same<typeof tool.kind, 'tool'>(true)
`
    expect(await compile(root, { 'check.ts': source })).toBe('')
  })

  test('invalidation compares only values that cover the same segments', async () => {
    const { operations } = (await buildIr(spec)).api
    const listEffects = (mutation: string) =>
      operations
        .find(({ name }) => name === mutation)
        ?.invalidates.map(({ effect, operation, path }) => `${effect} ${operation} ${path}`.trim())
    expect(listEffects('deleteTool')).toEqual([
      'remove getTool name,name',
      'refresh listTools',
      'refresh getShed',
    ])
    expect(listEffects('deleteShed')).toEqual([
      'remove getShed name,name',
      'remove listTools parent,name',
      'refresh getTool',
    ])
    expect(listEffects('addTool')).toEqual([
      'write getTool',
      'refresh listTools parent,parent',
      'refresh getShed name,parent',
    ])
  })
})

import { build } from 'esbuild'
import fc from 'fast-check'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import { readSamples } from '../support/doc-samples.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, generateFrom, generateIn } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { sendJson } from '../support/server.ts'
import {
  arrayOf,
  catchError,
  INTEGER,
  jsonOf,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'
import { declare, GLOBALS, LAMPS_SPEC, VALUES } from './lamps.ts'

const LAMP = { id: 7, name: 'Desk' }
const project = await serve(LAMPS_SPEC, {
  globalParameters: GLOBALS,
  paths: true,
  zod: { validate: 'request' },
  operations: { listLamps: { pagination: { style: 'link' } } },
})
const { api, server, sent, load } = project
const { client, createClient } = await load('client.js')

beforeEach(() => {
  server.requests.length = 0
  server.handler = (_, response) => sendJson(response, LAMP)
  client.configure({ parameters: VALUES, headers: undefined })
})

describe('a value of the client', () => {
  test('is sent where an operation declares it, and nowhere else', async () => {
    expect(await sent(api.getLamp({ path: { id: 7 } }))).toMatchObject({
      url: '/orgs/acme/lamps/7?api-version=v2',
      headers: { 'x-tenant': 'north' },
    })
    expect((await sent(api.listLamps())).headers['x-tenant']).toBe('north')
    const health = await sent(api.getHealth())
    expect([health.url, health.headers['x-tenant']]).toEqual(['/health', undefined])
  })

  test("gives way to the call's own, which is left as it was", async () => {
    const fail = () => expect.unreachable()
    client.configure({ parameters: { 'X-Tenant': fail, 'api-version': 'v2', org: fail } })
    const input = { path: { org: 'umbra' }, headers: { 'X-TENANT': 'south' } }
    expect(await sent(api.listLamps(input))).toMatchObject({
      url: '/orgs/umbra/lamps?api-version=v2',
      headers: { 'x-tenant': 'south' },
    })
    expect(Object.keys(input)).toEqual(['path', 'headers'])
    const call = api.listLamps({ path: input.path }, { headers: { 'x-tenant': 'west' } })
    expect((await sent(call)).headers['x-tenant']).toBe('west')
  })

  test('reaches url(), request(), a stream and a call by path', async () => {
    expect(api.listLamps.url()).toBe(`${server.url}/orgs/acme/lamps?api-version=v2`)
    const request = await api.listLamps.request()
    expect([request.url, request.headers.get('x-tenant')]).toEqual([api.listLamps.url(), 'north'])
    await (await load('paths.js')).api.get('/orgs/{org}/lamps')
    server.handler = respondWith(200, 'application/jsonl', '1\n')
    for await (const item of api.watchLampsStream()) expect(item).toBe(1)
    expect(server.requests.map(({ url, headers }) => `${url} ${headers['x-tenant']}`)).toEqual([
      '/orgs/acme/lamps?api-version=v2 north',
      '/orgs/acme/events?api-version=v2 north',
    ])
  })

  test("is seen by a middleware, beside the operation's own path", async () => {
    const apiClient = createClient({ parameters: VALUES })
    const middleware = vi.fn((request, next, _context) => next(request))
    apiClient.use(middleware)
    await api.listLamps({}, { apiClient })
    expect(middleware.mock.calls[0]?.[2]).toMatchObject({
      operation: { path: '/orgs/{org}/lamps' },
      input: { path: { org: 'acme' } },
    })
  })

  test('is validated', async () => {
    client.configure({ parameters: { ...VALUES, 'api-version': 'v3' } })
    await expect(api.listLamps()).rejects.toThrow('query.api-version: Invalid option')
  })

  test('is sent as if the call had given it', async () => {
    const text = fc.stringMatching(/^[!-~]{3,12}$/)
    const property = fc.asyncProperty(text, text, async (org, tenant) => {
      const apiClient = createClient({ parameters: { ...VALUES, org, 'X-Tenant': tenant } })
      const filled = await api.listLamps.request({}, { apiClient })
      const given = await api.listLamps.request({ path: { org }, headers: { 'x-tenant': tenant } })
      expect([filled.url, ...filled.headers]).toEqual([given.url, ...given.headers])
    })
    await fc.assert(property, { seed: 17 })
  })
})

describe('a function', () => {
  test('is called for each request, and may be async for a header', async () => {
    let count = 0
    client.configure({ parameters: { ...VALUES, 'X-Tenant': async () => `t${++count}` } })
    api.listLamps.url()
    await api.listLamps()
    await api.listLamps()
    expect(server.requests.map(({ headers }) => headers['x-tenant'])).toEqual(['t1', 't2'])
  })

  test('cannot be async for a part of the URL', async () => {
    client.configure({ parameters: { ...VALUES, org: async () => 'acme' } })
    await expect(api.listLamps()).rejects.toThrow('"org" is part of the URL')
  })

  test('that never answers is ended by the timeout or the signal', async () => {
    const parameters = { ...VALUES, 'X-Tenant': () => new Promise(() => {}) }
    const apiClient = createClient({ parameters, timeout: 1 })
    expect((await catchError(api.listLamps({}, { apiClient }))).kind).toBe('timeout')
    client.configure({ parameters })
    expect(await catchError(api.listLamps({}, { signal: AbortSignal.abort('left') }))).toBe('left')
  })
})

describe('a required parameter', () => {
  test.each(GLOBALS)('that nobody supplies stops the call: %s', async (name) => {
    client.configure({ parameters: { ...VALUES, [name]: () => null } })
    for (const call of [api.listLamps, api.listLamps.request]) {
      expect(await catchError(call())).toMatchObject({
        kind: 'validation',
        message: expect.stringContaining(`parameter "${name}" has no value: set it with client.`),
      })
    }
    expect(server.requests).toEqual([])
  })

  test("may come from the client's headers, and url() needs no header", async () => {
    client.configure({ parameters: { ...VALUES, 'X-Tenant': undefined } })
    expect(api.listLamps.url()).toContain('/orgs/acme/')
    client.configure({ headers: { 'X-Tenant': 'east' } })
    expect((await sent(api.listLamps())).headers['x-tenant']).toBe('east')
  })
})

describe('the next page', () => {
  async function listUrls(link: string, input?: object) {
    server.handler = ({ url }, response) =>
      sendJson(
        url.includes('page=2') ? response : response.setHeader('link', `<${link}>; rel="next"`),
        [LAMP],
      )
    for await (const page of api.listLampsPages(input)) expect(page.data).toEqual([LAMP])
    return server.requests.map(({ url, headers }) => `${url} ${headers['x-tenant']}`)
  }

  test('gets what its link lacks', async () => {
    expect(await listUrls('?page=2')).toEqual([
      '/orgs/acme/lamps?api-version=v2 north',
      '/orgs/acme/lamps?page=2&api-version=v2 north',
    ])
  })

  test('keeps the value of its link', async () => {
    expect((await listUrls('?api-version=v1&page=2'))[1]).toContain('?api-version=v1&page=2 ')
  })

  test("keeps the call's own value", async () => {
    const urls = await listUrls('?page=2', { query: { 'api-version': 'v1' } })
    expect(urls[1]).toContain('?page=2&api-version=v1 ')
  })

  test("is fetched after a page that the client's page size made short", async () => {
    const parameters = [
      declare('page', 'query', { ...INTEGER, default: 1 }, { required: false }),
      declare('per_page', 'query', { ...INTEGER, default: 30 }, { required: false }),
    ]
    const paths = pathsOf('get', {
      list: { parameters, responses: { 200: jsonOf(arrayOf(STRING)) } },
    })
    const paged = await serve({ paths }, { globalParameters: ['per_page'] })
    const apiClient = (await paged.load('client.js')).createClient({ parameters: { per_page: 2 } })
    const remaining = ['a', 'b', 'c']
    paged.server.handler = (_, response) => sendJson(response, remaining.splice(0, 2))
    const pages = []
    for await (const page of paged.api.listPages({}, { apiClient })) pages.push(page)
    expect(pages).toEqual([['a', 'b'], ['c']])
  })
})

test('each operation sends a value in its own style and place', async () => {
  const tags = (place: string, more = {}) => ({
    parameters: [declare('tags', place, arrayOf(STRING), more)],
  })
  const paths = {
    ...pathsOf('get', {
      piped: tags('query', { style: 'pipeDelimited', explode: false }),
      header: tags('header'),
      cookie: tags('cookie', { explode: false }),
    }),
    '/{tags}': { get: { operationId: 'matrix', ...tags('path', { style: 'matrix' }) } },
  }
  const { api, sent, load } = await serve({ paths }, { globalParameters: ['tags'] })
  ;(await load('client.js')).client.configure({ parameters: { tags: ['a', 'b'] } })
  expect(decodeURI((await sent(api.piped())).url)).toBe('/piped?tags=a|b')
  expect((await sent(api.header())).headers.tags).toBe('a,b')
  expect((await sent(api.cookie())).headers.cookie).toBe('tags=a,b')
  expect((await sent(api.cookie({}, { headers: { cookie: 'tags=c' } }))).headers.cookie).toBe(
    'tags=c',
  )
  expect((await sent(api.matrix())).url).toBe('/;tags=a,b')
})

test('any name stays text, and falsy values are sent', async () => {
  const names = ['__proto__', 'constructor', "it's */ $&"]
  const parameters = names.map((name) => declare(name, 'query', INTEGER))
  const paths = pathsOf('get', { list: { parameters } })
  const { api, root, load } = await serve({ paths }, { globalParameters: names })
  const { client } = await load('client.js')
  client.configure({ parameters: {} })
  expect(() => api.list.url()).toThrow('"__proto__" has no value')
  client.configure({ parameters: Object.fromEntries(names.map((name) => [name, 0])) })
  expect([...new URL(api.list.url()).searchParams]).toEqual(names.map((name) => [name, '0']))
  expect(await compile(root)).toBe('')
})

test('`setup` supplies the values of every client', async () => {
  const root = makeProject({
    'openapi.json': createDocument(LAMPS_SPEC),
    'setup.mjs': `export default (client) => client.configure({ parameters: ${JSON.stringify(VALUES)} })`,
  })
  const options = { globalParameters: GLOBALS, setup: 'setup.mjs', baseUrl: server.url }
  const { load } = await generateIn(root, options)
  const apiClient = (await load('client.js')).createClient()
  const { listLamps } = await load()
  expect((await sent(listLamps())).headers['x-tenant']).toBe('north')
  expect((await sent(listLamps({}, { apiClient }))).headers['x-tenant']).toBe('north')
})

test('a name that no operation declares gets a warning', async () => {
  const { warnings } = await buildIr(LAMPS_SPEC, {
    globalParameters: ['apiVersion', 'Org', 'x-TENANT'],
  })
  expect(warnings.map(({ code, fix }) => [code, fix])).toEqual([
    ['unused-global', 'Did you mean `api-version`?'],
    ['unused-global', 'Did you mean `org`?'],
  ])
})

test('the types make them optional, and type the setting', async () => {
  const source = `
import { getLamp, listLamps, listLampsPages, useGetLamp, useListLamps, watchLampsStream } from 'virtual:api'
import { type Client, client, createClient } from 'virtual:api/client'
import { api } from 'virtual:api/paths'
import { ApiProvider } from 'virtual:api/provider'
import { getLampSchemas } from 'virtual:api/zod'

listLamps(), listLamps.url(), listLampsPages(), useListLamps(), watchLampsStream()
useGetLamp({ path: { id: 7 } }), api.get('/orgs/{org}/lamps')
// @ts-expect-error
getLamp()
const path = getLampSchemas.path.parse({})
same<typeof path, { org?: string | undefined; id: number }>(true)

const apiClient: Client = createClient({ parameters: { org: () => 'acme', 'X-Tenant': async () => null } })
listLamps({}, { apiClient }), ApiProvider({ client: apiClient })
// @ts-expect-error
client.configure({ parameters: { 'api-version': 'v3' } })
// @ts-expect-error
client.configure({ parameters: { org: async () => 'acme' } })
// @ts-expect-error
client.configure({ parameters: { tenant: 'north' } })
`
  expect(await compile(project.root, { 'types.ts': source })).toBe('')
  expect((await load('zod.js')).getLampSchemas.path.parse({ id: 7 })).toEqual({ id: 7 })
})

test('the samples of the docs compile and run', async () => {
  const samples = readSamples(['global-parameters'], project)
  expect(await samples.compile()).toBe('')
  const { createVisitorClient, createTenantClient } = await samples.run()
  await api.listLamps({}, { apiClient: createVisitorClient(async () => 'east') })
  await api.listLamps({}, { apiClient: createTenantClient('west') })
  expect(server.requests.map(({ url, headers }) => `${url} ${headers['x-tenant']}`)).toEqual([
    '/orgs/acme/lamps/7?api-version=v2 north',
    '/orgs/umbra/lamps/7?api-version=v2 north',
    '/orgs/acme/lamps?api-version=v1 east',
    '/orgs/acme/lamps?api-version=v2 west',
  ])
})

test('an app without the option bundles none of their code', async () => {
  const { output } = await generateFrom(LAMPS_SPEC)
  const { metafile } = await build({
    stdin: {
      contents: "export * from './index.js'\nexport * from './client.js'",
      resolveDir: output,
    },
    packages: 'external',
    bundle: true,
    metafile: true,
    write: false,
  })
  const files = Object.keys(metafile.inputs).map((path) => path.split('runtime/')[1])
  expect(files).toContain('http/operation.js')
  expect(files.filter((path) => path?.includes('parameters'))).toEqual([])
})

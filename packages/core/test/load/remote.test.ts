import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, describe, expect, test, vi } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { resolveConfig } from '../../src/config/resolve.ts'
import { RETRY_POLICY } from '../../src/load/remote/index.ts'
import { Project } from '../../src/plugin/project.ts'
import { hashContent } from '../../src/utils/hash.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, expectErrors, generateIn } from '../support/generate.ts'
import { type Handler, sendJson, startServer } from '../support/server.ts'

Object.assign(RETRY_POLICY, { timeoutMs: 1000, fallbackTimeoutMs: 500, backoffMs: [5, 10] })

const specWith = (operationId: string, parts = {}) =>
  createDocument({ paths: { '/mugs': { get: { operationId } } }, ...parts })
const withSchema = ($ref: string) =>
  specWith('listMugs', { components: { schemas: { Mug: { $ref } } } })

const serveFiles =
  (files: Record<string, object>): Handler =>
  ({ url, headers }, response) => {
    const file = files[url.replace(/\?.*/, '')]
    if (!file) return response.writeHead(404).end()
    const etag = `"${hashContent(JSON.stringify(file))}"`
    if (headers['if-none-match'] === etag) return response.writeHead(304).end()
    sendJson(response.setHeader('etag', etag), file)
  }
const dropConnection: Handler = (_, response) => response.destroy()
const neverRespond: Handler = () => {}
const respondWith =
  (status: number, body = ''): Handler =>
  (_, response) =>
    response.writeHead(status).end(body)

describe('in a build', () => {
  test('a server that recovers is tried again', async () => {
    const handlers = [dropConnection, respondWith(503), serveFiles({ '/': specWith('listMugs') })]
    const server = await startServer((...args) => handlers.shift()?.(...args))
    expect((await generateIn(makeProject(), { input: server.url })).read('index.js')).toContain(
      'listMugs',
    )
  })

  test.each([
    ['down', dropConnection, /could not be fetched: other side closed/, 3],
    ['slow', neverRespond, /timed out after 1 s/, 3],
    ['stalled', ((_, response) => response.write('{')) as Handler, /timed out after 1 s/, 3],
    ['failing', respondWith(500), /responded with status 500/, 3],
    ['protected', respondWith(401), /responded with status 401/, 1],
    ['a login page', respondWith(200, '<html>Sign in</html>'), /HTML page/, 1],
    [
      'in a loop',
      ((_, response) => response.writeHead(302, { location: '/' }).end()) as Handler,
      /too many redirects/,
      11,
    ],
  ])(
    'it fails with the cause when the server is %s, even with a cached copy',
    async (_, handler, message, requests) => {
      const server = await startServer(serveFiles({ '/': specWith('listMugs') }))
      const root = makeProject()
      await generateIn(root, { input: server.url })
      server.handler = handler
      expect((await expectErrors(generateIn(root, { input: server.url })))[0].message).toMatch(
        message,
      )
      expect(server.requests).toHaveLength(1 + requests)
      expect(readFileSync(join(root, 'generated/api/index.js'), 'utf8')).toContain('listMugs')
    },
  )

  test('each build fetches again, and sees what changed in a file that the spec refers to', async () => {
    const files = { '/v1/spec': withSchema('mug.json'), '/v1/mug.json': { const: 1 } }
    const server = await startServer(serveFiles(files))
    const project = new Project(resolveConfig({ input: `${server.url}/v1/spec` }, makeProject()))
    await project.generate()
    files['/v1/mug.json'] = { const: 2 }
    const [result] = await project.generate()
    expect(result.files.find(({ path }) => path === 'index.d.ts')?.content).toContain('Mug = 2')
  })
})

describe('secrets', () => {
  test("headers go to the spec's own origin only, through references and redirects", async () => {
    const other = await startServer(serveFiles({ '/glaze': { const: 1 }, '/moved': { const: 2 } }))
    const schemas = { A: { $ref: 'own' }, B: { $ref: `${other.url}/glaze` }, C: { $ref: 'away' } }
    const files = serveFiles({
      '/spec': specWith('a', { components: { schemas } }),
      '/own': { const: 0 },
    })
    const own = await startServer((request, response) =>
      request.url === '/away'
        ? response.writeHead(307, { location: `${other.url}/moved` }).end()
        : files(request, response),
    )
    const input = {
      url: `${own.url}/spec?token=k3y-0f-mine`,
      headers: { 'x-key': 'k3y-0f-mine', 'x-unset': undefined },
    }
    const { files: output } = await generateIn(makeProject(), { input })
    expect(own.requests.map(({ headers }) => headers['x-key'])).toEqual([
      'k3y-0f-mine',
      'k3y-0f-mine',
      'k3y-0f-mine',
    ])
    expect(other.requests).toHaveLength(2)
    expect(JSON.stringify([other.requests, output])).not.toContain('k3y-0f-mine')
  })

  test('credentials in the URL become a header, and no message shows a secret', async () => {
    const server = await startServer(respondWith(403))
    const input = `${server.url.replace('//', '//ada:se%3Acret@')}/spec?token=secret`
    const errors = await expectErrors(generateIn(makeProject(), { input }))
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('ada:se:cret')}`)
    const badHeader = await expectErrors(
      generateIn(makeProject(), { input: { url: server.url, headers: { a: 'secret\nb' } } }),
    )
    expect(badHeader[0].message).toContain('input.headers.a')
    expect(JSON.stringify([errors, badHeader])).not.toContain('cret')
  })

  test('a remote spec cannot reach a local file, by reference or by redirect', async () => {
    const root = makeProject({ 'local.json': { const: 'secret' } })
    const local = pathToFileURL(join(root, 'local.json')).href
    const server = await startServer(serveFiles({ '/': withSchema(local) }))
    expect((await expectErrors(generateIn(root, { input: server.url })))[0].message).toMatch(
      /may not refer to a local file/,
    )
    server.handler = (_, response) => response.writeHead(302, { location: local }).end()
    expect((await expectErrors(generateIn(root, { input: server.url })))[0].message).toMatch(
      /invalid or unsupported URL/,
    )
  })

  test('a local spec may refer to a URL', async () => {
    const server = await startServer(serveFiles({ '/Mug.json': { const: 7 } }))
    const { read } = await generateIn(
      makeProject({ 'openapi.json': withSchema(`${server.url}/Mug.json`) }),
    )
    expect(read('index.d.ts')).toContain('Mug = 7')
  })
})

describe('in dev', () => {
  const projects: Project[] = []
  afterEach(() => Promise.all(projects.splice(0).map((project) => project.close())))

  async function startDev(root: string, options: Options | Options[]) {
    const log: string[] = []
    const write = (line: string) => void log.push(line)
    const project = new Project(resolveConfig(options, root), {
      info: write,
      warn: write,
      error: write,
    })
    projects.push(project)
    await project.serve()
    const readIndex = (name = 'api') =>
      readFileSync(join(root, 'generated', name, 'index.js'), 'utf8')
    return { project, log, readIndex }
  }
  const waitUntil = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 10 })

  test('it keeps polling a server that is slow, down, wrong and back again', async () => {
    const server = await startServer(serveFiles({ '/': specWith('first') }))
    const { project, log, readIndex } = await startDev(makeProject(), {
      input: { url: server.url, poll: 20 },
    })
    await waitUntil(() => expect(server.requests.length).toBeGreaterThan(3))
    expect(server.requests.slice(1).every(({ headers }) => headers['if-none-match'])).toBe(true)
    expect(log).toHaveLength(1)

    for (const handler of [neverRespond, dropConnection]) {
      const seen = server.requests.length
      server.handler = handler
      await waitUntil(() => expect(server.requests.length).toBeGreaterThan(seen + 1))
      expect(project.failures).toEqual([])
    }
    expect(log.slice(1)).toEqual([
      expect.stringMatching(/timed out.*Using the cached copy.*stale-copy/),
    ])

    server.handler = respondWith(200, '<html>Starting</html>')
    await waitUntil(() => expect(project.failures[0]?.message).toMatch(/HTML page/))
    expect(readIndex()).toContain('first')

    server.handler = serveFiles({ '/': specWith('second') })
    await waitUntil(() => expect(log.at(-1)).toBe('api: added second; removed first'))
    expect(project.failures).toEqual([])
    expect(readIndex()).toContain('second')
  })

  test('it starts from the remote cache when the server is down', async () => {
    const server = await startServer(serveFiles({ '/': specWith('first') }))
    const root = makeProject()
    await generateIn(root, { input: server.url, output: 'generated/api' })
    server.handler = respondWith(200, '{"detail": "Starting"}')
    await expectErrors(generateIn(root, { input: server.url }))
    server.handler = dropConnection
    // A changed option forces a new run, which has to use the remote cache.
    const { project, log, readIndex } = await startDev(root, { input: server.url, banner: 'Anew' })
    expect(project.failures).toEqual([])
    expect(readIndex()).toMatch(/Anew.*first/s)
    expect(log[0]).toMatch(/Using the cached copy/)
  })

  test('with nothing cached it reports the error, serves the other APIs, and recovers', async () => {
    const server = await startServer(dropConnection)
    const root = makeProject({ 'openapi.json': specWith('local') })
    const { project, readIndex } = await startDev(root, [
      {},
      { name: 'far', input: { url: server.url, poll: 20 } },
    ])
    expect(project.failures).toHaveLength(1)
    expect(project.resolve('virtual:api')).toBe(join(root, 'generated/api/index.js'))
    server.handler = serveFiles({ '/': specWith('back') })
    await waitUntil(() => expect(readIndex('far')).toContain('back'))
  })

  test('it polls by date where there is no ETag', async () => {
    const date = new Date(0).toUTCString()
    const server = await startServer((_, response) =>
      sendJson(response.setHeader('last-modified', date), specWith('a')),
    )
    await startDev(makeProject(), { input: { url: server.url, poll: 20 } })
    await waitUntil(() => expect(server.requests[1]?.headers['if-modified-since']).toBe(date))
  })
})

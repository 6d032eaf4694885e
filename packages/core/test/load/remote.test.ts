import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterEach, describe, expect, test, vi } from 'vitest'
import type { Options } from '../../src/config/options.ts'
import { resolveConfig } from '../../src/config/resolve.ts'
import { PATIENCE } from '../../src/load/remote/index.ts'
import { Project } from '../../src/plugin/project.ts'
import { hashContent } from '../../src/utils/hash.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, expectErrors, generateIn } from '../support/generate.ts'
import { type Handler, sendJson, startServer } from '../support/server.ts'

Object.assign(PATIENCE, { timeoutMs: 1000, briefTimeoutMs: 500, backoffMs: [5, 10] })

const specWith = (operationId: string, parts = {}) =>
  createDocument({ paths: { '/mugs': { get: { operationId } } }, ...parts })
const withSchema = ($ref: string) =>
  specWith('listMugs', { components: { schemas: { Mug: { $ref } } } })

const serving =
  (files: Record<string, object>): Handler =>
  ({ url, headers }, response) => {
    const file = files[url.replace(/\?.*/, '')]
    if (!file) return response.writeHead(404).end()
    const etag = `"${hashContent(JSON.stringify(file))}"`
    if (headers['if-none-match'] === etag) return response.writeHead(304).end()
    sendJson(response.setHeader('etag', etag), file)
  }
const down: Handler = (_, response) => response.destroy()
const silent: Handler = () => {}
const answering =
  (status: number, body = ''): Handler =>
  (_, response) =>
    response.writeHead(status).end(body)

describe('in a build', () => {
  test('a relative or missing server is on the origin of the spec', async () => {
    const server = await startServer(
      serving({
        '/a.json': specWith('a'),
        '/docs/b': specWith('b', { servers: [{ url: '/v2' }] }),
      }),
    )
    const bare = await generateIn(makeProject(), { input: `${server.url}/a.json` })
    expect((await bare.load()).a.url()).toBe(`${server.url}/mugs`)
    const relative = await generateIn(makeProject(), { input: { url: `${server.url}/docs/b` } })
    expect((await relative.load()).b.url()).toBe(`${server.url}/v2/mugs`)
  })

  test('a server that recovers is tried again', async () => {
    const answers = [down, answering(503), serving({ '/': specWith('listMugs') })]
    const server = await startServer((...args) => answers.shift()?.(...args))
    expect((await generateIn(makeProject(), { input: server.url })).read('index.js')).toContain(
      'listMugs',
    )
  })

  test.each([
    ['down', down, /could not be fetched: other side closed/, 3],
    ['slow', silent, /silent for 1 s/, 3],
    ['stalled', ((_, response) => response.write('{')) as Handler, /silent for 1 s/, 3],
    ['failing', answering(500), /answered 500/, 3],
    ['protected', answering(401), /answered 401/, 1],
    ['a login page', answering(200, '<html>Sign in</html>'), /HTML page/, 1],
    [
      'in a loop',
      ((_, response) => response.writeHead(302, { location: '/' }).end()) as Handler,
      /without end/,
      11,
    ],
  ])(
    'it fails with the cause when the server is %s, whatever the copy',
    async (_, handler, message, requests) => {
      const server = await startServer(serving({ '/': specWith('listMugs') }))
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

  test('each build asks again, and gets what changed in a file that the spec refers to', async () => {
    const files = { '/v1/spec': withSchema('mug.json'), '/v1/mug.json': { const: 1 } }
    const server = await startServer(serving(files))
    const project = new Project(resolveConfig({ input: `${server.url}/v1/spec` }, makeProject()))
    await project.generate()
    files['/v1/mug.json'] = { const: 2 }
    expect((await project.generate())[0].files.at(-1)?.content).toContain('Mug = 2')
  })
})

describe('secrets', () => {
  test("headers go to the spec's own origin alone, through references and redirects", async () => {
    const other = await startServer(serving({ '/glaze': { const: 1 }, '/moved': { const: 2 } }))
    const schemas = { A: { $ref: 'own' }, B: { $ref: `${other.url}/glaze` }, C: { $ref: 'away' } }
    const files = serving({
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

  test('a login in the URL becomes a header, and no message shows a secret', async () => {
    const server = await startServer(answering(403))
    const input = `${server.url.replace('//', '//ada:se%3Acret@')}/spec?token=secret`
    const faults = await expectErrors(generateIn(makeProject(), { input }))
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('ada:se:cret')}`)
    const badHeader = await expectErrors(
      generateIn(makeProject(), { input: { url: server.url, headers: { a: 'secret\nb' } } }),
    )
    expect(badHeader[0].message).toContain('input.headers.a')
    expect(JSON.stringify([faults, badHeader])).not.toContain('cret')
  })

  test('a remote spec cannot reach a local file, by reference or by redirect', async () => {
    const root = makeProject({ 'local.json': { const: 'secret' } })
    const local = pathToFileURL(join(root, 'local.json')).href
    const server = await startServer(serving({ '/': withSchema(local) }))
    expect((await expectErrors(generateIn(root, { input: server.url })))[0].message).toMatch(
      /may not refer to a local file/,
    )
    server.handler = (_, response) => response.writeHead(302, { location: local }).end()
    expect((await expectErrors(generateIn(root, { input: server.url })))[0].message).toMatch(
      /no web address/,
    )
  })

  test('a local spec may refer to a URL', async () => {
    const server = await startServer(serving({ '/Mug.json': { const: 7 } }))
    const { read } = await generateIn(
      makeProject({ 'openapi.json': withSchema(`${server.url}/Mug.json`) }),
    )
    expect(read('index.d.ts')).toContain('Mug = 7')
  })
})

describe('in dev', () => {
  const projects: Project[] = []
  afterEach(() => Promise.all(projects.splice(0).map((project) => project.close())))

  async function serve(root: string, options: Options | Options[]) {
    const log: string[] = []
    const write = (line: string) => void log.push(line)
    const project = new Project(resolveConfig(options, root), {
      info: write,
      warn: write,
      error: write,
    })
    projects.push(project)
    await project.serve()
    const script = (name = 'api') => readFileSync(join(root, 'generated', name, 'index.js'), 'utf8')
    return { project, log, script }
  }
  const until = (check: () => unknown) => vi.waitFor(check, { timeout: 20_000, interval: 10 })

  test('it follows a server that is slow, down, wrong and back again', async () => {
    const server = await startServer(serving({ '/': specWith('first') }))
    const { project, log, script } = await serve(makeProject(), {
      input: { url: server.url, poll: 20 },
    })
    await until(() => expect(server.requests.length).toBeGreaterThan(3))
    expect(server.requests.slice(1).every(({ headers }) => headers['if-none-match'])).toBe(true)
    expect(log).toHaveLength(1)

    for (const handler of [silent, down]) {
      const seen = server.requests.length
      server.handler = handler
      await until(() => expect(server.requests.length).toBeGreaterThan(seen + 1))
      expect(project.failures).toEqual([])
    }
    expect(log.slice(1)).toEqual([expect.stringMatching(/silent.*last copy is used.*stale-copy/)])

    server.handler = answering(200, '<html>Starting</html>')
    await until(() => expect(project.failures[0]?.message).toMatch(/HTML page/))
    expect(script()).toContain('first')

    server.handler = serving({ '/': specWith('second') })
    await until(() => expect(log.at(-1)).toBe('api: added second; removed first'))
    expect(project.failures).toEqual([])
    expect(script()).toContain('second')
  })

  test('it starts from the last good copy when the server is down', async () => {
    const server = await startServer(serving({ '/': specWith('first') }))
    const root = makeProject()
    await generateIn(root, { input: server.url, output: 'generated/api' })
    server.handler = answering(200, '{"detail": "Starting"}')
    await expectErrors(generateIn(root, { input: server.url }))
    server.handler = down
    // Another option, so that the output has to be made from the copy.
    const { project, log, script } = await serve(root, { input: server.url, banner: 'Anew' })
    expect(project.failures).toEqual([])
    expect(script()).toMatch(/Anew.*first/s)
    expect(log[0]).toMatch(/last copy is used/)
  })

  test('with no copy it reports the fault, serves the other APIs, and recovers', async () => {
    const server = await startServer(down)
    const root = makeProject({ 'openapi.json': specWith('local') })
    const { project, script } = await serve(root, [
      {},
      { name: 'far', input: { url: server.url, poll: 20 } },
    ])
    expect(project.failures).toHaveLength(1)
    expect(project.resolve('virtual:api')).toBe(join(root, 'generated/api/index.js'))
    server.handler = serving({ '/': specWith('back') })
    await until(() => expect(script('far')).toContain('back'))
  })

  test('it polls by date where there is no ETag', async () => {
    const date = new Date(0).toUTCString()
    const server = await startServer((_, response) =>
      sendJson(response.setHeader('last-modified', date), specWith('a')),
    )
    await serve(makeProject(), { input: { url: server.url, poll: 20 } })
    await until(() => expect(server.requests[1]?.headers['if-modified-since']).toBe(date))
  })
})

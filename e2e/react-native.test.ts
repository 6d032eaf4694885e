import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { beforeAll, beforeEach, describe, expect, inject, onTestFinished, test } from 'vitest'
import { sendJson, startServer } from '../packages/core/test/support/server.ts'
import { startDevice } from './native/device.ts'
import { writeDocFiles } from './native/docs.ts'
import { run } from './support/commands.ts'

const TEMPLATE = 'expo-template-blank-typescript@57.0.28'

/** Arguments of `env`. Headless stops the download of DevTools, and `CI` would stop Metro's watcher. */
const EXPO = [
  ...['-u', 'CI', 'EXPO_OFFLINE=1', 'EXPO_NO_TELEMETRY=1', 'EXPO_UNSTABLE_HEADLESS=1'],
  `TMPDIR=${inject('scratch')}`,
  'node_modules/.bin/expo',
]

const root = mkdtempSync(join(inject('scratch'), 'expo-'))
const specPath = join(root, 'openapi.yaml')
const expo = (command: string) => run(root, 'env', ...EXPO, ...command.split(' '))

beforeAll(async () => {
  const [{ filename }] = JSON.parse(await run(root, 'npm', 'pack', '--json', '--silent', TEMPLATE))
  await run(root, 'tar', '-xzf', filename, '--strip-components=1')
  cpSync(new URL('projects/expo', import.meta.url), root, { recursive: true })
  writeDocFiles(root, 'react-native')
  const packages = [inject('tarball'), '@tanstack/react-query@5']
  await run(root, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
})

/** Returns a function that saves an edit of the spec, which is restored after the test. */
function editSpec() {
  const spec = readFileSync(specPath, 'utf8')
  onTestFinished(() => writeFileSync(specPath, spec))
  return (from: string, to: string) => writeFileSync(specPath, spec.replace(from, to))
}

/** Expo takes port 0 to mean 8081, so this asks the system for a port first. */
async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

test('expo export generates first and compiles to Hermes bytecode, and tsc passes', async () => {
  await expo('export --platform android')
  const folder = join(root, 'dist/_expo/static/js/android')
  const [file] = readdirSync(folder)
  expect(file).toMatch(/\.hbc$/)
  expect(readFileSync(join(folder, file), 'latin1')).toContain('/gusts')
  expect(await run(root, 'tsc')).toBe('')
})

test('a broken spec fails expo export, although the last output is there', async () => {
  editSpec()('schemas/Kite"', 'schemas/Kyte"')
  await expect(expo('export --platform android')).rejects.toThrow(/openapi\.yaml:\d+.*Kyte/s)
})

test('expo start survives a broken spec, and serves each edit of it', async () => {
  const saveSpec = editSpec()
  saveSpec('schemas/Kite"', 'schemas/Kyte"')
  rmSync(join(root, 'generated'), { recursive: true, force: true })
  const port = await findFreePort()
  const child = spawn('env', [...EXPO, 'start', '--localhost', '--port', `${port}`], {
    cwd: root,
    stdio: 'ignore',
  })
  const exited = once(child, 'exit')
  onTestFinished(async () => {
    child.kill()
    await exited
  })
  // A small entry, because React Native itself would take a minute more to compile.
  const url = `http://127.0.0.1:${port}/upload.bundle?platform=android&dev=true`
  const pollBundle = () =>
    expect.poll(async () => (await fetch(url)).text(), { timeout: 90_000, interval: 500 })

  await pollBundle().toContain('Kyte')
  saveSpec('/gusts', '/breezes')
  await pollBundle().toContain('/breezes')
  saveSpec('/gusts', '/storms')
  await pollBundle().toContain('/storms')
})

describe('with the polyfills', async () => {
  const server = await startServer()
  const FILES = { 'file:///a/1.jpg': 'first', 'content://media/2': 'second' }
  let bundle: string

  beforeAll(async () => {
    await expo(
      'export:embed --platform ios --entry-file polyfills.js --bundle-output polyfills.bundle ' +
        '--dev false --minify false',
    )
    bundle = readFileSync(join(root, 'polyfills.bundle'), 'utf8')
  })

  const respond = (type: string, body: string) => {
    server.handler = (_, response) => response.writeHead(200, { 'content-type': type }).end(body)
  }

  /** The fields of the last request, as Node's own multipart parser reads them. */
  async function readFields() {
    const { bytes, headers } = server.requests.at(-1) as (typeof server.requests)[number]
    const init = { headers: { 'content-type': `${headers['content-type']}` } }
    const entries = [...(await new Response(bytes, init).formData())]
    const describeField = async (value: string | File) =>
      typeof value === 'string' ? value : `${value.name} ${value.type} ${await value.text()}`
    return Promise.all(entries.map(async ([name, value]) => [name, await describeField(value)]))
  }

  async function collect(items: AsyncIterable<unknown>) {
    const all = []
    for await (const item of items) all.push(item)
    return all
  }

  describe.each([
    ['React Native', false],
    ['Expo', true],
  ])('of %s', { timeout: 30_000 }, (_, isExpo) => {
    let globals: ReturnType<typeof startDevice>
    let app: typeof globals.app

    beforeEach(() => {
      globals = startDevice(bundle, isExpo, FILES)
      app = globals.app
      app.client.configure({ baseUrl: server.url, auth: { token: 'secret' }, timeout: 60_000 })
      server.requests.length = 0
      server.handler = (_, response) => response.writeHead(204).end()
    })

    test('reads JSON and strings as UTF-8, and sends JSON with its token', async () => {
      expect([globals.crypto, globals.AbortSignal.timeout]).toEqual([undefined, undefined])
      await app.createKite({ body: { name: '凧' } })
      expect(server.requests).toMatchObject([
        { url: '/kites', body: '{"name":"凧"}', headers: { authorization: 'Bearer secret' } },
      ])
      respond('application/json', '[{"id":1,"name":"凧"}]')
      expect(await app.listKites()).toEqual([{ id: 1, name: '凧' }])
      respond('application/json', '"Volé"')
      expect(await app.getMotto()).toBe('Volé')
    })

    test('tells an error status, a timeout and an abort apart', async () => {
      server.handler = (_, response) => sendJson(response, { message: 'No wind' }, 409)
      const { error } = await app.listKites.safe()
      expect(error).toBeInstanceOf(app.ApiError)
      expect(error.message).toBe('listKites failed: 409 No wind')

      const controller = new globals.AbortController()
      server.handler = () => controller.abort()
      const aborted = app.listKites({}, { signal: controller.signal })
      await expect(aborted).rejects.toThrow(/abort/i)
      await expect(aborted).rejects.not.toBeInstanceOf(app.ApiError)

      app.client.configure({ timeout: 50 })
      await expect(app.listKites()).rejects.toMatchObject({ kind: 'timeout' })
    })

    test('uploads files by URI, beside an object that stays JSON', async () => {
      const source = { uri: 'file:///a/1.jpg' }
      const extras = [{ uri: 'content://media/2', name: 'b.png', type: 'image/png' }]
      await app.addPhoto({ body: { source, photo: { ...source, type: 'image' }, extras } })
      expect(await readFields()).toEqual([
        ['source', '{"uri":"file:///a/1.jpg"}'],
        ['photo', '1.jpg application/octet-stream first'],
        ['extras', 'b.png image/png second'],
      ])
      expect(server.requests[0].body).toContain('content-type: application/json')
    })

    test('an upload survives a key in the query and a retry', async () => {
      app.client.configure({ auth: { key: 'k' } })
      app.client.use(app.retry({ methods: ['POST'], delay: 0 }))
      server.handler = (_, response) => response.writeHead(server.requests[1] ? 204 : 503).end()
      await app.uploadPhoto('file:///a/1.jpg')
      expect(server.requests.map(({ url }) => url)).toEqual(['/photos?key=k', '/photos?key=k'])
      expect(await readFields()).toContainEqual(['photo', 'delta.jpg image/jpeg first'])
    })

    test('uploads a file as the whole body, also with progress', async () => {
      const body = { uri: 'file:///a/1.jpg', type: 'image/jpeg' }
      const reports: unknown[] = []
      await app.putPlan({ body })
      await app.putPlan({ body }, app.withProgress(reports.push.bind(reports)))
      const sent = { body: 'first', headers: { 'content-type': 'image/jpeg' } }
      expect(server.requests).toMatchObject([sent, sent])
      expect(reports).toEqual([{ loaded: 5, total: 5 }])
    })

    test('uploads a File, but not beside a URI or inside JSON', async () => {
      const photo = new globals.File(['é'], 'c.txt', { type: 'text/plain' })
      await app.addPhoto({ body: { photo } })
      expect(await readFields()).toEqual([['photo', 'c.txt text/plain é']])
      const mixed = app.addPhoto({ body: { photo, extras: [{ uri: 'file:///a/1.jpg' }] } })
      await expect(mixed).rejects.toThrow('pass all files one way')
      await expect(app.createKite({ body: { name: photo } })).rejects.toThrow('is binary data')
    })

    test('a file that is missing fails the upload', async () => {
      await expect(app.uploadPhoto('file:///gone.jpg')).rejects.toMatchObject({ kind: 'network' })
      expect(server.requests).toEqual([])
    })

    test('follows relative links to the next page', async () => {
      const links = ['?page=2', '/kites?page=3', 'kites?page=4']
      server.handler = (_, response) => {
        const link = links.shift()
        if (link) response.setHeader('link', `<${link}>; rel="next"`)
        sendJson(response, [{ id: links.length }])
      }
      await collect(app.listKitesPages())
      const urls = ['/kites', '/kites?page=2', '/kites?page=3', '/kites?page=4']
      expect(server.requests.map(({ url }) => url)).toEqual(urls)
    })

    test('reads every item of a stream', async () => {
      respond('text/event-stream', 'data: é\n\ndata: b\n\n')
      expect(await collect(app.watchGustsStream())).toEqual(['é', 'b'])
    })

    test.runIf(isExpo)('yields an item before the stream ends, and closes it', async () => {
      let closed: Promise<unknown> | undefined
      server.handler = (_, response) => {
        closed = once(response, 'close')
        response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: a\n\n')
      }
      const stream = app.watchGustsStream()
      expect((await stream.next()).value).toBe('a')
      await stream.return()
      await closed
    })

    test('downloads a file under its name', async () => {
      server.handler = (_, response) =>
        response
          .setHeader('content-disposition', "attachment; filename*=UTF-8''%C3%A9.txt")
          .end('a')
      expect(await app.download(app.getMotto)).toMatchObject({ name: 'é.txt', size: 1 })
    })

    test('serves mocks', async () => {
      app.client.configure({ fetch: app.mockFetch })
      expect((await app.listKites())[0]).toHaveProperty('name')
      expect(await collect(app.watchGustsStream())).toHaveLength(5)
      expect(await app.uploadPhoto('file:///a/1.jpg')).toBeNull()
    })
  })
})

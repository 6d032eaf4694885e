import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '@openapi-hooks/browser'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { OFFLINE, serveNext } from '../packages/next/test/support/next.ts'
import { readOverlay } from '../packages/next/test/support/overlay.ts'
import { findFreePort } from './backends/support/server.ts'
import { startApi } from './next/api.ts'
import { run, serve } from './support/commands.ts'
import { installProject, resetToClone } from './support/install.ts'

function clientBundleOf(root: string) {
  const folder = join(root, '.next/static')
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n')
}

const api = await startApi()

beforeAll(() => {
  for (const [name, value] of Object.entries(OFFLINE)) vi.stubEnv(name, value)
  vi.stubEnv('API_URL', api.url)
  vi.stubEnv('HOSTNAME', '127.0.0.1')
})
beforeEach(api.reset)
afterAll(api.close)

const KITE = { method: 'POST', length: '14', body: '{"name":"Box"}' }
const POLL = { timeout: 120_000 }

/** The setups of projects/next/writes.ts, and the status of a first attempt that they repeat. */
const SETUPS = [
  { setup: 'plain' },
  { setup: 'headerKey', key: 'secret' },
  { setup: 'queryKey', key: 'secret' },
  { setup: 'retry', failure: 503 },
  { setup: 'refreshAuth', failure: 401 },
  { setup: 'clone' },
  { setup: 'newUrl' },
  { setup: 'ownFetch' },
]

describe.each([
  { version: 16, builds: { Turbopack: [], webpack: ['--webpack'] } },
  { version: 15, builds: { Turbopack: ['--turbopack'], webpack: [] } },
])('Next $version', ({ version, builds }) => {
  let root: string
  beforeAll(async () => {
    root = await installProject('next', 'pnpm')
    await run(root, 'pnpm', 'add', '--prefer-offline', `next@${version}`)
  })

  describe.each(Object.entries(builds))('built from a clean clone with %s', (_, flags) => {
    let output: string
    let url: string
    const get = async (path: string) => (await fetch(url + path)).text()

    async function write(place: string, query: Record<string, string>) {
      api.reset()
      const target = `${url}/write/${place}?${new URLSearchParams(query)}`
      return (await fetch(target, { method: 'POST' })).json()
    }

    beforeAll(async () => {
      await resetToClone(root)
      expect(readdirSync(root)).not.toContain('generated')
      output = await run(root, 'next', 'build', ...flags)
      // The standalone server takes port 0 for no port at all.
      vi.stubEnv('PORT', String(await findFreePort()))
      const server = await serve(root, 'node', '.next/standalone/server.js')
      url = `${server.url}/shop`
      // A page comes first, since Next memoizes nothing if a route handler is first to use `fetch`.
      await vi.waitFor(() => get(''), POLL)
      return server.stop
    })

    test('generates once, and the browser gets only the operations it uses', async () => {
      expect(output.match(/\[openapi-hooks\].*/g)).toEqual([
        '[openapi-hooks] api: 5 operations in generated/api',
      ])
      expect(output).not.toContain('<w>')
      expect(await run(root, 'git', 'ls-files', '--others', '--exclude-standard')).toBe('')
      expect(readdirSync(join(root, '.next/standalone'))).not.toContain('generated')

      const bundle = clientBundleOf(root)
      expect(bundle.includes('listKites')).toBe(true)
      expect(bundle.match(/createKite|listRepairs|workshop/g)).toBeNull()
    })

    test('renders with both routers', async () => {
      expect(await get('')).toContain('<p>Delta</p>')
      expect(await get('/classic')).toContain('<p>Delta</p>')
    })

    test('the proxy keeps the length of a body, and adds no body', async () => {
      const proxied = await fetch(`${url}/api/kites`, { method: 'POST', body: 'Box' })
      expect(await proxied.json()).toEqual([{ id: 1, name: 'Box' }])
      expect(proxied.headers.get('location')).toBe('/shop/api/kites/1')
      await fetch(`${url}/api/photos`, { method: 'DELETE' })
      expect(api.requests.map(({ length }) => length)).toEqual(['3', undefined])
    })

    describe.each(['node', 'edge', 'middleware'])('a write from /write/%s', (place) => {
      // The edge runtime streams the body of every Request that the app passes to `fetch`.
      const setups = SETUPS.filter(({ setup }) => place === 'node' || setup !== 'ownFetch')

      test.each(setups)('has a length and follows redirects: $setup', async (each) => {
        const { setup, key, failure } = each
        const prefix = failure ? `/once/${failure}` : '/moved/307/moved/308'
        expect(await write(place, { setup, prefix })).toEqual([{ id: 1, name: KITE.body }])
        expect(api.requests).toEqual(Array(failure ? 2 : 3).fill({ ...KITE, key }))

        await write(place, { setup, prefix: '/moved/307', type: 'multipart' })
        const [, { body = '', length } = {}] = api.requests
        expect(body).toContain('filename="sky.txt"')
        expect(length).toBe(`${body.length}`)
      })
    })

    test.each(SETUPS)('a streamed body is sent before it ends: $setup', async ({ setup }) => {
      expect(await write('node', { setup, prefix: '/live', type: 'stream' })).toBe('wind')
    })

    test('a Server Component and a server action write with a length', async () => {
      const path = '/write/page?prefix=/moved/307'
      const html = await get(path)
      expect(api.requests).toEqual([KITE, KITE])

      // This is how a browser without JavaScript submits the form.
      const body = new FormData()
      for (const [, name, value = ''] of html.matchAll(
        /name="(\$ACTION[^"]*)"(?: value="(.*?)")?/g,
      )) {
        body.set(name, value.replaceAll('&quot;', '"'))
      }
      api.reset()
      const response = await fetch(url + path, { method: 'POST', body, redirect: 'manual' })
      expect(response.status).toBe(303)
      expect(api.requests).toEqual([KITE, KITE])
    })

    test.each([
      ['retry', 503],
      ['refreshAuth', 401],
      ['own', 500],
    ])('only first attempts are memoized with %s', async (setup, status) => {
      expect(await get(`/read?setup=${setup}&prefix=`)).toContain('<p>fine,fine</p>')
      expect(api.requests).toHaveLength(1)

      // Both calls get the memoized failure, and then each reaches the server.
      api.reset()
      expect(await get(`/read?setup=${setup}&prefix=/once/${status}`)).toContain('<p>fine,fine</p>')
      expect(api.requests).toHaveLength(3)
    })
  })

  // The tests of examples/next-app do this with Next 16.
  test.runIf(version === 15).each(Object.entries(builds))(
    'the overlay shows a broken spec and a renamed operation with %s',
    { timeout: 600_000 },
    async (_, flags) => {
      await resetToClone(root)
      const file = join(root, 'openapi.yaml')
      const spec = readFileSync(file, 'utf8')
      onTestFinished(() => writeFileSync(file, spec))
      const broken = spec.replace('schemas/Kite"', 'schemas/Kate"')
      writeFileSync(file, broken)
      const next = await serveNext(root, ['dev', ...flags])
      onTestFinished(next.stop)
      const browser = await launchChromium()
      onTestFinished(() => browser.close())
      const page = await browser.newPage()
      await page.goto(`${next.url}/shop`, POLL)

      for (const [text, error] of [
        [broken, /openapi\.yaml:15:\d+/],
        [spec.replace('listKites', 'findKites'), /listKites/i],
      ] as const) {
        writeFileSync(file, text)
        await expect.poll(() => readOverlay(page), POLL).toMatch(error)
        writeFileSync(file, spec)
        await expect.poll(() => readOverlay(page).catch(String), POLL).toBe('')
        await page.getByText('Delta').waitFor(POLL)
      }
      expect(await (await fetch(`${next.url}/shop/classic`)).text()).toContain('<p>Delta</p>')
    },
  )
})

import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { OFFLINE } from '../packages/next/test/support/next.ts'
import { run, serve } from './support/commands.ts'
import { installProject, resetToClone } from './support/install.ts'

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return (server.address() as AddressInfo).port
}

/** The standalone server takes port 0 for no port at all. */
async function freePort() {
  const server = createServer()
  const port = await listen(server)
  await once(server.close(), 'close')
  return port
}

function clientBundleOf(root: string) {
  const folder = join(root, '.next/static')
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n')
}

const api = createServer(async (request, response) => {
  const name = (await text(request)) || 'Delta'
  response.setHeader('location', '/kites/1')
  response.setHeader('content-type', 'application/json').end(JSON.stringify([{ id: 1, name }]))
})

beforeAll(async () => {
  for (const [name, value] of Object.entries(OFFLINE)) vi.stubEnv(name, value)
  vi.stubEnv('API_URL', `http://127.0.0.1:${await listen(api)}`)
  vi.stubEnv('HOSTNAME', '127.0.0.1')
})
afterAll(() => api.close().closeAllConnections())

describe.each([
  { version: 16, builds: { Turbopack: [], webpack: ['--webpack'] } },
  { version: 15, builds: { Turbopack: ['--turbopack'], webpack: [] } },
])('Next $version', ({ version, builds }) => {
  let root: string
  beforeAll(async () => {
    root = await installProject('next', 'pnpm')
    await run(root, 'pnpm', 'add', '--prefer-offline', `next@${version}`)
  })

  test.each(Object.entries(builds))(
    'builds a clean clone with %s, and the browser gets only the operations it uses',
    { timeout: 600_000 },
    async (_, flags) => {
      await resetToClone(root)
      expect(readdirSync(root)).not.toContain('generated')
      const output = await run(root, 'next', 'build', ...flags)
      expect(output.match(/\[openapi-hooks\].*/g)).toEqual([
        '[openapi-hooks] api: 3 operations in generated/api',
      ])
      expect(output).not.toContain('<w>')
      expect(await run(root, 'git', 'ls-files', '--others', '--exclude-standard')).toBe('')

      const bundle = clientBundleOf(root)
      expect(bundle.includes('listKites')).toBe(true)
      expect(bundle.match(/createKite|listRepairs|workshop/g)).toBeNull()

      vi.stubEnv('PORT', String(await freePort()))
      const { url, stop } = await serve(root, 'node', '.next/standalone/server.js')
      onTestFinished(stop)
      const get = async (path: string) => (await fetch(`${url}/shop${path}`)).text()
      await expect.poll(() => get(''), { timeout: 60_000 }).toContain('<p>Delta</p>')
      expect(await get('/classic')).toContain('<p>Delta</p>')
      const proxied = await fetch(`${url}/shop/api/kites`, { method: 'POST', body: 'Box' })
      expect(await proxied.json()).toEqual([{ id: 1, name: 'Box' }])
      expect(proxied.headers.get('location')).toBe('/shop/api/kites/1')
      expect(readdirSync(join(root, '.next/standalone'))).not.toContain('generated')
    },
  )
})

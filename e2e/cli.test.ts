import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { launchChromium } from '../examples/browser/index.ts'
import { OFFLINE } from '../packages/next/test/support/next.ts'
import { run, serve } from './support/commands.ts'
import { installProject, resetToClone } from './support/install.ts'

const SPEC = readFileSync(new URL('projects/vite-react/openapi.yaml', import.meta.url), 'utf8')

const COMPONENT = `'use client'
import { useListKites } from 'virtual:api'

export default function Kites() {
  return <output>{useListKites({ query: { limit: 5 } }).data?.[0]?.name}</output>
}
`

/** It serves its spec where springdoc does. */
const backend = createServer(({ url = '' }, response) => {
  response.setHeader('access-control-allow-origin', '*')
  if (url === '/v3/api-docs') response.end(SPEC)
  else if (!url.startsWith('/api/kites')) response.writeHead(404).end()
  else response.setHeader('content-type', 'application/json').end('[{ "id": 1, "name": "Delta" }]')
})
await once(backend.listen(0, '127.0.0.1'), 'listening')
const ADDRESS = `127.0.0.1:${(backend.address() as AddressInfo).port}`
const browser = await launchChromium()

afterAll(async () => {
  backend.close().closeAllConnections()
  await browser.close()
})

async function expectKitesFrom(root: string, ...command: [string, ...string[]]) {
  const { url, stop } = await serve(root, ...command)
  onTestFinished(stop)
  const page = await browser.newPage()
  await vi.waitFor(() => page.goto(url), { timeout: 60_000 })
  await expect.poll(() => page.locator('output').textContent(), { timeout: 30_000 }).toBe('Delta')
}

describe('in a fresh Vite project', () => {
  let root: string
  const cli = (...args: string[]) => run(root, 'openapi-hooks', ...args)
  beforeAll(async () => {
    root = await installProject('fresh-vite', 'npm')
    await cli('init', '--input', ADDRESS)
    writeFileSync(join(root, 'src/App.tsx'), COMPONENT)
  })

  test('`init` leads to a working hook, also on a clean clone', async () => {
    await resetToClone(root)
    await run(root, 'npm', 'run', 'build')
    await expectKitesFrom(root, 'vite', 'preview', '--host', '127.0.0.1')
  })

  test('each other command runs', async () => {
    expect(await cli('generate', '--check')).toContain('is up to date')
    expect(await cli('validate')).toContain('The spec is valid.')
    expect(await cli('inspect')).toContain('useListKites')
    expect(await cli('usage')).toContain('src/App.tsx:5:19')
    expect(await cli('completions', 'fish')).toContain('complete -c openapi-hooks')

    writeFileSync(join(root, 'new.yaml'), SPEC.replace('name: limit', 'name: size'))
    const diff = cli('diff', `http://${ADDRESS}/v3/api-docs`, 'new.yaml', '--usage')
    await expect(diff).rejects.toThrow('query.limit: was removed\n      src/App.tsx:5')
  })
})

test('in a fresh Next project, `init` leads to a working hook', { timeout: 600_000 }, async () => {
  const root = await installProject('fresh-next', 'pnpm')
  writeFileSync(join(root, 'kites.yaml'), SPEC)
  await run(root, 'openapi-hooks', 'init', '--base-url', `http://${ADDRESS}/api`)
  writeFileSync(join(root, 'app/page.tsx'), COMPONENT)
  await resetToClone(root)
  for (const [name, value] of Object.entries(OFFLINE)) vi.stubEnv(name, value)
  await run(root, 'next', 'build')
  await expectKitesFrom(root, 'next', 'start', '--hostname', '127.0.0.1', '--port', '0')
})

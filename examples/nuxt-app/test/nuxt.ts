import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { launchChromium } from '@openapi-hooks/browser'
import { afterAll, onTestFinished, vi } from 'vitest'

const APP = fileURLToPath(new URL('..', import.meta.url))
const PARTS = [
  'app.vue',
  'formats',
  'nuxt.config.ts',
  'openapi.yaml',
  'package.json',
  'pages',
  'plugins',
  'server',
  'tsconfig.json',
]

export const NUXT = join(APP, 'node_modules/nuxt/bin/nuxt.mjs')

// Tests edit the spec in a copy of the app. The copy is nested to share node_modules.
mkdirSync(join(APP, '.tmp'), { recursive: true })
export const root = mkdtempSync(join(APP, '.tmp/app-'))
for (const part of PARTS) cpSync(join(APP, part), join(root, part), { recursive: true })

const browser = await launchChromium()
afterAll(async () => {
  await browser.close()
  rmSync(root, { recursive: true, force: true, maxRetries: 5 })
})

/** Runs Node without the test runner's environment variables, as a terminal would. */
export function runNode(args: string[], variables: Record<string, string> = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|TEST$)/.test(name),
  )
  const env = { ...Object.fromEntries(inherited), NUXT_TELEMETRY_DISABLED: '1', ...variables }
  const child = spawn(process.execPath, args, { cwd: root, env })
  const exitCode = once(child, 'close').then(([code]) => code)
  let text = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (text += chunk))
  return { exitCode, output: () => text, child }
}

/** Starts a server on a free loopback port, until the test ends. */
export async function serve(args: string[], variables?: Record<string, string>) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')

  const { child, exitCode, output } = runNode(args, {
    HOST: '127.0.0.1',
    PORT: String(port),
    ...variables,
  })
  onTestFinished(async () => {
    child.kill()
    await exitCode
  })
  const url = `http://127.0.0.1:${port}`
  const answer = async () => {
    if (!(await fetch(url).catch(() => undefined))?.ok) throw new Error(`No answer:\n${output()}`)
  }
  await vi.waitFor(answer, { timeout: 90_000, interval: 500 })
  return { url, output }
}

/** Resolves once the page has hydrated. */
export async function open(url: string) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const calls: string[] = []
  const problems: string[] = []
  page.on('request', (request) => {
    const { pathname, search } = new URL(request.url())
    if (request.resourceType() === 'fetch' && !pathname.startsWith('/_nuxt'))
      calls.push(`${request.method()} ${pathname}${search}`)
  })
  page.on('pageerror', ({ message }) => problems.push(message))
  page.on(
    'console',
    (line) => /mismatch|\[nuxt\] \[|\[Vue warn/i.test(line.text()) && problems.push(line.text()),
  )
  await page.goto(url)
  await page.waitForFunction('window.useNuxtApp?.().isHydrating === false', undefined, {
    timeout: 120_000,
  })
  return { page, calls, problems, names: () => page.locator('li').allTextContents() }
}

import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { launchChromium } from '@openapi-hooks/browser'
import { afterAll, beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest'
import { OFFLINE, serveNext } from '../packages/next/test/support/next.ts'
import { startApi } from './next/api.ts'
import { CHECKOUT, run } from './support/commands.ts'

const VERSION = '16.4.3'
const NPM_FLAGS = ['--no-audit', '--no-fund']
const DOCS = readFileSync(join(CHECKOUT, 'docs/next.md'), 'utf8')

const api = await startApi()
const parent = mkdtempSync(join(inject('scratch'), 'next-template-'))
const root = join(parent, 'app')
let buildOutput: string

function writeFile(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

/** Runs create-next-app with its defaults. The template is in its package, so it fetches nothing. */
async function scaffold() {
  // Its update check has no switch, but is skipped while the last result is fresh.
  const lastCheck = JSON.stringify({ latest: VERSION, lastUpdate: Date.now() })
  writeFile(join(parent, 'update-check/create-next-app-latest.json'), lastCheck)
  const variables = [`TMPDIR=${parent}`, `XDG_CONFIG_HOME=${parent}`]
  const command = ['npx', '--yes', `create-next-app@${VERSION}`, 'app']
  await run(parent, 'env', ...variables, ...command, '--yes', '--use-npm', '--skip-install')
}

/** Installs what the docs say, with the tarball in place of the package's name. */
async function installAsDocumented() {
  const [, line = ''] = /^npm install (.*)/m.exec(DOCS) ?? []
  const args = line
    .split(' ')
    .map((arg) => arg.replace('unplugin-openapi-hooks', inject('tarball')))
  await run(root, 'npm', 'install', ...NPM_FLAGS, ...args)
}

/** Writes each block that names its file. The template keeps its own next.config.ts. */
function writeSamples() {
  for (const [, code, name] of DOCS.matchAll(/^```tsx?\n(\/\/ (\S+)\n.*?)^```/gms)) {
    if (name !== 'next.config.ts') writeFile(join(root, name), code)
  }
}

beforeAll(async () => {
  vi.stubEnv('npm_config_update_notifier', 'false')
  await scaffold()
  await installAsDocumented()
  for (const [name, value] of Object.entries(OFFLINE)) vi.stubEnv(name, value)
  vi.stubEnv('API_URL', api.url)
  cpSync(new URL('projects/next-template', import.meta.url), root, { recursive: true })
  await run(root, 'openapi-hooks', 'init')
  // The layout and the page of the docs also replace the template's web fonts.
  writeSamples()
  buildOutput = await run(root, 'npm', 'run', 'build')
})
afterAll(api.close)

test('the template builds with `cacheComponents` and without a warning of ours', () => {
  expect(readFileSync(join(root, 'next.config.ts'), 'utf8')).toContain('cacheComponents: true')
  expect(buildOutput).not.toContain('devDependencies')
})

test('a page with `retry`, `refreshAuth` and hooks is prerendered', () => {
  const shell = readFileSync(join(root, '.next/server/app/prerendered.html'), 'utf8')
  expect(shell).toContain('<p>force-cache: Delta</p>')
  expect(shell).toContain('<p>hooks: pending, idle</p>')
  expect(shell).not.toContain('dynamic: ')
})

test('`npm run lint` has nothing to say about the generated folder', async () => {
  expect(await run(root, 'npm', 'run', 'lint')).not.toMatch(/generated|warning/)
})

// This comes last, since it removes the linter.
test('after `npm prune --omit=dev`, the server starts and the page hydrates', async () => {
  await run(root, 'npm', 'prune', '--omit=dev', '--offline', '--no-audit', '--no-fund')
  const next = await serveNext(root, ['start'])
  onTestFinished(next.stop)
  const html = await (await fetch(`${next.url}/prerendered`)).text()
  expect(html).toContain('<p>dynamic: Delta</p>')
  expect(html).toContain('<p>force-cache/always/503: 503</p>')

  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const problems: unknown[] = []
  page.on('pageerror', (error) => problems.push(error))
  page.on('request', (request) => request.url().includes('/pets') && problems.push(request.url()))
  const response = await page.goto(next.url)
  expect(await response?.text()).toContain('<li>Delta</li>')
  await page.waitForFunction(() =>
    Object.keys(document.querySelector('li') ?? {}).some((key) => key.startsWith('__reactProps')),
  )
  expect(await page.getByRole('listitem').allTextContents()).toEqual(['Delta'])
  expect(problems).toEqual([])
})

import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium, markDocument } from '@openapi-hooks/browser'
import { beforeAll, beforeEach, expect, inject, onTestFinished, test, vi } from 'vitest'
import { startServer } from '../packages/core/test/support/server.ts'
import { OFFLINE } from '../packages/next/test/support/next.ts'
import { CHECKOUT, run, serve } from './support/commands.ts'
import { writeFile } from './support/files.ts'

const PAGE = readFileSync(join(CHECKOUT, 'docs/monorepos.md'), 'utf8')
const POLL = { timeout: 60_000 }

const root = mkdtempSync(join(inject('scratch'), 'monorepo-'))
const [admin, shop] = [join(root, 'apps/admin'), join(root, 'apps/shop')]
const api = await startServer((_, response) => {
  response.setHeader('access-control-allow-origin', '*')
  response.setHeader('content-type', 'application/json').end('[{ "name": "Rex" }]')
})

function saveSpec(statuses: string) {
  const spec = readFileSync(new URL('projects/monorepo/openapi.yaml', import.meta.url), 'utf8')
  const filled = spec.replace('API_URL', api.url).replace('STATUSES', statuses)
  writeFile(root, 'packages/api/openapi.yaml', filled)
}

/** A block's paths are in a comment on its first line or, for JSON, in the line above it. */
function listDocumentedFiles() {
  const blocks = PAGE.matchAll(
    /^(?:`(\S+)`:\n\n)?```(?:tsx?|json|yaml)\n(?:(?:\/\/|#) (.*)\n)?([\s\S]*?)^```/gm,
  )
  return [...blocks].flatMap(([, above, inComment, code]) =>
    (above ?? inComment).split(', ').map((path) => ({ path, code })),
  )
}

beforeAll(async () => {
  for (const [name, value] of Object.entries(OFFLINE)) vi.stubEnv(name, value)
  cpSync(new URL('projects/monorepo/workspace', import.meta.url), root, { recursive: true })
  for (const { path, code } of listDocumentedFiles()) {
    // A catalog cannot hold a tarball, but an override can.
    const override = `overrides:\n  unplugin-openapi-hooks: file:${inject('tarball')}\n`
    writeFile(root, path, path === 'pnpm-workspace.yaml' ? code + override : code)
  }
  saveSpec('available')
  await run(root, 'pnpm', 'install', '--prefer-offline')
  await run(root, 'git', 'init', '--quiet')
})

beforeEach(() => rmSync(join(root, 'packages/api/generated'), { recursive: true, force: true }))

test('saving the shared spec updates the open pages of both apps', async () => {
  const started = [
    serve(admin, 'vite', 'dev', '--host', '127.0.0.1', '--port', '0'),
    serve(shop, 'next', 'dev', '--hostname', '127.0.0.1', '--port', '0'),
  ]
  for (const server of started) onTestFinished(() => server.then(({ stop }) => stop()))
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const pages = await Promise.all(
    started.map(async (server) => {
      const page = await browser.newPage()
      await page.goto((await server).url, { timeout: 120_000 })
      return page
    }),
  )
  const expectBothToShow = async (statuses: string, poll = POLL) => {
    for (const page of pages) {
      await expect
        .poll(() => page.locator('main p').allTextContents(), poll)
        .toEqual(['Rex', statuses])
    }
  }
  await expectBothToShow('available')
  // Turbopack misses a change that it sees while a new page's subscription is being set up.
  let attempt = 0
  const saveUntilShown = () => {
    const statuses = `available, attempt${attempt++}`
    saveSpec(statuses)
    return expectBothToShow(statuses, { timeout: 5000 })
  }
  await vi.waitFor(saveUntilShown, POLL)
  const documentChecks = await Promise.all(pages.map(markDocument))

  for (const statuses of ['available, adopted', 'available, adopted, lost']) {
    saveSpec(statuses)
    await expectBothToShow(statuses)
  }
  for (const isSameDocument of documentChecks) expect(await isSameDocument()).toBe(true)
})

test("the package's script and the command in each app generate the same folder", async () => {
  const [, command = ''] = /^```sh\n(.*)/m.exec(PAGE) ?? []
  expect(await run(root, 'sh', '-c', command)).toContain('api: 1 operation in generated')
  for (const app of [admin, shop]) {
    expect(await run(app, 'openapi-hooks', 'generate')).toMatch(
      /packages.api.generated is up to date/,
    )
  }
  expect(await run(admin, 'tsc')).toBe('')
})

test('both apps build at once without a generated folder, and leave nothing to commit', async () => {
  await run(root, 'git', 'add', '--all')
  await Promise.all([run(admin, 'vite', 'build'), run(shop, 'next', 'build', '--webpack')])
  expect(await run(root, 'git', 'ls-files', '--others', '--exclude-standard')).toBe('')
})

import { cpSync, mkdtempSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test, vi } from 'vitest'
import { launchChromium } from '../examples/browser/index.ts'
import { SECRET_COOKIE, SPEC, startBackend } from './server-rendering/backend.ts'
import { readSample, writeFile, writeSamples } from './server-rendering/samples.ts'
import { run, serve } from './support/commands.ts'
import { installProject, resetToClone } from './support/install.ts'

const backend = await startBackend()
const browser = await launchChromium()
afterAll(() => browser.close())

const PREVIEW = ['vite', 'preview', '--host', '127.0.0.1', '--port', '0'] as const

const readText = (...path: string[]) => readFileSync(join(...path), 'utf8')
const createFolder = (name: string) => mkdtempSync(join(inject('scratch'), `${name}-`))
const copyProject = (name: string, root: string) =>
  cpSync(new URL(`projects/${name}`, import.meta.url), root, { recursive: true })

let scaffolders: string

beforeAll(async () => {
  scaffolders = createFolder('scaffolders')
  copyProject('scaffolders', scaffolders)
  await run(scaffolders, 'npm', 'install', '--no-audit', '--no-fund')
  // These frameworks need a newer Node than the package does.
  vi.stubEnv('PATH', join(scaffolders, 'node_modules/node/bin') + delimiter + process.env.PATH)
  vi.stubEnv('ASTRO_TELEMETRY_DISABLED', '1')
  vi.stubEnv('ASTRO_DISABLE_UPDATE_CHECK', 'true')
})

/** Creates an app from its framework's own template, with the files of `projects/<name>` added. */
async function scaffold(name: string, ...packages: string[]) {
  const root = createFolder(name)
  await run(scaffolders, 'node', `${name}.js`, root)
  copyProject(name, root)
  await run(root, 'pnpm', 'add', '--prefer-offline', inject('tarball'), ...packages)
  await run(root, 'git', 'init', '--quiet')
  return root
}

async function initialize(root: string) {
  cpSync(SPEC, join(root, 'openapi.yaml'))
  await run(root, 'openapi-hooks', 'init', '--base-url', backend.url)
}

async function startApp(root: string, ...command: [string, ...string[]]) {
  const { url, stop } = await serve(root, ...command)
  onTestFinished(stop)
  return url
}

/** Visitors come one after another, and then all at once. Each page must name only its own. */
async function expectVisitorsApart(url: string) {
  const visit = async (index: number) => {
    const name = `visitor-${index}`
    const html = await (await fetch(url, { headers: { cookie: `session=${name}` } })).text()
    expect(html).toContain(`<h1>${name}</h1>`)
    expect(new Set(html.match(/visitor-\d+/g))).toEqual(new Set([name]))
  }
  for (const index of [1, 2, 1]) await visit(index)
  await Promise.all([3, 4, 5, 6, 7, 8].map(visit))
  expect(await (await fetch(url)).text()).not.toContain('visitor-')
}

/** Returns the text of each `<output>`, which the page must fill without calling the API again. */
async function readHydratedOutputs(url: string) {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.context().addCookies([{ name: 'session', value: 'visitor-1', url }])
  backend.browserRequests.length = 0
  await page.goto(url)
  await page.locator('output').first().waitFor()
  expect(backend.browserRequests).toEqual([])
  return page.locator('output').allTextContents()
}

describe('React Router', () => {
  let root: string
  beforeAll(async () => {
    root = await installProject('react-router', 'pnpm')
    await initialize(root)
    writeSamples(root, 'app/routes/home.tsx')
    writeFile(root, 'app/visitor-client.ts', readSample('visitor-client.ts'))
  })

  test('`init` writes the provider of the docs, and the app compiles in a clone', async () => {
    expect(readText(root, 'app/query-provider.tsx')).toBe(readSample('query-provider.tsx'))
    await resetToClone(root)
    await run(root, 'pnpm', 'run', 'typecheck')
  })

  test("no page has another visitor's data", async () => {
    await run(root, 'pnpm', 'run', 'build')
    await expectVisitorsApart(await startApp(root, 'node', 'server.js'))
  })
})

describe('TanStack Start', () => {
  let root: string
  beforeAll(async () => {
    const versions = ['@tanstack/react-start@1.170.1', '@tanstack/react-router@1.171.0']
    root = await scaffold('tanstack-start', ...versions)
    await initialize(root)
    writeSamples(root, 'src/routes/index.tsx')
    writeFile(root, 'src/visitor-client.ts', readSample('visitor-client.ts'))
    const rootRoute = readText(root, 'src/routes/__root.tsx')
      .replaceAll('createRootRoute', 'createRootRouteWithContext')
      .replace('Context(', 'Context<{ queryClient: QueryClient }>()(')
    const typeImport = "import type { QueryClient } from '@tanstack/react-query'\n"
    writeFile(root, 'src/routes/__root.tsx', typeImport + rootRoute)
    await run(root, 'pnpm', 'run', 'build')
  })

  test('`init` writes the adapter of the docs, and the app compiles', async () => {
    const file = 'src/api-error-adapter.ts'
    expect(readText(root, file)).toBe(readSample(file))
    expect(await run(root, 'tsc')).toBe('')
  })

  test("no page has another visitor's data", async () => {
    await expectVisitorsApart(await startApp(root, ...PREVIEW))
  })

  test('an ApiError reaches the browser from a loader and in the cache', async () => {
    const url = `${await startApp(root, ...PREVIEW)}/errors`
    const expected = 'true 404 No such pet: getPet failed: 404 No such pet'
    expect(await readHydratedOutputs(url)).toEqual([expected, expected])
    expect(await (await fetch(url)).text()).not.toContain(SECRET_COOKIE)
  })
})

describe('Astro', () => {
  let root: string
  beforeAll(async () => {
    root = await installProject('astro', 'pnpm')
    await initialize(root)
    writeSamples(root, 'src/components/Greeting.tsx', 'src/pages/index.astro')
    writeFile(root, 'src/visitor-client.ts', readSample('visitor-client.ts'))
    await resetToClone(root)
    await run(root, 'pnpm', 'run', 'build')
  })

  test('a prerendered page calls the API while a clone builds', () => {
    expect(readText(root, 'dist/client/static/index.html')).toContain('<h1>nobody</h1>')
  })

  test("no page has another visitor's data", async () => {
    await expectVisitorsApart(await startApp(root, 'node', 'server.js'))
  })
})

describe('SvelteKit', () => {
  let root: string
  beforeAll(async () => {
    root = await scaffold('sveltekit')
    await initialize(root)
    writeSamples(root, 'src/routes/+page.ts', 'src/hooks.server.ts')
    await run(root, 'pnpm', 'run', 'build')
  })

  test("`load` calls the API with its own `fetch`, and so with the visitor's cookie", async () => {
    const url = await startApp(root, ...PREVIEW)
    await expectVisitorsApart(url)
    await expectVisitorsApart(`${url}/server`)
    expect(await readHydratedOutputs(url)).toEqual(['visitor-1'])
  })

  test('`svelte-check` finds nothing in a clone, with `checkJs` on', async () => {
    expect(readText(root, 'tsconfig.json')).toContain('"checkJs": true')
    await resetToClone(root)
    expect(await run(root, 'pnpm', 'run', 'check')).toMatch(/\b0 errors (and )?0 warnings/i)
  })
})

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MutationObserver, onlineManager, QueryClient } from '@tanstack/react-query'
import { build } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import { respondWith } from '../support/wire.ts'
import { BY_ID, IDS, SPEC } from './shop.ts'

const readRepository = (path: string) =>
  readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8')

/** Returns the first code block under a heading. */
function readSection(page: string, heading: string) {
  const [, section = ''] = readRepository(page).split(`## ${heading}\n`)
  const [, code] = /^```ts\n(.*?)^```/ms.exec(section) ?? []
  if (!code) throw new Error(`${page} has no sample under "${heading}".`)
  return code
}

const SOURCES = {
  'lib/money.ts': readRepository('examples/next-app/src/lib/money.ts'),
  'lib/serializer.ts': readSection('docs/server-rendering.md', 'Converted values'),
  'persist.ts': readSection('docs/convert.md', 'Persist the cache'),
}

const ORDER = `{ "id": ${IDS[0]}, "placed_at": "2026-01-02T03:04:05.000Z", "total": "10.50" }`
const server = await startServer(respondWith(200, 'application/json', ORDER))
const root = makeProject({ ...SOURCES, 'openapi.json': createDocument(SPEC) })
const { load } = await generateIn(root, {
  baseUrl: server.url,
  convert: { dates: true, int64: 'bigint', camelCase: true, formats: { decimal: 'lib/money.ts' } },
})

test('the samples compile', async () => {
  const errors = (await compile(root)).split('\n').filter((line) => /^(lib|persist)/.test(line))
  // The app's own tsconfig allows the `.ts` of an import.
  expect(errors.filter((line) => !line.includes('TS5097'))).toEqual([])
})

test('a restored cache has its values, and sends a mutation that was made offline', async () => {
  writeFiles(root, {
    'app.js': ['virtual:api', './persist.ts', './lib/money.ts']
      .map((module) => `export * from '${module}'`)
      .join('\n'),
  })
  await build({
    entryPoints: [join(root, 'app.js')],
    outfile: join(root, 'app.mjs'),
    bundle: true,
    format: 'esm',
    external: ['@tanstack/*', 'react'],
    alias: { 'virtual:api': join(root, 'generated/api/index.js') },
  })
  const app = await load('../../app.mjs')
  const items = new Map<string, string>()
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => items.get(key),
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  })
  onTestFinished(() => onlineManager.setOnline(true))

  const before = new QueryClient()
  const stop = await app.restoreCache(before)
  const options = app.getOrderOptions(BY_ID)
  await before.fetchQuery(options)
  onlineManager.setOnline(false)
  const body = { placedAt: new Date(0), total: new app.Money(199n) }
  const input = { path: { orderId: IDS[1] }, body }
  new MutationObserver(before, app.updateOrderOptions()).mutate(input)
  const readStorage = () => [...items.values()].join()
  await vi.waitFor(() => expect(readStorage()).toContain('"isPaused":true'), { timeout: 30_000 })
  stop()
  expect(server.requests).toHaveLength(1)

  onlineManager.setOnline(true)
  const after = new QueryClient()
  onTestFinished(await app.restoreCache(after))
  const restored = after.getQueryData<{ total: { format(): string } }>(options.queryKey)
  expect(restored).toMatchObject({ id: IDS[0], placedAt: new Date('2026-01-02T03:04:05Z') })
  expect(restored?.total.format()).toBe('10.50')

  const [mutation] = after.getMutationCache().getAll()
  await vi.waitFor(() => expect(mutation?.state.status).toBe('success'), { timeout: 30_000 })
  expect(server.requests.slice(1)).toMatchObject([
    { url: `/orders/${IDS[1]}`, body: '{"placed_at":"1970-01-01T00:00:00.000Z","total":"1.99"}' },
  ])
  await after.fetchQuery(options)
  expect(after.getQueryData(options.queryKey)).toBe(restored)
})

import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium } from '@openapi-hooks/browser'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { runNext, serveNext } from '../../../packages/next/test/support/next.ts'
import { copyApp } from './copy-app.ts'
import { startApi } from './observed-api.ts'
import { FIRST_NAMES, names, open, press } from './page.ts'

const browser = await launchChromium()
const api = await startApi()
const { root, remove } = copyApp()
let next: Awaited<ReturnType<typeof serveNext>>

beforeAll(async () => {
  // The build has no API_URL, which proves that the value below is read at runtime.
  const build = runNext(root, ['build'])
  expect(await build.exitCode, build.output()).toBe(0)
  rmSync(join(root, 'src/generated'), { recursive: true })
  next = await serveNext(root, ['start'], { API_URL: api.url })
})

beforeEach(() => {
  api.takeLines()
})

afterAll(async () => {
  await next?.stop()
  await browser.close()
  api.close()
  remove()
})

const get = (path: string, token?: string) =>
  fetch(next.url + path, { headers: token ? { cookie: `session=${token}` } : {} })
const html = async (path: string, token?: string) => (await get(path, token)).text()

test('`next start` generates nothing', async () => {
  expect((await get('/')).status).toBe(200)
  expect(existsSync(join(root, 'src/generated'))).toBe(false)
})

describe.each([
  ['App Router', '/', '/api/backend'],
  ['Pages Router', '/classic', '/api/classic'],
])('the %s', (router, path, prefix) => {
  test('prefetches on the server, and hydrates with no second request', async () => {
    expect(await html(path)).toContain('>Biscuit</a>')
    api.takeLines()
    const page = await open(browser, next.url + path)
    expect(await names(page)).toEqual(expect.arrayContaining(FIRST_NAMES))

    // A refetch on mount would have come before this request.
    const asked = page.waitForRequest(`${next.url}${prefix}/pets?status=reserved`)
    await press(page, 'reserved')
    await asked
    await expect.poll(() => names(page)).toEqual(['Clover'])
    expect(api.takeLines()).toEqual(['GET /api/pets', 'GET /api/pets?status=reserved'])
  })

  test("writes through its proxy, and shows the API's error", async () => {
    const page = await open(browser, next.url + path)
    await page.getByLabel('Name').fill('Miso')
    await press(page, 'Add a puppy')
    expect(await page.locator('form [role=alert]').textContent()).toContain('already called Miso')
    await page.getByLabel('Name').fill(router)
    await press(page, 'Add a puppy')
    await expect.poll(() => names(page)).toContain(router)
  })

  test('has a proxy that turns the cookie into a token', async () => {
    const token = await api.getToken('one')
    expect(await (await get(`${prefix}/me?path=kept`, token)).json()).toEqual({ name: 'one' })
    expect(api.requests.at(-1)?.line).toBe('GET /api/me?path=kept')
    expect(api.requests.at(-1)?.headers).not.toHaveProperty('cookie')
    expect((await get(`${prefix}/me`)).status).toBe(401)
  })

  test('has a proxy that passes a large body, and a response without one', async () => {
    const notes = 'x'.repeat(3_000_000)
    const pet = { name: 'Large', species: 'cat', age: 1, status: 'available', notes }
    const pets = `${next.url}${prefix}/pets`
    const saved = await (await fetch(pets, { method: 'POST', body: JSON.stringify(pet) })).json()
    expect(saved.notes).toHaveLength(notes.length)
    expect((await fetch(`${pets}/${saved.id}`, { method: 'DELETE' })).status).toBe(204)
  })

  test('has a proxy that rejects what the spec lacks, and cross-site writes', async () => {
    const fetchStatus = async (path: string, init?: RequestInit) =>
      (await fetch(next.url + prefix + path, init)).status
    expect(await fetchStatus('/admin')).toBe(404)
    expect(await fetchStatus('/pets/..%2Fadmin')).toBe(404)
    expect(await fetchStatus('/me', { method: 'DELETE' })).toBe(405)
    const headers = { origin: 'http://127.0.0.1:1' }
    expect(await fetchStatus('/pets/1', { method: 'DELETE', headers })).toBe(403)
    expect(api.takeLines()).toEqual([])
  })
})

test('`setup` takes effect when a client component renders on the server', async () => {
  expect(await html('/adopted')).toContain('>Pepper</a>')
  expect(api.takeLines()).toEqual(['GET /api/pets?status=adopted'])
})

test("Next's cache follows `next` and `cache`, until a server action updates the tag", async () => {
  const reserved = async () => (await (await get('/api/stats')).json()).reserved
  const [RESERVED, AVAILABLE] = ['reserved', 'available'].map((to) => `GET /api/pets?status=${to}`)
  expect([await reserved(), await reserved()]).toEqual([1, 1])
  expect(api.takeLines()).toEqual([RESERVED, AVAILABLE, AVAILABLE])

  expect(await html('/pets/18')).toContain('Clover')
  const page = await open(browser, `${next.url}/pets/18`)
  expect(api.takeLines()).toEqual(['GET /api/pets/18'])

  await press(page, 'Adopt')
  await expect.poll(() => page.getByRole('status').textContent()).toBe('adopted')
  expect(api.takeLines()).toEqual(['GET /api/pets/18', 'PUT /api/pets/18', 'GET /api/pets/18'])
  expect(await reserved()).toBe(0)
})

test("a Server Component sees the API's status", async () => {
  expect((await get('/pets/999')).status).toBe(404)
})

test('the browser is signed in by a cookie that it cannot read', async () => {
  const page = await open(browser, `${next.url}/account`)
  await page.getByLabel('Name').fill('one')
  await press(page, 'Sign in')
  await expect.poll(() => page.getByRole('status').textContent()).toBe('Welcome back, one.')
  expect(await page.context().cookies()).toMatchObject([{ name: 'session', httpOnly: true }])
  expect(await page.evaluate(() => document.cookie)).toBe('')
})

test("one visitor's token never reaches another's request", async () => {
  const visitors = Array.from({ length: 12 }, (_, index) => `visitor-${index}`)
  const tokens = await Promise.all(visitors.map(api.getToken))
  api.takeLines()

  // Every page has created its client before any page makes its second call.
  api.holdUntil(tokens.length + 1)
  const pages = await Promise.all([...tokens, undefined].map((token) => html('/account', token)))
  const shown = pages.map((page) => [...new Set(page.match(/visitor-\d+/g))])
  expect(shown).toEqual([...visitors.map((name) => [name]), []])
  const secondCalls = api.requests.filter(({ line }) => line.includes('/pets'))
  expect(secondCalls.map(({ headers }) => headers.authorization).sort()).toEqual(
    tokens.map((token) => `Bearer ${token}`).sort(),
  )

  await get('/')
  expect(api.requests.at(-1)?.headers).not.toHaveProperty('authorization')
})

test('a relative base URL on the server gets an error that says what to set', async () => {
  const unset = await serveNext(root, ['start'], {})
  onTestFinished(unset.stop)
  expect((await fetch(unset.url)).status).toBe(500)
  await expect.poll(unset.output).toMatch(/listPets.*baseUrl must be absolute.*client.configure/)
})

describe('converted values', () => {
  test('a Date and a bigint hydrate with no serializer', async () => {
    const page = await open(browser, `${next.url}/donations`)
    expect(await names(page)).toEqual(['9007199254740993 (bigint) since 2026'])
    expect(api.takeLines()).toEqual(['GET /api/donations'])
  })

  test.each([
    ['/donations', '9007199254740993', ''],
    ['/donations', '9007199254740995', 'Canceled '],
    ['/classic-donations', '9007199254740993', ''],
    ['/classic-donations', '9007199254740995', 'Canceled '],
  ])('%s/%s hydrates through the serializer', async (path, id, prefix) => {
    const page = await open(browser, `${next.url}${path}/${id}`)
    const text = `${prefix}${id} (bigint) since 2026: 12.50`
    expect(await page.locator('main p').textContent()).toBe(text)

    // A refetch on mount would have come before this request.
    await page.evaluate("fetch('/api/backend/donations').then(() => {})")
    expect(api.takeLines()).toEqual([`GET /api/donations/${id}`, 'GET /api/donations'])
    await press(page, 'Refresh')
    await expect.poll(() => api.requests).toHaveLength(1)
    await expect.poll(() => page.locator('main p').textContent()).toBe(text)
  })

  test.each([
    ['server-rendering', 'lib/serializer.ts'],
    ['next', 'components/Hydrate.tsx'],
    ['next', 'lib/prefetch-donation.ts'],
  ])('the page %s shows %s as it is here', (name, file) => {
    const docs = readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), 'utf8')
    expect(docs).toContain(readFileSync(join(root, 'src', file), 'utf8'))
  })
})

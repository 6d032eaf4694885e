import { randomBytes } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Page } from '@openapi-hooks/browser'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createTestApp, details, FIRST_NAMES, logIn, names, openInDev, press } from './open-app.ts'

/** The server runs in this process, so the test can control its clock. */
function expireTokens() {
  const now = Date.now
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 61_000)
  onTestFinished(() => clock.mockRestore())
}

function recordCalls(page: Page) {
  const calls: string[] = []
  page.on('response', (response) => {
    const [, path] = response.url().split('/api/')
    if (path) calls.push(`${response.request().method()} ${path} ${response.status()}`)
  })
  return calls
}

/** Holds back the next request for a pet. Returns a function that lets it go on. */
async function holdNextCall(page: Page) {
  let release = () => {}
  const released = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/api/pets/*', (route) => released.then(() => route.continue()), { times: 1 })
  return release
}

test('renews an expired token, and asks for a login when it cannot', async () => {
  const page = await openInDev(createTestApp())
  const calls = recordCalls(page)
  expireTokens()
  await press(page, /Miso/)
  await expect.poll(() => details(page)).toContain('Wants a sunny window.')
  expect(calls.filter((call) => !call.includes('activity'))).toEqual([
    'GET pets/19 401',
    'POST session/refresh 200',
    'GET pets/19 200',
  ])

  await press(page, 'Log out')
  await page.getByLabel('Username').waitFor()
  await page.reload()
  await logIn(page, 'wrong')
  expect(await page.getByRole('alert').textContent()).toBe('Wrong login.')
  await expect.poll(() => page.getByLabel('Password').inputValue()).toBe('')
  expect(await page.getByLabel('Username').inputValue()).toBe('demo')
  await logIn(page)
  await expect.poll(() => names(page)).toEqual(FIRST_NAMES)
})

test('loads pages as the list is scrolled, up to the last', async () => {
  const page = await openInDev(createTestApp())
  const calls = recordCalls(page)
  for (const count of [16, 20]) {
    await page.locator('.pets').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await expect.poll(() => names(page)).toHaveLength(count)
  }
  expect(new Set(await names(page)).size).toBe(20)
  expect(await page.getByText('Loading…').count()).toBe(0)
  expect(calls.filter((call) => call.includes('pets'))).toEqual([
    'GET pets?cursor=13 200',
    'GET pets?cursor=5 200',
  ])
})

test("a room's new name reaches the pets that embed it, with no invalidation code", async () => {
  const page = await openInDev(createTestApp())
  const listPetsIn = (room: string) =>
    page.locator('.pets li', { hasText: room }).locator('strong').allTextContents()
  await press(page, /Miso/)
  await expect.poll(() => details(page)).toContain('Cattery')
  expect(await listPetsIn('Cattery')).toEqual(['Miso', 'Nutmeg'])
  const calls = recordCalls(page)

  await page.getByLabel('Room 2').fill('Sun room')
  await page.getByLabel('Room 2').press('Enter')
  await expect.poll(() => listPetsIn('Sun room')).toEqual(['Miso', 'Nutmeg'])
  await expect.poll(() => details(page)).toContain('Sun room')
  await expect
    .poll(() => calls.toSorted())
    .toEqual(['GET pets 200', 'GET pets/19 200', 'GET rooms 200', 'PUT rooms/2 200'])
})

test('shows a status before the server responds, and rolls back one that it rejects', async () => {
  const page = await openInDev(createTestApp())
  const badge = () => page.locator('article .badge').textContent()
  const listItem = () => page.getByRole('button', { name: /Kiwi/ }).textContent()
  await press(page, /Kiwi/)
  await expect.poll(badge).toBe('available')
  const release = await holdNextCall(page)

  await press(page, 'Mark adopted')
  await expect.poll(badge).toBe('adopted')
  await expect.poll(listItem).toContain('adopted')
  release()
  expect(await page.getByRole('alert').textContent()).toBe('Too young to be adopted.')
  expect(await badge()).toBe('available')
  await expect.poll(listItem).toContain('available')

  await press(page, 'Mark reserved')
  await expect.poll(listItem).toContain('reserved')
  expect(await badge()).toBe('reserved')
})

test('takes a pet off the list before the server has deleted it', async () => {
  const page = await openInDev(createTestApp())
  await press(page, /Miso/)
  await expect.poll(() => details(page)).toContain('Wants a sunny window.')
  const release = await holdNextCall(page)

  await press(page, 'Delete')
  await expect.poll(() => names(page)).not.toContain('Miso')
  expect(await details(page)).toContain('Wants a sunny window.')
  release()
  await expect.poll(() => details(page)).toContain('Choose a pet')
  expect(await names(page)).not.toContain('Miso')
})

test('uploads a file with progress, reports it live, and downloads it by its name', async () => {
  const page = await openInDev(createTestApp())
  const activity = () => page.locator('.activity li').allTextContents()
  await expect.poll(activity).toEqual(['The shelter opened.'])
  await press(page, /Miso/)
  await expect.poll(() => details(page)).toContain('Wants a sunny window.')
  const network = await page.context().newCDPSession(page)
  const limitUpload = (uploadThroughput: number) =>
    network.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    })
  await network.send('Network.enable')
  await limitUpload(20_000)

  const file = {
    name: 'Röntgen 1.pdf',
    mimeType: 'application/pdf',
    buffer: randomBytes(1_000_000),
  }
  await page.getByLabel("Upload a vet's record").setInputFiles(file)
  const sent = async () => Number(await page.getByRole('progressbar').getAttribute('value'))
  await expect.poll(sent).toBeGreaterThan(0)
  expect(await sent()).toBeLessThan(1)
  await limitUpload(-1)
  await expect.poll(activity).toEqual(['Miso has a new record.', 'The shelter opened.'])

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, `Download ${file.name}`),
  ])
  expect(download.suggestedFilename()).toBe(file.name)
  expect(readFileSync(await download.path()).equals(file.buffer)).toBe(true)
})

test('an upload by XMLHttpRequest is replayed after a 401, and fails as any call does', async () => {
  const page = await openInDev(createTestApp())
  const calls = recordCalls(page)
  await page.route('**/api/pets/2/record', (route) => route.abort())
  // This request never gets a response.
  await page.route('**/api/pets/3/record', () => {})
  expireTokens()

  // The code is a string, because Vitest would rewrite the imports of a function.
  const outcomes = await page.evaluate(`(async () => {
    const { uploadRecord } = await import('/src/generated/api/index.js')
    const { createClient, withProgress } = await import('/src/generated/api/client.js')
    const upload = (id, options) =>
      uploadRecord
        .raw({ path: { id }, body: { file: new File(['a'], 'a.txt') } }, { ...withProgress(() => {}), ...options })
        .then(({ status }) => status, (error) => error.body?.message ?? error.kind ?? error.name)
    const controller = new AbortController()
    const aborted = upload(3, { signal: controller.signal })
    return [
      await upload(1),
      await upload(99),
      await upload(2),
      await upload(3, { apiClient: createClient({ timeout: 100 }) }),
      await (controller.abort(), aborted),
    ]
  })()`)
  expect(outcomes).toEqual([204, 'No pet has the id 99.', 'network', 'timeout', 'AbortError'])
  expect(calls).toContain('PUT pets/1/record 401')
})

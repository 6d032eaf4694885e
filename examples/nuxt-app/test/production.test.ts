import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { NUXT, open, runNode, serve } from './nuxt.ts'

const START = ['.output/server/index.mjs']

beforeAll(async () => {
  const { exitCode, output } = runNode([NUXT, 'build'])
  expect(await exitCode, output()).toBe(0)
})

test('hydrates with no request, and then paginates, follows its input and refetches', async () => {
  const { url } = await serve(START)
  const { page, calls, problems, names } = await open(`${url}/?pet=4`)
  expect(await page.locator('header').textContent()).toBe('Hello, stranger (200, text/plain)')
  expect(await page.locator('main > p').textContent()).toBe('Miso is a cat.')
  expect(calls).toEqual([])

  await page.getByRole('button', { name: 'More' }).click()
  await page.getByRole('link', { name: 'Pepper' }).click()
  await expect.poll(() => page.locator('main > p').textContent()).toBe('Pepper is a dog.')
  expect(await page.getByRole('button', { name: 'More' }).count()).toBe(0)
  expect(calls).toEqual(['GET /api/pets?cursor=3', 'GET /api/pets/1'])

  await page.getByLabel('Name').fill('Olive')
  await page.getByRole('button', { name: 'Add' }).click()
  await expect.poll(names).toEqual(['Olive', 'Biscuit', 'Miso', 'Clover', 'Kiwi', 'Pepper'])
  expect(problems).toEqual([])
})

test("an error's status and body survive the payload", async () => {
  const { url } = await serve(START)
  const { page, calls, problems } = await open(`${url}/?pet=99`)
  expect(await page.locator('main > p').textContent()).toBe('No pet has this id.')
  expect({ calls, problems }).toEqual({ calls: [], problems: [] })
})

test('converted values survive the payload, and keep their identity in a refetch', async () => {
  const { url } = await serve(START)
  const { page, calls, problems } = await open(`${url}/donations/9007199254740993`)
  expect(await page.locator('main > p').textContent()).toBe(
    '9007199254740993 (bigint): 12.50 since 2026, or 150.00 a year',
  )
  expect({ calls, problems }).toEqual({ calls: [], problems: [] })

  const isKept = await page.evaluate(`(async (app) => {
    const keys = Object.keys(app.payload.data).filter((key) => key.includes('getDonation'))
    const read = () => keys.map((key) => app._asyncData[key].data.value)
    const before = read()
    await app.hooks.callHookParallel('app:data:refresh', keys)
    return read().map((data, index) => data === before[index])
  })(useNuxtApp())`)
  expect(isKept).toEqual([true, true])
  expect(calls).toEqual(Array(2).fill('GET /api/donations/9007199254740993'))

  const canceled = await open(`${url}/donations/9007199254740995`)
  expect(await canceled.page.locator('main > p').textContent()).toBe(
    'Canceled 9007199254740995 (bigint): 12.50 since 2026',
  )
  expect([...canceled.calls, ...canceled.problems]).toEqual([])
})

test('the base URL comes from the environment, and each request has its own client', async () => {
  const backend = createServer(async ({ url = '', headers }, response) => {
    // The delays differ, so that the responses arrive out of order.
    await sleep((Number(headers.authorization?.at(-1)) * 7) % 20)
    response.setHeader('access-control-allow-origin', '*').setHeader('set-cookie', 'secret=1')
    if (url.endsWith('/visitor'))
      response.setHeader('content-type', 'text/plain').end(headers.authorization)
    else
      response
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify({ items: [{ id: 1, name: url }], name: url }))
  })
  await once(backend.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => backend.close().closeAllConnections())
  const origin = `http://127.0.0.1:${(backend.address() as AddressInfo).port}`
  const { url } = await serve(START, {
    NUXT_API_BASE_URL: `${origin}/inner`,
    NUXT_PUBLIC_API_BASE_URL: `${origin}/outer`,
  })

  const visit = async (session: string) =>
    (await fetch(url, { headers: { cookie: `session=${session}` } })).text()
  const sessions = Array.from({ length: 10 }, (_, index) => `visitor${index}`)
  const pages = await Promise.all(sessions.map(visit))
  expect(pages.map((html) => [...new Set(html.match(/visitor\d/g))].join())).toEqual(sessions)
  expect(pages[0]).not.toContain('secret')

  const { page } = await open(url)
  await page.getByRole('link', { name: '/inner/pets' }).click()
  await expect.poll(() => page.locator('main > p').textContent()).toContain('/outer/pets/1')
})

import { createServer } from 'vite'
import { expect, test, vi } from 'vitest'
import { createTestApp, details, names, openPage, press } from './open-app.ts'

test('runs with its server off', async () => {
  vi.stubEnv('NODE_ENV', 'development')
  const server = await createServer({
    root: createTestApp(),
    mode: 'mocks',
    logLevel: 'silent',
    server: { port: 0 },
  })
  const page = await openPage(await server.listen())
  expect((await page.request.post(`${page.url()}api/session`)).status()).toBe(404)

  await expect.poll(async () => (await names(page)).length).toBe(20)
  for (const count of [40, 45]) {
    await page.locator('.pets').evaluate((list) => list.scrollTo(0, list.scrollHeight))
    await expect.poll(async () => (await names(page)).length).toBe(count)
  }
  await expect.poll(() => page.locator('.activity li').count()).toBe(3)

  await page.locator('.pets button').first().click()
  await press(page, 'Edit')
  await page.getByLabel('Name').fill('Marmalade')
  await press(page, 'Save')
  await expect.poll(() => details(page)).toContain('Marmalade')
})

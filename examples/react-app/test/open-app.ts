import { rmSync } from 'node:fs'
import { launchChromium, type Page } from '@openapi-hooks/browser'
import { createServer } from 'vite'
import { afterAll, expect, onTestFinished, vi } from 'vitest'
import { copyApp } from './copy-app.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

export function createTestApp() {
  const root = copyApp()
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  return root
}

interface Server {
  resolvedUrls: { local: string[] } | null
  close(): Promise<void>
}

export async function openPage(server: Server) {
  onTestFinished(() => server.close())
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  await page.goto(server.resolvedUrls?.local[0] ?? '')
  return page
}

export async function open(server: Server) {
  const page = await openPage(server)
  await logIn(page)
  await expect.poll(() => names(page)).toEqual(FIRST_NAMES)
  await page.getByLabel('Room 1').waitFor()
  return page
}

export async function openInDev(root: string) {
  vi.stubEnv('NODE_ENV', 'development')
  const server = await createServer({ root, logLevel: 'silent', server: { port: 0 } })
  return open(await server.listen())
}

export const FIRST_NAMES = [
  'Biscuit',
  'Miso',
  'Clover',
  'Kiwi',
  'Pepper',
  'Olive',
  'Nutmeg',
  'Maple',
]
export const names = (page: Page) => page.locator('.pets strong').allTextContents()
export const details = (page: Page) => page.getByRole('region', { name: 'Details' }).textContent()
export const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).click()

export async function logIn(page: Page, password = 'demo') {
  await page.getByLabel('Username').fill('demo')
  await page.getByLabel('Password').fill(password)
  await press(page, 'Log in')
}

import type { Browser, Page } from '@openapi-hooks/browser'
import { expect, onTestFinished } from 'vitest'

export const FIRST_NAMES = ['Biscuit', 'Miso', 'Clover', 'Kiwi', 'Pepper']

export const names = (page: Page) => page.getByRole('listitem').allTextContents()

export const press = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click()

/** Opens a page in a new browser context, and waits until React has hydrated it. */
export async function open(browser: Browser, url: string) {
  const page = await browser.newPage()
  page.setDefaultTimeout(120_000)
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  await page.goto(url)
  await page.waitForFunction(() =>
    [...document.querySelectorAll('main, main button, main li')].every((element) =>
      Object.keys(element).some((key) => key.startsWith('__reactProps')),
    ),
  )
  return page
}

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium, markDocument } from '@openapi-hooks/browser'
import { expect, onTestFinished, test } from 'vitest'
import { CHECKOUT, run, serve } from './support/commands.ts'
import { writeFile } from './support/files.ts'
import { installProject, resetToClone } from './support/install.ts'

const PAGE = readFileSync(join(CHECKOUT, 'docs/tutorial.md'), 'utf8')
const POLL = { timeout: 60_000 }

test('the tutorial works as written', async () => {
  const root = await installProject('fresh-vite', 'npm')
  await run(root, 'npm', 'install', '--no-audit', '@tanstack/react-query')
  for (const [, code, path] of PAGE.matchAll(/^```(?:tsx?|yaml)\n((?:\/\/|#) (\S+)\n.*?)^```/gms)) {
    writeFile(root, path, code)
  }
  const spec = readFileSync(join(root, 'openapi.yaml'), 'utf8')

  const { url, stop } = await serve(root, 'vite', 'dev', '--host', '127.0.0.1', '--port', '0')
  onTestFinished(stop)
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url)
  await page.getByLabel('Read the tutorial').waitFor(POLL)

  await page.getByRole('button').click()
  await page.getByLabel('Try it on my API').waitFor(POLL)
  // The request never reaches the server, so only the optimistic edit can check the box.
  await page.route('**/api/todos/1', () => {})
  await page.getByLabel('Read the tutorial').click()
  await expect.poll(() => page.getByLabel('Read the tutorial').isChecked(), POLL).toBe(true)

  const isSameDocument = await markDocument(page)
  writeFile(root, 'openapi.yaml', spec.replace('[open, done]', '[open, done, blocked]'))
  await page.getByText('Statuses: open, done, blocked').waitFor(POLL)
  expect(await isSameDocument()).toBe(true)

  const overlay = page.locator('vite-error-overlay')
  writeFile(root, 'openapi.yaml', spec.replace('createTodo', 'addTodo'))
  await overlay.getByText('useCreateTodo').first().waitFor(POLL)
  writeFile(root, 'openapi.yaml', spec)
  await expect.poll(() => overlay.count(), POLL).toBe(0)
  await stop()

  const { scripts } = JSON.parse(/^```json\n(.*?)^```/ms.exec(PAGE)?.[1] ?? '')
  await run(root, 'npm', 'pkg', 'set', `scripts.build=${scripts.build}`)
  await resetToClone(root)
  expect(await run(root, 'npm', 'run', 'build')).toContain('api: 3 operations')
}, 360_000)

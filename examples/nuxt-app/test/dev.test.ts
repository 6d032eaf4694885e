import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { markDocument } from '@openapi-hooks/browser'
import { expect, test } from 'vitest'
import { NUXT, open, root, serve } from './nuxt.ts'

function edit(file: string, from: string, to: string) {
  writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(from, to))
}

test('a saved spec reaches the page, the server and the auto-imports', async () => {
  const { url, output } = await serve([NUXT, 'dev', '--no-fork'])
  const { page, calls, problems, names } = await open(url)
  expect(await names()).toEqual(['Biscuit', 'Miso', 'Clover'])
  expect({ calls, problems }).toEqual({ calls: [], problems: [] })

  const donation = await open(`${url}/donations/9007199254740993`)
  expect(await donation.page.locator('main > p').textContent()).toContain('150.00 a year')
  expect([...donation.calls, ...donation.problems]).toEqual([])
  await donation.page.close()

  const isSameDocument = await markDocument(page)
  edit('openapi.yaml', '[dog, cat]', '[dog, cat, ferret]')
  await expect
    .poll(() => page.locator('option').allTextContents())
    .toEqual(['dog', 'cat', 'ferret'])
  edit('openapi.yaml', 'ferret]', 'ferret, newt]')
  await expect.poll(() => page.locator('option').last().textContent()).toBe('newt')
  // This changes a codec, which the plugin for the payload imports.
  edit(
    'openapi.yaml',
    'id: { type: integer, readOnly',
    'id: { type: integer, format: int64, readOnly',
  )
  const readIdTypes = `Object.values(useNuxtApp().payload.data).map((data) => typeof data?.pages?.[0].items[0].id)`
  await expect.poll(() => page.evaluate(readIdTypes)).toContain('bigint')
  expect(await isSameDocument()).toBe(true)
  expect(await (await fetch(url)).text()).toContain('ferret')

  edit('openapi.yaml', 'schemas/Species', 'schemas/Specie')
  await expect.poll(output).toContain('points at nothing. [broken-ref]')
  expect((await fetch(url)).status).toBe(200)
  edit('openapi.yaml', 'schemas/Specie"', 'schemas/Species"')

  edit('openapi.yaml', 'getVisitor', 'whoAmI')
  await expect
    .poll(() => readFileSync(join(root, '.nuxt/types/imports.d.ts'), 'utf8'))
    .toContain('useWhoAmI')
  edit('app.vue', 'useGetVisitor', 'useWhoAmI')
  await expect.poll(async () => (await fetch(url)).text()).toContain('Hello, stranger')
})

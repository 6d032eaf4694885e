import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { markDocument, type Page } from '@openapi-hooks/browser'
import { build, preview } from 'vite'
import { expect, test, vi } from 'vitest'
import { createTestApp, details, FIRST_NAMES, names, open, openInDev, press } from './open-app.ts'

async function manageAPet(page: Page) {
  await press(page, 'reserved')
  await expect.poll(() => names(page)).toEqual(['Clover'])
  await press(page, /Clover/)
  await expect.poll(() => details(page)).toContain('Hide your cables.')
  await press(page, 'all')

  await press(page, 'Add a pet')
  await page.getByLabel('Name').fill('Miso')
  await page.getByLabel('Species').selectOption('rabbit')
  await press(page, 'Save')
  expect(await page.getByRole('alert').textContent()).toBe('Another pet is already called Miso.')
  expect(await page.getByLabel('Name').getAttribute('aria-invalid')).toBe('true')
  expect(await page.getByLabel('Name').inputValue()).toBe('Miso')

  await page.getByLabel('Name').fill('Rex')
  await page.getByLabel('Age').fill('4')
  await press(page, 'Save')
  await expect.poll(() => names(page)).toEqual(['Rex', ...FIRST_NAMES.slice(0, -1)])
  await expect.poll(() => details(page)).toContain('rabbit, 4 years')

  await press(page, 'Edit')
  await page.getByLabel('Name').fill('Rexford')
  await page.getByLabel('Species').selectOption('cat')
  await press(page, 'Save')
  await expect.poll(() => details(page)).toContain('cat, 4 years')

  // The pet is stored on the server, so it survives a reload.
  await page.reload()
  await expect.poll(() => names(page)).toEqual(['Rexford', ...FIRST_NAMES.slice(0, -1)])

  await press(page, /Rexford/)
  await press(page, 'Delete')
  await expect.poll(() => names(page)).toEqual(FIRST_NAMES)
  await expect.poll(() => details(page)).toContain('Choose a pet')
}

test('lists, shows, creates, edits and deletes pets', async () => {
  const page = await openInDev(createTestApp())
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await manageAPet(page)
  expect(errors).toEqual([])
})

test('follows the spec as it is edited, broken and fixed, with no reload', async () => {
  const root = createTestApp()
  const file = join(root, 'openapi.yaml')
  const spec = readFileSync(file, 'utf8')
  const page = await openInDev(root)
  const filters = () => page.getByRole('navigation').getByRole('button').allTextContents()
  const overlay = page.locator('vite-error-overlay')
  await press(page, 'Add a pet')
  await page.getByLabel('Name').fill('Half typed')
  const isSameDocument = await markDocument(page)

  writeFileSync(file, spec.replace('adopted]', 'adopted, fostered]'))
  await expect.poll(filters).toEqual(['all', 'available', 'reserved', 'adopted', 'fostered'])
  const types = () => readFileSync(join(root, 'src/generated/api/index.d.ts'), 'utf8')
  await expect.poll(types).toContain('fostered')

  const broken = spec.replace('schemas/PetList', 'schemas/PetLost')
  writeFileSync(file, broken)
  const line = broken.split('\n').findIndex((text) => text.includes('PetLost')) + 1
  expect(await overlay.locator('.file').textContent()).toContain(`openapi.yaml:${line}:`)
  expect(await overlay.locator('.message-body').textContent()).toContain('PetLost')

  writeFileSync(file, spec.replace('adopted]', 'adopted, missing]'))
  await expect.poll(() => overlay.count()).toBe(0)
  await expect.poll(filters).toContain('missing')

  await page.getByRole('combobox', { name: 'Status' }).selectOption('missing')
  await press(page, 'Save')
  await press(page, 'missing')
  await expect.poll(() => names(page)).toEqual(['Half typed'])
  expect(await isSameDocument()).toBe(true)
})

test("a query added to the spec joins a mutation's invalidation list, with no reload", async () => {
  const root = createTestApp()
  const file = join(root, 'openapi.yaml')
  const spec = readFileSync(file, 'utf8')
  const page = await openInDev(root)
  await press(page, 'Add a pet')
  await page.getByLabel('Name').fill('Half typed')
  const isSameDocument = await markDocument(page)
  // Read the first version of the module, which importers keep if they are not run again.
  const listInvalidated = () =>
    page.evaluate(
      "import('/src/generated/api/index.js').then((api) => api.createPetOptions.descriptor.refresh.flat())",
    )
  expect(await listInvalidated()).not.toContain('listArrivals')

  const added = `paths:
  /pets/arrivals:
    get:
      operationId: listArrivals
      responses:
        "200":
          description: The pets that came this week.
          content: { application/json: { schema: { $ref: "#/components/schemas/PetList" } } }
`
  writeFileSync(file, spec.replace('paths:\n', added))
  await expect.poll(listInvalidated).toContain('listArrivals')
  await press(page, 'Save')
  await expect.poll(() => names(page)).toContain('Half typed')
  expect(await isSameDocument()).toBe(true)
})

test('works as a production build, which leaves out an operation that it does not use', async () => {
  const root = createTestApp()
  const file = join(root, 'openapi.yaml')
  const unused = 'paths:\n  /donations:\n    get: { operationId: listDonations, responses: {} }\n'
  writeFileSync(file, readFileSync(file, 'utf8').replace('paths:\n', unused))
  vi.stubEnv('NODE_ENV', 'production')
  await build({ root, logLevel: 'silent' })

  const assets = join(root, 'dist/assets')
  const bundle = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'))
  expect(readFileSync(join(root, 'src/generated/api/index.js'), 'utf8')).toContain('/donations')
  expect(bundle.join()).toContain('/pets/{id}')
  expect(bundle.join()).not.toMatch(/donations/i)
  await manageAPet(await open(await preview({ root, logLevel: 'silent', preview: { port: 0 } })))
})

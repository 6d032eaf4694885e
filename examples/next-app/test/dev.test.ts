import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { launchChromium, markDocument } from '@openapi-hooks/browser'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { serveNext } from '../../../packages/next/test/support/next.ts'
import { readOverlay } from '../../../packages/next/test/support/overlay.ts'
import { copyApp } from './copy-app.ts'
import { startApi } from './observed-api.ts'
import { names, open, press } from './page.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

test.each(['--turbopack', '--webpack'])(
  '`next dev %s` follows the spec as it is edited, broken and fixed, and keeps state',
  async (bundler) => {
    const { root, petsSpec, remove } = copyApp()
    onTestFinished(remove)
    const api = await startApi()
    onTestFinished(api.close)
    const next = await serveNext(root, ['dev', bundler], { API_URL: api.url })
    onTestFinished(next.stop)
    // webpack reloads open pages when it first compiles a route, so compile the proxy first.
    expect((await fetch(`${next.url}/api/backend/pets`)).status).toBe(200)

    const page = await open(browser, next.url)
    const filters = () => page.getByRole('group').getByRole('button').allTextContents()
    await press(page, 'reserved')
    await expect.poll(() => names(page)).toEqual(['Clover'])
    await page.getByLabel('Name').fill('Half typed')
    const isSameDocument = await markDocument(page)

    const spec = readFileSync(petsSpec, 'utf8')
    writeFileSync(petsSpec, spec.replace('adopted]', 'adopted, fostered]'))
    await expect.poll(filters).toEqual(['all', 'available', 'reserved', 'adopted', 'fostered'])
    const types = () => readFileSync(join(root, 'src/generated/api/index.d.ts'), 'utf8')
    await expect.poll(types).toContain('fostered')

    const broken = spec.replace('schemas/PetList', 'schemas/PetLost')
    writeFileSync(petsSpec, broken)
    const line = broken.split('\n').findIndex((text) => text.includes('PetLost')) + 1
    await expect.poll(next.output).toContain(`openapi.yaml:${line}:`)
    await expect.poll(() => readOverlay(page)).toContain(`openapi.yaml:${line}:`)
    expect(types()).toContain('fostered')

    writeFileSync(petsSpec, spec.replace('adopted]', 'adopted, missing]'))
    await expect.poll(filters).toContain('missing')
    await expect.poll(() => readOverlay(page)).toBe('')
    expect(await names(page)).toEqual(['Clover'])

    await press(page, 'Add a puppy')
    await press(page, 'available')
    await expect.poll(() => names(page)).toContain('Half typed')
    expect(await isSameDocument()).toBe(true)

    writeFileSync(petsSpec, spec.replace('operationId: createPet', 'operationId: addPet'))
    await expect.poll(() => readOverlay(page)).toContain('useCreatePet')
    writeFileSync(petsSpec, spec)
    await expect.poll(() => readOverlay(page).catch(String)).toBe('')
    await expect.poll(filters).toContain('adopted')
  },
)

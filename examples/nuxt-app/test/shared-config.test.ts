import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { NUXT, open, root, serve } from './nuxt.ts'

const shared = mkdtempSync(`${root}-shared-`)
afterAll(() => rmSync(shared, { recursive: true, force: true }))

test("the app follows a shared package's spec and options", async () => {
  const [config, spec] = [join(shared, 'openapi-hooks.config.ts'), join(shared, 'openapi.yaml')]
  renameSync(join(root, 'openapi.yaml'), spec)
  writeFileSync(config, "export default { hooks: 'nuxt' }")
  renameSync(join(root, 'nuxt.config.ts'), join(root, 'base.ts'))
  writeFileSync(
    join(root, 'nuxt.config.ts'),
    `import base from './base'
    export default { ...base, openapiHooks: ${JSON.stringify({ config })} }`,
  )
  const { url } = await serve([NUXT, 'dev', '--no-fork'])
  const { page, names } = await open(url)
  expect(await names()).toEqual(['Biscuit', 'Miso', 'Clover'])

  writeFileSync(spec, readFileSync(spec, 'utf8').replace('[dog, cat]', '[dog, cat, ferret]'))
  await expect.poll(() => page.locator('option').last().textContent()).toBe('ferret')

  writeFileSync(config, "export default { hooks: 'nuxt', banner: 'Edited.' }")
  await expect
    .poll(() => readFileSync(join(shared, 'generated/api/index.js'), 'utf8'))
    .toContain('Edited.')
})

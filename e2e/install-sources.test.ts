import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchChromium, markDocument } from '@openapi-hooks/browser'
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { CHECKOUT, run, serve } from './support/commands.ts'
import { installProject } from './support/install.ts'
import { commitCheckout } from './support/repository.ts'

const SOURCES = {
  'the tarball': async () => inject('tarball'),
  'a git URL': async () => `git+${pathToFileURL(await commitCheckout())}`,
}

describe.each(Object.entries(SOURCES))('a new Vite project, installed from %s', (_, getSource) => {
  let root: string
  beforeAll(async () => {
    root = await installProject('vite-react', 'npm', await getSource())
  })

  test('gets the declarations of every entry, as the checkout builds them', () => {
    const readDeclarations = (dist: string) =>
      readdirSync(dist)
        .filter((name) => name.endsWith('.d.ts'))
        .map((name) => [name, readFileSync(join(dist, name), 'utf8')])
    expect(readDeclarations(join(root, 'node_modules/unplugin-openapi-hooks/dist'))).toEqual(
      readDeclarations(join(CHECKOUT, 'dist')),
    )
  })

  test('follows an edit of the spec under `vite dev`, in the page and in the types', async () => {
    const { url, stop } = await serve(root, 'vite', 'dev', '--host', '127.0.0.1', '--port', '0')
    onTestFinished(stop)
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    // Each kite is named after the path that was requested.
    await page.route(`${url}/api/**`, (route) =>
      route.fulfill({ json: [{ id: 1, name: new URL(route.request().url()).pathname }] }),
    )
    await page.goto(url)
    await page.getByText('/api/kites').waitFor()
    const isSameDocument = await markDocument(page)

    const spec = join(root, 'openapi.yaml')
    const edited = readFileSync(spec, 'utf8')
      .replace('/kites:', '/v2/kites:')
      .replace('name: { type: string }', '$&\n        color: { type: string }')
    writeFileSync(spec, edited)
    await page.getByText('/api/v2/kites').waitFor()
    expect(await isSameDocument()).toBe(true)
    expect(readFileSync(join(root, 'src/generated/api/index.d.ts'), 'utf8')).toContain(
      'color?: string',
    )
  })

  test('passes `vite build` and `tsc`', async () => {
    expect(await run(root, 'vite', 'build')).toContain('dist/index.html')
    expect(await run(root, 'tsc', '-b')).toBe('')
  })
})

test('building from git needs no framework', async () => {
  const repository = await commitCheckout()
  // npm installs these kinds of dependency in its clone, before it runs `prepare`.
  const kinds = ['--include=dev', '--include=peer', '--include=optional']
  await run(
    repository,
    'npm',
    'install',
    '--package-lock-only',
    '--ignore-scripts',
    '--no-audit',
    ...kinds,
  )
  const { packages } = JSON.parse(readFileSync(join(repository, 'package-lock.json'), 'utf8'))
  const names = Object.keys(packages).map((path) => path.split('node_modules/').at(-1))
  expect(names).toContain('tsup')
  expect(
    names.filter((name) =>
      /^(next|nuxt|webpack|react|vue|@rs(pack|build)\/core)$/.test(name ?? ''),
    ),
  ).toEqual([])
})

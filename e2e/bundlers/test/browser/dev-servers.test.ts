import type { AddressInfo } from 'node:net'
import { launchChromium } from '@openapi-hooks/browser'
import { createRsbuild } from '@rsbuild/core'
import { openapiHooks as forRsbuild } from 'unplugin-openapi-hooks/rsbuild'
import { openapiHooks as forWebpack } from 'unplugin-openapi-hooks/webpack'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import WebpackDevServer from 'webpack-dev-server'
import {
  BROKEN_SPEC,
  createSpec,
  ERROR_LOCATION,
  listPetsAt,
} from '../../../../packages/vite/test/support/project.ts'
import { makeApp } from '../support/project.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

const APIS = [{ input: 'openapi.yaml' }, { name: 'shop', input: 'shop.yaml' }]
const shopAt = (path: string) => createSpec({ operations: { listOrders: path } })

async function serveWebpack(root: string) {
  const compiler = webpack({
    context: root,
    mode: 'development',
    stats: 'none',
    infrastructureLogging: { level: 'error' },
    plugins: [forWebpack(APIS)],
  })
  const server = new WebpackDevServer(
    { host: '127.0.0.1', port: 0, static: `${root}/page` },
    compiler,
  )
  onTestFinished(() => server.stop())
  await server.start()
  const address = server.server?.address() as AddressInfo
  return address.port
}

async function serveRsbuild(cwd: string) {
  const rsbuild = await createRsbuild({
    cwd,
    config: {
      mode: 'development',
      logLevel: 'silent',
      server: { host: '127.0.0.1' },
      plugins: [forRsbuild(APIS)],
    },
  })
  const { server, port } = await rsbuild.startDevServer()
  onTestFinished(() => server.close())
  return port
}

test.each([
  ['webpack-dev-server', serveWebpack, '#webpack-dev-server-client-overlay'],
  ['rsbuild dev', serveRsbuild, 'rsbuild-error-overlay'],
])('%s brings saved specs and errors to the page', async (_, serve, overlaySelector) => {
  const project = makeApp({
    'shop.yaml': shopAt('/orders'),
    'page/index.html': '<body><script src="/main.js"></script></body>',
    'src/index.js': `import { listPets } from 'virtual:api'
      import { listOrders } from 'virtual:shop'
      document.title = listPets.url() + ' ' + listOrders.url()`,
  })
  const port = await serve(project.root)
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const shows = (text: string) => expect.poll(() => page.title()).toBe(text)
  const overlay = page.locator(overlaySelector)
  const overlayText = async () => {
    const frame = page.frames()[1]
    return (frame?.locator('body') ?? overlay.locator('.root')).textContent({ timeout: 500 })
  }

  await page.goto(`http://127.0.0.1:${port}/`)
  await shows('/v1/pets /v1/orders')
  project.save(listPetsAt('/animals'))
  await shows('/v1/animals /v1/orders')

  project.save(BROKEN_SPEC)
  await expect.poll(overlayText).toMatch(ERROR_LOCATION)
  // The broken API keeps its last output, and the other goes on.
  project.write('shop.yaml', shopAt('/sales'))
  await expect.poll(() => page.reload().then(() => page.title())).toBe('/v1/animals /v1/sales')

  await expect.poll(overlayText).toMatch(ERROR_LOCATION)
  project.save(listPetsAt('/animals'))
  await expect.poll(() => overlay.count()).toBe(0)
})

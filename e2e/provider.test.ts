import { launchChromium } from '@openapi-hooks/browser'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { sendJson, startServer } from '../packages/core/test/support/server.ts'
import { OFFLINE } from '../packages/next/test/support/next.ts'
import { run, serve } from './support/commands.ts'
import { installProject } from './support/install.ts'

const api = await startServer(({ url, headers }, response) => {
  response.setHeader('access-control-allow-origin', '*')
  response.setHeader('access-control-allow-headers', 'authorization')
  sendJson(response, `${url} ${headers.authorization}`)
})
const listGreetings = (token: string) =>
  ['east', 'west'].map((region) => `/${region}/greeting Bearer ${token}`)

const browser = await launchChromium()
let next: Awaited<ReturnType<typeof serve>>

beforeAll(async () => {
  for (const [name, value] of Object.entries(OFFLINE)) vi.stubEnv(name, value)
  vi.stubEnv('API_URL', api.url)
  const root = await installProject('provider', 'pnpm')
  await run(root, 'next', 'build')
  next = await serve(root, 'next', 'start', '--hostname', '127.0.0.1', '--port', '0')
})
afterAll(() => Promise.all([next?.stop(), browser.close()]))

// The App Router brings its own React, and the Pages Router uses the installed one.
describe.each([
  { router: 'App', path: '/', react: '19' },
  { router: 'Pages', path: '/classic', react: '18' },
])('the $router Router, on React $react', ({ path, react }) => {
  test("the server renders two regions, with each visitor's own token", async () => {
    const render = async (token: string) => {
      const response = await fetch(next.url + path, { headers: { cookie: `token=${token}` } })
      return (await response.text()).match(/\/\w+\/greeting Bearer \w+/g)
    }
    const visitors = ['ann', 'bob', 'cy']
    await expect
      .poll(() => Promise.all(visitors.map(render)), { timeout: 60_000 })
      .toEqual(visitors.map(listGreetings))
  })

  test('the browser sends a token that changes between renders', async () => {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.context().addCookies([{ name: 'token', value: 'ann', url: next.url }])
    await page.goto(next.url + path, { waitUntil: 'networkidle' })
    const readGreetings = () => page.locator('button').allTextContents()
    expect(await page.locator('h1').textContent()).toMatch(new RegExp(`^${react}\\.`))
    expect(await readGreetings()).toEqual(listGreetings('ann'))

    await page.locator('input').fill('renewed')
    await page.locator('button').last().click()
    await expect
      .poll(readGreetings, { timeout: 60_000 })
      .toEqual([listGreetings('ann')[0], listGreetings('renewed')[1]])
  })
})

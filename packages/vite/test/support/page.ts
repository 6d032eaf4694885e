import { launchChromium, markDocument } from '@openapi-hooks/browser'
import react from '@vitejs/plugin-react'
import { mergeConfig, type Plugin } from 'vite'
import { afterAll, expect, onTestFinished } from 'vitest'
import { makeProject, type TestProject } from './project.ts'
import { type Settings, startDev } from './vite.ts'

const browser = await launchChromium()
afterAll(() => browser.close())

/** An API that answers with the path it was asked for, and the header that `setup` adds. */
const echo: Plugin = {
  name: 'echo',
  configureServer({ middlewares }) {
    middlewares.use(({ url = '', headers }, response, next) => {
      if (!/^\/v\d\//.test(url)) return next()
      response.setHeader('content-type', 'application/json')
      response.end(JSON.stringify([url, headers['x-note']].join(' ').trim()))
    })
  },
}

export const entryWith = (
  code = '',
) => `import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { App } from './App.jsx'
${code}
window.starts = (window.starts ?? 0) + 1
createRoot(document.getElementById('root')).render(
  <QueryClientProvider client={new QueryClient()}><App /></QueryClientProvider>,
)`

/** A counter, which is the state to keep, beside the value of an expression. */
export const appShowing = (expression: string, imports: string) => `import { useState } from 'react'
${imports}
export function App() {
  const [count, setCount] = useState(0)
  return <><button onClick={() => setCount(count + 1)}>{count}</button><output>{${expression}}</output></>
}`

export const makeApp = (files: Record<string, string> = {}) =>
  makeProject({
    'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': entryWith(),
    'src/App.jsx': appShowing('useListPets().data', "import { useListPets } from 'virtual:api'"),
    ...files,
  })

export async function openApp(project: TestProject, settings: Settings = {}) {
  const dev = await startDev(project, mergeConfig({ plugins: [react(), echo] }, settings))
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  const problems: string[] = []
  page.on('pageerror', ({ message }) => problems.push(message))
  page.on(
    'console',
    (line) => line.text().includes('Failed to reload') && problems.push(line.text()),
  )
  const connected = page.waitForEvent('console', (line) => line.text() === '[vite] connected.')
  await Promise.all([page.goto(dev.url), connected])

  return {
    ...dev,
    page,
    problems,
    overlay: page.locator('vite-error-overlay'),
    shows: (text: string) =>
      expect.poll(() => page.locator('output').allTextContents()).toEqual([text]),

    /** Changes React state, and returns a check that the app has run on with it, started once. */
    async holdState() {
      await page.getByRole('button').click()
      const isSameDocument = await markDocument(page)
      return async () => {
        expect(await isSameDocument()).toBe(true)
        expect(await page.getByRole('button').textContent()).toBe('1')
        expect(await page.evaluate('window.starts')).toBe(1)
      }
    },
  }
}

import { cpSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createApp, OUTPUT, remove, writeFiles } from '../app.js'
import { withDevServer } from '../dev-server.js'
import { Generation } from '../generation.js'
import { loadPage } from '../load-page.js'
import { REPOSITORY } from '../packages.js'
import { sample } from '../sample.js'
import { ours } from '../tools/ours.js'

const SMALL_BYTES = 100_000
const EXAMPLE_SPEC = join(REPOSITORY, 'examples/react-app/openapi.yaml')

const PAGE = {
  'index.html': '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
  'src/main.tsx': `import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { App } from './App.tsx'

createRoot(document.getElementById('root')).render(
  <QueryClientProvider client={new QueryClient()}><App /></QueryClientProvider>,
)`,
  'src/App.tsx': `import * as api from 'virtual:api'

export const App = () => <pre>{Object.keys(api).join()}</pre>`,
}

const createPluginConfig = (input) => `import react from '@vitejs/plugin-react'
import { openapiHooks } from 'unplugin-openapi-hooks/vite'

const options = { input: ${JSON.stringify(input)}, output: '${OUTPUT}' }
export default { plugins: [react(), openapiHooks(options)] }`

const CONFIG_WITHOUT = `import react from '@vitejs/plugin-react'

export default { plugins: [react()], resolve: { alias: { 'virtual:api': '/${OUTPUT}/index.js' } } }`

function timeFirstPage(folder, pathsToRemove = []) {
  remove(folder, ...pathsToRemove)
  const start = performance.now()
  return withDevServer(folder, async (waitForMessage) => {
    const { port } = await waitForMessage('listening')
    const urls = await loadPage(`http://127.0.0.1:${port}`)
    const ms = performance.now() - start
    if (!urls.some((url) => url.includes(`${OUTPUT}/index.js`))) {
      throw new Error('the page did not load the hooks')
    }
    return { ms }
  })
}

/**
 * Times the first page load with and without the plugin. The app without it serves the same hooks,
 * generated in advance. A cold start, like a new clone, has no Vite or plugin cache.
 */
export async function measureFirstPage({ runs, spec }) {
  const input = statSync(spec.file).size <= SMALL_BYTES ? spec.file : EXAMPLE_SPEC
  const generation = new Generation(ours, input, 'page-with')
  const withPlugin = generation.folder
  const without = createApp('page-without', { ...PAGE, 'vite.config.js': CONFIG_WITHOUT })
  await generation.runCold()
  writeFiles(withPlugin, { ...PAGE, 'vite.config.js': createPluginConfig(input) })
  cpSync(generation.output, join(without, OUTPUT), { recursive: true })
  // Warm up, because the first request also loads this process's HTTP client.
  await timeFirstPage(without)

  const caches = ['node_modules/.vite', 'node_modules/.cache']
  const figures = await sample('page', runs, [
    { name: 'coldWithout', run: () => timeFirstPage(without, caches) },
    { name: 'coldWith', run: () => timeFirstPage(withPlugin, [...caches, OUTPUT]) },
    { name: 'warmWithout', run: () => timeFirstPage(without) },
    { name: 'warmWith', run: () => timeFirstPage(withPlugin) },
  ])
  const failed = Object.values(figures).find(({ error }) => error)
  return { ours: failed ?? { ...figures, spec: basename(input) } }
}

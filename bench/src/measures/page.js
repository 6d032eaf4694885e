import { cpSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { makeApp, OUTPUT, remove, writeFiles } from '../app.js'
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

const configWith = (input) => `import react from '@vitejs/plugin-react'
import { openapiHooks } from 'unplugin-openapi-hooks/vite'

const onGenerated = () => void process.send({ type: 'generated' })
const options = { input: ${JSON.stringify(input)}, output: '${OUTPUT}', onGenerated }
export default { plugins: [react(), openapiHooks(options)] }`

const CONFIG_WITHOUT = `import react from '@vitejs/plugin-react'

export default { plugins: [react()], resolve: { alias: { 'virtual:api': '/${OUTPUT}/index.js' } } }`

function timeFirstPage(folder, leftovers = []) {
  remove(folder, ...leftovers)
  const start = performance.now()
  return withDevServer(folder, async (next) => {
    const { port } = await next('listening')
    const addresses = await loadPage(`http://127.0.0.1:${port}`)
    const ms = performance.now() - start
    if (!addresses.some((address) => address.includes(`${OUTPUT}/index.js`))) {
      throw new Error('the page did not load the hooks')
    }
    // A server that is stopped before it has written the types leaves work for the next start.
    if (leftovers.includes(OUTPUT)) await next('generated')
    return { ms }
  })
}

/**
 * The app without the plugin serves the same hooks, generated beforehand. A cold start is a new
 * clone's: neither Vite nor the plugin has a cache.
 */
export async function page({ runs, spec }) {
  const input = statSync(spec.file).size <= SMALL_BYTES ? spec.file : EXAMPLE_SPEC
  const generation = new Generation(ours, input, 'page-with')
  const withPlugin = generation.folder
  const without = makeApp('page-without', { ...PAGE, 'vite.config.js': CONFIG_WITHOUT })
  await generation.cold()
  writeFiles(withPlugin, { ...PAGE, 'vite.config.js': configWith(input) })
  cpSync(generation.output, join(without, OUTPUT), { recursive: true })
  // The first request also loads this process's HTTP client.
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

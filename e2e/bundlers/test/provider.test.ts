import { expect, test } from 'vitest'
import { BUNDLERS, build, echo, makeApp, runBundle } from './support/project.ts'

const MAIN = `import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { useListPets } from 'virtual:api'
import { createClient } from 'virtual:api/client'
import { ApiProvider } from 'virtual:api/provider'

function Pets() {
  useListPets().refetch().then(({ data }) => console.log(data))
  return null
}
const client = createClient({ baseUrl: '${echo.url}/east' })
const page = createElement(ApiProvider, { client }, createElement(Pets))
renderToString(createElement(QueryClientProvider, { client: new QueryClient() }, page))`

test.each(BUNDLERS)('%s keeps the link between the provider and the hooks', async (bundler) => {
  const project = makeApp({ 'src/main.js': MAIN })
  expect((await build(bundler, project)).errors).toBe('')
  expect(await runBundle(project)).toBe('/east/pets')
})

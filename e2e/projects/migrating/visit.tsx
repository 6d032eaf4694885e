import { setTimeout } from 'node:timers/promises'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import type { RequestHandler } from 'msw'
import { setupServer } from 'msw/node'
import { createRoot } from 'react-dom/client'
import { App, type DataLayer } from './app'

interface Samples extends DataLayer {
  handlers: RequestHandler[]
  isValidPet?(value: unknown): boolean
}

const MAX_ATTEMPTS = 10_000

/** Uses the app as a visitor would, and prints what it showed as JSON. */
export async function visit(samples: Samples) {
  const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  const readScreen = () => [...document.querySelectorAll('li, p')].map((node) => node.textContent)
  async function waitUntil(isShown: (lines: unknown[]) => boolean) {
    for (let attempt = 0; !isShown(readScreen()) || queryClient.isFetching(); attempt++) {
      if (attempt > MAX_ATTEMPTS) throw new Error(`The app still shows: ${readScreen()}`)
      await setTimeout(10)
    }
    return readScreen()
  }

  root.render(
    <QueryClientProvider client={queryClient}>
      <App layer={samples} />
    </QueryClientProvider>,
  )
  const loaded = await waitUntil((lines) => !!lines[1])
  document.getElementById('add')?.click()
  const added = await waitUntil((lines) => lines.length > loaded.length)
  document.getElementById('refresh')?.click()
  const refreshed = await waitUntil((lines) => !!lines[2] && lines[2] !== added[2])
  const { chip } = (await samples.loadPet(1)) ?? {}

  const mocks = setupServer(...samples.handlers)
  mocks.listen({ onUnhandledRequest: 'bypass' })
  await queryClient.refetchQueries({ predicate: ({ state }) => Array.isArray(state.data) })
  const mocked = await waitUntil((lines) => lines.length === 1)
  mocks.close()
  root.unmount()
  queryClient.clear()

  const screens = { loaded, added, refreshed, mocked }
  const validity = samples.isValidPet && [{ name: 'Max' }, { name: '' }].map(samples.isValidPet)
  console.log(JSON.stringify({ screens, validity, chip: `${typeof chip} ${chip}` }))
}

import '../support/dom.ts'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement, Fragment, type ReactNode, StrictMode, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { onTestFinished, vi } from 'vitest'
import { writeFiles } from '../support/folders.ts'
import { generateFrom } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import { installNuxtApp } from './nuxt-app.ts'
import { SPEC, shelter } from './spec.ts'

export const FLAVOURS = ['react-query', 'swr', 'react', 'vue-query', 'nuxt'] as const
export type Flavour = (typeof FLAVOURS)[number]

// Renders are awaited by polling, as a user waits for them.
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 10_000, interval: 5 })

/** Generated modules have no types here. */
type Library = Awaited<ReturnType<Awaited<ReturnType<typeof generateFrom>>['load']>>

/** `use` gets the current value in React, and a ref to it in Vue. */
type Use = (value: Library) => Library

function mountReact(
  use: Use,
  first: unknown,
  wrap: (children: ReactNode) => ReactNode,
  isStrict: boolean,
) {
  const root = createRoot(document.createElement('div'))
  let result: Library
  const Probe = ({ value }: { value: unknown }) => {
    // Spreading reads every member, which is how the libraries learn what to render for.
    result = Object.fromEntries(
      Object.entries(use(value)).map(([name, hook]) => [name, { ...(hook as object) }]),
    )
    return null
  }
  const set = (value: unknown) =>
    root.render(
      createElement(
        isStrict ? StrictMode : Fragment,
        {},
        wrap(createElement(Suspense, {}, createElement(Probe, { value }))),
      ),
    )
  set(first)
  return { set, unmount: () => root.unmount(), read: () => result }
}

function mountVue(vue: Library, use: Use, first: unknown, run: (work: () => unknown) => unknown) {
  const value = vue.ref(first)
  const scope = vue.effectScope()
  const result = run(() => scope.run(() => use(value))) as object
  const read = () =>
    Object.fromEntries(
      Object.entries(result).map(([name, hook]) => [name, vue.proxyRefs({ ...hook })]),
    )
  return {
    set: (next: unknown) => void Object.assign(value, { value: next }),
    unmount: () => scope.stop(),
    read,
  }
}

const LIBRARIES = {
  'react-query': '',
  swr: "export * from 'swr'",
  react: '',
  'vue-query': "export * from 'vue'; export * from '@tanstack/vue-query'",
  nuxt: "export * from 'vue'; export * from 'nuxt/app'",
}

/** One generated API on a server of its own. `start` gives each test a new shelter and a new cache. */
export async function driverFor(hooks: Flavour) {
  const server = await startServer()
  const { root, load } = await generateFrom(SPEC, { hooks, baseUrl: server.url })
  if (hooks === 'nuxt') await installNuxtApp(root)
  const api = await load()
  // Loaded from the project, so that they are the copies that the generated code has.
  writeFiles(root, { 'library.mjs': LIBRARIES[hooks] })
  const [library, client] = [await load('../../library.mjs'), await load('client.js')]

  function mounter(): (use: Use, first: unknown) => ReturnType<typeof mountReact> {
    const defaultOptions = { queries: { retry: false } }
    if (hooks === 'vue-query') {
      const app = library
        .createApp({})
        .use(library.VueQueryPlugin, { queryClientConfig: { defaultOptions } })
      return (use, first) => mountVue(library, use, first, (work) => app.runWithContext(work))
    }
    if (hooks === 'nuxt') {
      library.getNuxtAppCtx().unset()
      Object.assign(window, { __NUXT__: { config: { public: {} } } })
      const app = Object.assign(library.createNuxtApp({ vueApp: library.createApp({}) }), {
        isHydrating: false,
      })
      return (use, first) => mountVue(library, use, first, (work) => app.runWithContext(work))
    }
    client.clearCache?.()
    const [queryClient, cache] = [new QueryClient({ defaultOptions }), new Map()]
    const value = { provider: () => cache, shouldRetryOnError: false }
    const wrap = (children: ReactNode) =>
      hooks === 'swr'
        ? createElement(library.SWRConfig, { value }, children)
        : createElement(QueryClientProvider, { client: queryClient }, children)
    // In Strict Mode, React Query itself sends a first request twice.
    return (use, first) => mountReact(use, first, wrap, hooks !== 'react-query')
  }

  function start() {
    const backend = shelter()
    server.handler = backend.handler
    const mountOne = mounter()
    async function mount(use: Use, first?: unknown) {
      const mounted = mountOne(use, first)
      onTestFinished(() => void mounted.unmount())
      await vi.waitUntil(mounted.read, { timeout: 10_000, interval: 1 })
      return mounted
    }
    return { backend, mount }
  }
  return { api, client, library, root, load, start }
}

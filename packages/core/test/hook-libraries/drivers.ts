import '../support/dom.ts'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement, Fragment, type ReactNode, StrictMode, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { onTestFinished, vi } from 'vitest'
import type { HookLibraryName } from '../../src/config/hook-libraries.ts'
import type { Options } from '../../src/config/options.ts'
import { writeFiles } from '../support/folders.ts'
import { generateFrom } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import { installNuxtApp } from './nuxt-app.ts'
import { createShelter, SPEC } from './spec.ts'

// Tests wait for renders by polling, as a user would, instead of with `act`.
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 10_000, interval: 5 })

/** Generated modules have no types here. */
type Untyped = Awaited<ReturnType<Awaited<ReturnType<typeof generateFrom>>['load']>>

/** Calls the hooks under test. It receives the current value in React, and a ref to it in Vue. */
type UseHooks = (value: Untyped) => Untyped

function mountReact(
  use: UseHooks,
  initialValue: unknown,
  wrap: (children: ReactNode) => ReactNode,
  isStrict: boolean,
) {
  const root = createRoot(document.createElement('div'))
  let result: Untyped
  const Probe = ({ value }: { value: unknown }) => {
    // Spreading reads every property, so libraries that track reads rerender on every change.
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
  set(initialValue)
  return { set, unmount: () => root.unmount(), read: () => result }
}

function mountVue(
  vue: Untyped,
  use: UseHooks,
  initialValue: unknown,
  run: (work: () => unknown) => unknown,
) {
  const value = vue.ref(initialValue)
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

const LIBRARY_EXPORTS = {
  'react-query': '',
  swr: "export * from 'swr'",
  react: '',
  'vue-query': "export * from 'vue'; export * from '@tanstack/vue-query'",
  nuxt: "export * from 'vue'; export * from 'nuxt/app'",
}

/** Generates an API with its own server. `start` gives each test a new backend and a new cache. */
export async function createDriver(
  hooks: HookLibraryName,
  spec: object = SPEC,
  options: Options = {},
) {
  const server = await startServer()
  const { root, load } = await generateFrom(spec, { ...options, hooks, baseUrl: server.url })
  if (hooks === 'nuxt') await installNuxtApp(root)
  const api = await load()
  writeFiles(root, { 'library.mjs': LIBRARY_EXPORTS[hooks] })
  // Load the libraries from the project, to get the same copies that the generated code uses.
  const [library, client] = [await load('../../library.mjs'), await load('client.js')]

  function createMounter(): (
    use: UseHooks,
    initialValue: unknown,
  ) => ReturnType<typeof mountReact> {
    const defaultOptions = { queries: { retry: false } }
    if (hooks === 'vue-query') {
      const app = library
        .createApp({})
        .use(library.VueQueryPlugin, { queryClientConfig: { defaultOptions } })
      return (use, initialValue) =>
        mountVue(library, use, initialValue, (work) => app.runWithContext(work))
    }
    if (hooks === 'nuxt') {
      library.getNuxtAppCtx().unset()
      Object.assign(window, { __NUXT__: { config: { public: {} } } })
      const app = Object.assign(library.createNuxtApp({ vueApp: library.createApp({}) }), {
        isHydrating: false,
      })
      return (use, initialValue) =>
        mountVue(library, use, initialValue, (work) => app.runWithContext(work))
    }
    client.clearCache?.()
    const [queryClient, cache] = [new QueryClient({ defaultOptions }), new Map()]
    const value = { provider: () => cache, shouldRetryOnError: false }
    const wrap = (children: ReactNode) =>
      hooks === 'swr'
        ? createElement(library.SWRConfig, { value }, children)
        : createElement(QueryClientProvider, { client: queryClient }, children)
    // In Strict Mode, React Query itself sends a first request twice.
    return (use, initialValue) => mountReact(use, initialValue, wrap, hooks !== 'react-query')
  }

  function start() {
    const backend = createShelter()
    server.handler = backend.handler
    const mountOne = createMounter()
    async function mount(use: UseHooks, initialValue?: unknown) {
      const mounted = mountOne(use, initialValue)
      onTestFinished(() => void mounted.unmount())
      await vi.waitUntil(mounted.read, { timeout: 10_000, interval: 1 })
      return mounted
    }
    return { backend, mount }
  }
  return { api, client, library, root, load, server, start }
}

import '../support/dom.ts'
import { setTimeout as sleep } from 'node:timers/promises'
import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createElement, type ReactNode, Suspense } from 'react'
import { createRoot } from 'react-dom/client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { generateFrom } from '../support/generate.ts'
import { createDriver, until } from './drivers.ts'
import { listFirstNames, startRegion } from './regions.ts'
import { byId, SPEC } from './spec.ts'

type Driver = Awaited<ReturnType<typeof createDriver>>
type Untyped = Driver['api']

/** A component to mount: its hooks, under a provider for each client, the outermost first. */
type Part = { use: () => Record<string, Untyped>; clients: unknown[] }

const defaultOptions = { queries: { retry: false } }

function createReactScreen({ library }: Driver, ApiProvider: Untyped, results: Untyped[]) {
  const root = createRoot(document.createElement('div'))
  onTestFinished(() => root.unmount())
  const [client, cache] = [new QueryClient({ defaultOptions }), new Map()]
  const value = { provider: () => cache }
  function Probe({ use, index }: { use: Part['use']; index: number }) {
    // Spreading reads every property, so libraries that track reads rerender on every change.
    results[index] = Object.fromEntries(
      Object.entries(use()).map(([key, hook]) => [key, { ...hook }]),
    )
    return null
  }
  const renderPart = ({ use, clients }: Part, index: number) =>
    clients.reduceRight<ReactNode>(
      (children, client) => createElement(ApiProvider, { client }, children),
      createElement(Suspense, {}, createElement(Probe, { use, index })),
    )
  return (parts: Part[]) =>
    root.render(
      library.SWRConfig
        ? createElement(library.SWRConfig, { value }, ...parts.map(renderPart))
        : createElement(QueryClientProvider, { client }, ...parts.map(renderPart)),
    )
}

function createVueScreen({ library: vue }: Driver, ApiProvider: Untyped, results: Untyped[]) {
  const current = vue.shallowRef([])
  const Probe = {
    props: ['use', 'index'],
    setup({ use, index }: { use: Part['use']; index: number }) {
      const entries = Object.entries(use()).map(([key, hook]) => [key, vue.proxyRefs({ ...hook })])
      results[index] = Object.fromEntries(entries)
      return () => null
    },
  }
  const renderPart = ({ use, clients }: Part, index: number) =>
    clients.reduceRight(
      (child, client) => vue.h(ApiProvider, { client }, () => child),
      vue.h(Probe, { use, index }),
    )
  vi.stubGlobal('Element', window.Element)
  vi.stubGlobal('SVGElement', window.SVGElement)
  const app = vue.createApp({ render: () => current.value.map(renderPart) })
  app
    .use(vue.VueQueryPlugin, { queryClientConfig: { defaultOptions } })
    .mount(document.createElement('div'))
  onTestFinished(() => app.unmount())
  return (parts: Part[]) => Object.assign(current, { value: parts })
}

describe.each(['react-query', 'swr', 'react', 'vue-query'] as const)('%s', async (hooks) => {
  const driver = await createDriver(hooks)
  const { api, client, load } = driver
  const { ApiProvider, useApiClient } = await load('provider.js')
  const isVue = hooks === 'vue-query'
  const send = hooks === 'swr' ? 'trigger' : 'mutateAsync'
  const usePet = () => ({ pet: api.useGetPet(byId(1)) })

  async function open(Provider = ApiProvider) {
    const { backend } = driver.start()
    const results: Untyped[] = []
    const render = (isVue ? createVueScreen : createReactScreen)(driver, Provider, results)
    const [east, west] = [await startRegion(client, 'east'), await startRegion(client, 'west')]
    const showsNames = (...names: string[]) =>
      until(() => expect(results.map(({ pet }) => pet.data?.name)).toEqual(names))
    return { backend, east, west, render, results, showsNames }
  }

  test('two regions are on one screen, each with every kind of hook', async () => {
    const { backend, east, west, render, results } = await open()
    const use = () => ({
      ...usePet(),
      list: api.useListPetsInfinite(),
      watch: api.useWatchPetStream(byId(1)),
      chat: api.useChatStream(),
      create: api.useCreatePet(),
    })
    render([east, west].map(({ apiClient }) => ({ use, clients: [apiClient] })))
    for (const [index, name] of ['east', 'west'].entries()) {
      await until(() => {
        const { pet, list, watch } = results[index]
        const names = [pet.data?.name, ...listFirstNames(list), watch.items[0]?.name]
        expect(names).toEqual([name, name, name])
      })
    }
    const { list, chat, create } = results[1]
    await (list.fetchNextPage?.() ?? list.setSize(2))
    await until(() => expect(listFirstNames(results[1].list)).toEqual(['west', 'C']))
    chat.start({ body: { name: 'Hello' } })
    await create[send]({ body: { name: 'Z' } })
    await until(() => expect(west.backend.calls).toContain('POST /chat'))
    expect(west.backend.calls).toContain('POST /pets')
    expect(east.backend.calls.join()).not.toMatch(/POST|cursor/)
    expect(backend.calls).toEqual([])
  })

  test.runIf(api.useGetPetSuspense && !isVue)('suspense hooks use it', async () => {
    const { east, render, results, showsNames } = await open()
    const use = () => ({
      pet: api.useGetPetSuspense(byId(1)),
      list: api.useListPetsSuspenseInfinite(),
    })
    render([{ use, clients: [east.apiClient] }])
    await showsNames('east')
    expect(listFirstNames(results[0].list)).toEqual(['east'])
  })

  test("the nearest provider wins, and a hook's own client wins over that", async () => {
    const { east, west, render, showsNames } = await open()
    const useWith = (apiClient: unknown) => () => ({
      pet: api.useGetPet(byId(1), { request: { apiClient, headers: { 'x-own': 'kept' } } }),
    })
    render([
      { use: useWith(undefined), clients: [east.apiClient, west.apiClient] },
      { use: useWith(east.apiClient), clients: [west.apiClient] },
      { use: useWith(client.client), clients: [west.apiClient] },
      { use: usePet, clients: [] },
    ])
    await showsNames('west', 'east', 'A', 'A')
    expect(west.server.requests[0]?.headers['x-own']).toBe('kept')
  })

  test('`useApiClient` returns the provided client, or else the shared one', async () => {
    const { east, render, results } = await open()
    const use = () => ({ found: { client: useApiClient() } })
    render([
      { use, clients: [east.apiClient] },
      { use, clients: [] },
    ])
    await until(() => expect(results).toHaveLength(2))
    expect(results[0].found.client).toBe(east.apiClient)
    expect(results[1].found.client).toBe(client.client)
  })

  test('a new token refetches nothing, and is in every later request', async () => {
    const { east, render, results, showsNames } = await open()
    const use = () => ({
      ...usePet(),
      list: api.useListPets(),
      watch: api.useWatchPetStream(byId(1)),
      create: api.useCreatePet(),
    })
    const renderWith = (authorization: string) => {
      const config = { scope: 'user', baseUrl: east.server.url, headers: { authorization } }
      const apiClient = client.createClient(config)
      const useAll = () => ({ ...use(), found: { client: useApiClient() } })
      render([{ use: useAll, clients: [apiClient] }])
      return until(() => expect(results[0].found.client).toBe(apiClient))
    }
    await renderWith('old')
    await showsNames('east')
    await until(() =>
      expect([results[0].watch.items.length, !!results[0].list.data]).toEqual([1, true]),
    )
    east.server.requests.length = 0

    await renderWith('new')
    await sleep(30)
    expect([east.server.requests, results[0].watch.status]).toEqual([[], 'streaming'])
    await results[0].create[send]({ body: { name: 'Z' } })
    await until(() =>
      expect(
        east.server.requests.map(({ method, headers }) => `${method} ${headers.authorization}`),
      ).toEqual(['POST new', 'GET new']),
    )
  })

  test('a new scope loads its own data, and starts streams over', async () => {
    const { east, west, render, results, showsNames } = await open()
    const use = () => ({
      ...usePet(),
      watch: api.useWatchPetStream(byId(1)),
      chat: api.useChatStream(),
    })
    render([{ use, clients: [east.apiClient] }])
    await showsNames('east')
    results[0].chat.start({ body: { name: 'Hello' } })
    await until(() => expect(results[0].chat.items).toHaveLength(1))

    render([{ use, clients: [west.apiClient] }])
    await showsNames('west')
    await until(() => expect(results[0].watch.items).toEqual([{ id: 1, name: 'west' }]))
    expect(results[0].chat.items).toEqual([])
    await until(() => expect(east.backend.aborted).toContain('POST /chat'))
  })

  test("another API's provider has no effect", async () => {
    const other = await generateFrom(SPEC, { hooks })
    const { east, render, showsNames } = await open((await other.load('provider.js')).ApiProvider)
    render([{ use: usePet, clients: [east.apiClient] }])
    await showsNames('A')
  })

  if (hooks !== 'react-query') return

  test('`useFormAction` uses it, even when it is imported from another API', async () => {
    const other = await (await generateFrom(SPEC)).load('client.js')
    const { east, render, results } = await open()
    const use = () => ({
      own: client.useFormAction(api.createPetOptions),
      other: other.useFormAction(api.createPetOptions),
    })
    render([{ use, clients: [east.apiClient] }])
    await until(() => expect(results).toHaveLength(1))
    const form = new FormData()
    form.set('name', 'Z')
    await Promise.all([results[0].own.action(form), results[0].other.action(form)])
    expect(east.backend.calls).toEqual(['POST /pets', 'POST /pets'])
  })

  test('a paused mutation goes to the scope in which it was made', async () => {
    const { east, west, render, results, showsNames } = await open()
    const useAlways = () => api.useGetPet(byId(1), { networkMode: 'always' })
    const use = () => ({ pet: useAlways(), create: api.useCreatePet() })
    render([{ use, clients: [east.apiClient] }])
    await showsNames('east')
    onlineManager.setOnline(false)
    onTestFinished(() => onlineManager.setOnline(true))
    const sent = results[0].create.mutateAsync({ body: { name: 'Z' } })
    render([{ use, clients: [west.apiClient] }])
    await showsNames('west')
    onlineManager.setOnline(true)
    await sent
    expect([east, west].map(({ backend }) => backend.calls.includes('POST /pets'))).toEqual([
      true,
      false,
    ])
  })

  test('it can be loaded after hooks have mounted', async () => {
    const lazy = await generateFrom(SPEC, { baseUrl: driver.server.url })
    const { useGetPet } = await lazy.load()
    const logError = vi.spyOn(console, 'error')
    onTestFinished(() => logError.mockRestore())
    let Loaded: Untyped
    const { east, render, showsNames } = await open((props: object) => createElement(Loaded, props))
    const use = () => ({ pet: useGetPet(byId(1)) })
    render([{ use, clients: [] }])
    await showsNames('A')
    Loaded = (await lazy.load('provider.js')).ApiProvider
    render([
      { use, clients: [] },
      { use, clients: [east.apiClient] },
    ])
    await showsNames('A', 'east')
    expect(logError).not.toHaveBeenCalled()
  })
})

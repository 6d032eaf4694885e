import { dehydrate, hydrate, QueryClient, QueryObserver } from '@tanstack/react-query'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { until } from '../hook-libraries/drivers.ts'
import { BY_ID, CHANGES, createShop, showValues, WIRE_VALUES } from './shop.ts'

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, library, start, isVue, names } = await createShop(hooks)
  const selectOption = { nuxt: 'transform', swr: '', react: '' }[hooks as string] ?? 'select'
  const QUERIES = ['list', 'raw', 'pages', 'selected', 'picked']

  async function open() {
    const { mount, backend } = start()
    const selectFirst = ({ items }: { items: object[] }) => ({ first: { ...items[0] } })
    const { read } = await mount(() => ({
      list: api.useListOrders(),
      raw: api.useListOrders({}, { raw: true }),
      pages: api.useListOrdersInfinite(),
      selected: api.useListOrders({}, selectOption ? { [selectOption]: selectFirst } : {}),
      picked: api.useGetOrder(BY_ID, hooks === 'nuxt' ? { pick: ['placedAt', 'sku'] } : {}),
      marker: api.useListNotes(BY_ID),
    }))
    const getPages = () => read().pages.data?.pages ?? read().pages.data
    await until(() => expect(QUERIES.filter((name) => !read()[name].data)).toEqual([]))
    await (hooks === 'swr' ? read().pages.setSize(2) : read().pages.fetchNextPage())
    await until(() => expect(getPages()).toHaveLength(2))

    /** The marker always changes, so its new data shows that the rest has been rendered too. */
    async function refetch() {
      for (const name of QUERIES) await read()[name][names.refetch]()
      backend.notes.push('note')
      await read().marker[names.refetch]()
      await until(() => expect(read().marker.data).toEqual(backend.notes))
    }
    return { backend, read, refetch, getPages }
  }

  test('an unchanged refetch keeps the data of every kind of entry', async () => {
    const { read, refetch } = await open()
    const before = QUERIES.map((name) => read()[name].data)
    await refetch()
    expect(QUERIES.filter((name, index) => read()[name].data !== before[index])).toEqual([])
  })

  test.each(CHANGES)('a change in only %s is shown', async (field, value) => {
    const { backend, read, refetch, getPages } = await open()
    Object.assign(backend.orders[1] as object, { [field]: value })
    await refetch()
    for (const page of [read().list.data, read().raw.data.data, getPages()[0]]) {
      expect(showValues(page.items[1])).toContain(value)
    }
  })

  // SWR keeps or replaces the whole of the data.
  test.skipIf(hooks === 'swr')('the unchanged parts of changed data are kept', async () => {
    const { backend, read, refetch, getPages } = await open()
    const listParts = () => [
      read().list.data.items[0],
      read().list.data.items[1].placedAt,
      read().raw.data.data.items[0],
      getPages()[0].items[0],
      getPages()[1],
      selectOption && read().selected.data,
    ]
    const before = listParts()
    Object.assign(backend.orders[1] as object, { sku: 'B-2' })
    backend.nonce++
    await refetch()
    expect(read().list.data.items[1].sku.read()).toBe('B-2')
    for (const [index, part] of listParts().entries()) expect(part, `${index}`).toBe(before[index])
  })

  test('a change of less than a millisecond is a change, since it is sent back', async () => {
    const { backend, read, refetch } = await open()
    const placedAt = WIRE_VALUES.placed_at.replace('456', '457')
    Object.assign(backend.orders[0] as object, { placed_at: placedAt })
    await refetch()
    const query = { placedAt: read().picked.data.placedAt }
    expect(decodeURIComponent(api.listOrders.url({ query }))).toContain(placedAt)
  })

  test.runIf(isVue)('an unchanged refetch runs no effect', async () => {
    const { read, refetch } = await open()
    const { list, pages } = read()
    let runs = 0
    const count = () => void (showValues(list.data.items[0]) && pages.data && runs++)
    onTestFinished(library.watchSyncEffect(count))
    await refetch()
    expect(runs).toBe(1)
  })

  if (hooks === 'swr') {
    test.each(['hook', 'SWRConfig'])("the app's `compare` in the %s wins", async (place) => {
      const { backend } = start()
      const own = { compare: (a: unknown, b: unknown) => !a === !b }
      let result: ReturnType<typeof api.useGetOrder>
      const Order = () => {
        result = { ...api.useGetOrder(BY_ID, place === 'hook' ? own : {}) }
        return null
      }
      const value = { provider: () => new Map(), ...(place === 'hook' ? {} : own) }
      const root = createRoot(document.createElement('div'))
      onTestFinished(() => root.unmount())
      root.render(createElement(library.SWRConfig, { value }, createElement(Order)))
      await until(() => expect(result.data).toBeDefined())
      Object.assign(backend.orders[0] as object, { sku: 'B-2' })
      expect((await result.mutate()).sku.read()).toBe('A-1')
      expect(backend.calls).toHaveLength(2)
    })
  }

  if (hooks === 'react-query') {
    test('an unchanged refetch notifies no observer of the data', async () => {
      start()
      const options = { ...api.getOrderOptions(BY_ID), notifyOnChangeProps: ['data'] }
      const observer = new QueryObserver(new QueryClient(), options)
      let notifications = 0
      onTestFinished(observer.subscribe(() => notifications++))
      await observer.refetch()
      await observer.refetch()
      expect(notifications).toBe(1)
    })

    test.each([
      ['hook', false],
      ['hook', (_: unknown, data: unknown) => data],
      ['query client', false],
      ['query client', (_: unknown, data: unknown) => data],
    ] as const)(
      "the app's `structuralSharing` in the %s wins",
      async (place, structuralSharing) => {
        start()
        const [own, queries] =
          place === 'hook' ? [{ structuralSharing }] : [{}, { structuralSharing }]
        const queryClient = new QueryClient({ defaultOptions: { queries } })
        const options = api.getOrderOptions(BY_ID, own)
        const fetchData = async () => {
          await queryClient.fetchQuery(options)
          return queryClient.getQueryData(options.queryKey)
        }
        expect(await fetchData()).not.toBe(await fetchData())
      },
    )

    test('hydrated data is kept, and its Date gets back the text that it lost', async () => {
      const { backend } = start()
      backend.orders = [{ id: BY_ID.path.orderId, placed_at: WIRE_VALUES.placed_at } as never]
      const [server, browser] = [new QueryClient(), new QueryClient()]
      const options = api.getOrderOptions(BY_ID)
      await server.fetchQuery(options)
      hydrate(browser, structuredClone(dehydrate(server)))
      const hydrated = browser.getQueryData(options.queryKey) as { placedAt: Date }
      await browser.fetchQuery(options)
      expect(browser.getQueryData(options.queryKey)).toBe(hydrated)
      const url = api.listOrders.url({ query: { placedAt: hydrated.placedAt } })
      expect(decodeURIComponent(url)).toContain(WIRE_VALUES.placed_at)
    })
  }
})

import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { until } from '../hook-libraries/drivers.ts'
import { BY_ID, CHANGES, createShop, IDS, SHOWN, showValues } from './shop.ts'

const QUERY = `placed_at=2026-05-06T07:08:09.000Z&total=10.5&due_on=2026-02-03&sku=A-1&buyer_id=${IDS[0]}`

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, library, start, createValues, isVue, names } = await createShop(hooks)
  const createInput = (changes = {}) => ({ query: { ...createValues(changes), buyerId: IDS[0] } })

  describe.each([
    ['useListOrders', '/orders', 'data'],
    ['useListOrdersInfinite', '/orders', 'data'],
    ['useWatchOrdersStream', '/feed', 'items'],
  ])('%s', (hook, path, field) => {
    test('sends the real values, and sends again only when one of them changes', async () => {
      const { mount, backend } = start()
      // In Vue, the input is in a deep ref, which wraps each object of a class in a proxy.
      const { read, set } = await mount(
        (input) => ({ query: api[hook](input), seen: { input } }),
        createInput(),
      )
      const getCalls = () => [...new Set(backend.calls)]
      await until(() => expect(read().query[field]).toEqual(expect.objectContaining({})))
      await until(() => expect(getCalls()).toEqual([`GET ${path}?${QUERY}`]))

      backend.calls.length = 0
      const equal = createInput()
      set(equal)
      await until(() => expect(read().seen.input.query.placedAt).toBe(equal.query.placedAt))
      for (const [index, [name, value]] of CHANGES.entries()) {
        set(createInput({ [name]: value }))
        await until(() => expect(getCalls()[index]).toContain(`${name}=${value}`))
      }
      expect(getCalls()).toHaveLength(CHANGES.length)
    })
  })

  test('an input that is built anew for each render is fetched once', async () => {
    const { mount, backend } = start()
    const { read } = await mount(() => ({
      list: api.useListOrders(isVue ? createInput : createInput()),
      order: api.useGetOrder(BY_ID),
    }))
    await until(() => expect(read().list.data && read().order.data).toBeTruthy())
    await read().order[names.refetch]()
    expect(backend.calls.filter((call) => call.includes('?'))).toHaveLength(1)
  })

  test('a bigint may stand where the spec has no type', async () => {
    const { mount, backend } = start()
    const { read } = await mount(() => ({
      report: api.useGetReport({ query: { subject: IDS[0] } }),
    }))
    await until(() => expect(read().report.data).toEqual([]))
    expect(backend.calls).toEqual([`GET /report?subject=${IDS[0]}`])
  })

  test('an invalid Date fails, and does not show the unfiltered list', async () => {
    const { read } = await start().mount(() => ({
      all: api.useListOrders(),
      invalid: api.useListOrders({ query: { placedAt: new Date('never') } }),
    }))
    await until(() => expect(read().all.data?.items).toHaveLength(2))
    await until(() => expect(read().invalid.error?.kind).toBe('validation'))
    expect(read().invalid.data).toBeFalsy()
  })

  test("the values in data, errors and streams keep their classes' private fields", async () => {
    const { read } = await start().mount(() => ({
      order: api.useGetOrder(BY_ID),
      raw: api.useGetOrder(BY_ID, { raw: true }),
      missing: api.useGetOrder({ path: { orderId: 7n } }),
      feed: api.useWatchOrdersStream(),
    }))
    await until(() => {
      const { order, raw, missing, feed } = read()
      const orders = [order.data, raw.data.data, missing.error.body, feed.items[0]]
      expect(orders.map(showValues)).toEqual([SHOWN, SHOWN, SHOWN, SHOWN])
    })
  })

  test('a mutation sends the real values, and keeps them usable', async () => {
    const { mount, backend } = start()
    const { read } = await mount(() => ({ update: api.useUpdateOrder({ invalidates: false }) }))
    const input = { ...BY_ID, body: createValues() }
    await read().update[names.send](isVue ? library.reactive(input) : input)
    const body = `{"placed_at":"2026-05-06T07:08:09.000Z","total":"10.5","due_on":"2026-02-03","sku":"A-1"}`
    expect(backend.calls).toEqual([`PATCH /orders/${IDS[0]} ${body}`])
    await until(() => expect(showValues(read().update.data)).toBe(showValues(input.body)))
    const { variables = input } = read().update
    expect(showValues(variables.body)).toBe(showValues(input.body))
  })

  test.runIf(isVue)('a value that the app derives from the data is usable', async () => {
    const derive = () => ({ sku: createValues({ sku: 'B-2' }).sku })
    const options = { [hooks === 'nuxt' ? 'transform' : 'select']: derive }
    const { read } = await start().mount(() => ({ order: api.useGetOrder(BY_ID, options) }))
    await until(() => expect(read().order.data.sku.read()).toBe('B-2'))
  })

  test.runIf(isVue)("the app's own class stays reactive, with a format's value in it", async () => {
    const { mount, backend } = start()
    class Filter {
      sku = createValues().sku
    }
    const query = library.reactive(new Filter())
    await mount(() => ({ list: api.useListOrders({ query }) }))
    await until(() => expect(backend.calls).toEqual(['GET /orders?sku=A-1']))
    query.sku = createValues({ sku: 'B-2' }).sku
    await until(() => expect(backend.calls[1]).toBe('GET /orders?sku=B-2'))
  })

  test.runIf(hooks.endsWith('-query'))(
    'a partial key selects the entries of a factory',
    async () => {
      const { backend } = start()
      const { QueryClient } = isVue ? library : await import('@tanstack/react-query')
      const queryClient = new QueryClient()
      const input = isVue ? library.reactive(createInput()) : createInput()
      await queryClient.fetchQuery(api.listOrdersOptions(input))
      await queryClient.fetchInfiniteQuery(api.listOrdersInfiniteOptions(input))
      expect(backend.calls).toEqual([`GET /orders?${QUERY}`, `GET /orders?${QUERY}`])

      const count = (query: object) =>
        queryClient.getQueriesData({ queryKey: api.listOrders.key({ query }) }).length
      const other = { ...createValues(Object.fromEntries(CHANGES)), buyerId: IDS[0] - 1n }
      for (const [name, value] of Object.entries(createInput().query)) {
        const counts = [value, other[name as keyof typeof other]].map((each) =>
          count({ [name]: each }),
        )
        expect(counts, name).toEqual([2, 0])
      }
    },
  )
})

import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { until } from '../hook-libraries/drivers.ts'
import { BY_ID, CHANGES, createShop, IDS, SHOWN, showValues } from './shop.ts'

const APP_NAMES = { placed_at: 'placedAt', total: 'total', due_on: 'dueOn', sku: 'sku' } as const

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, start, createValues, names } = await createShop(hooks)
  const createUpdate = (field: keyof typeof APP_NAMES, value: string) => ({
    ...BY_ID,
    body: { [APP_NAMES[field]]: createValues({ [field]: value })[APP_NAMES[field]] },
  })

  async function open(options: object = {}) {
    const { mount, backend } = start()
    const { read } = await mount(() => ({
      order: api.useGetOrder(BY_ID),
      other: api.useGetOrder({ path: { orderId: IDS[1] } }),
      list: api.useListOrders(),
      spotlight: api.useGetSpotlight(),
      notes: api.useListNotes(BY_ID),
      // As a number, this id is equal to the first.
      otherNotes: api.useListNotes({ path: { orderId: IDS[0] - 1n } }),
      update: api.useUpdateOrder(options),
      remove: api.useDeleteOrder(options),
      addNote: api.useAddNote(),
      importOrders: api.useImportOrders(),
      runJob: api.useRunJob(),
    }))
    const queries = ['order', 'other', 'list', 'spotlight', 'notes', 'otherNotes']
    await until(() => expect(queries.filter((name) => !read()[name].data)).toEqual([]))
    backend.calls.length = 0
    /** Holds each write, and returns a function that lets it succeed or fail with a status. */
    function hold() {
      let release = (_status?: number) => {}
      backend.gate = new Promise((resolve) => {
        release = resolve
      })
      return release
    }
    return { backend, read, hold }
  }

  test('a bigint in the path selects the queries to invalidate', async () => {
    const { backend, read } = await open()
    await read().addNote[names.send](BY_ID)
    await until(() => expect(read().notes.data).toEqual(['note']))
    expect(read().otherNotes.data).toEqual([])
    expect(backend.calls.join()).not.toMatch(new RegExp(`${IDS[0] - 1n}|${IDS[1]}`))
  })

  test("so does a format's value", async () => {
    const { mount, backend } = start()
    const bySku = (sku: string) => ({ path: { sku: createValues({ sku }).sku } })
    const { read } = await mount(() => ({
      own: api.useListProductNotes(bySku('A-1')),
      other: api.useListProductNotes(bySku('B-2')),
      add: api.useAddProductNote(),
    }))
    await until(() => expect([read().own.data, read().other.data]).toEqual([[], []]))
    backend.calls.length = 0
    await read().add[names.send](bySku('A-1'))
    await until(() => expect(read().own.data).toEqual(['note']))
    expect(backend.calls.join()).not.toContain('B-2')
  })

  test("a response is written to its entity's query", async () => {
    const { backend, read } = await open()
    await read().update[names.send](createUpdate('sku', 'B-2'))
    await until(() => expect(showValues(read().list.data.items[0])).toContain('B-2'))
    await until(() => expect(showValues(read().order.data)).toContain('B-2'))
    expect(backend.calls).not.toContain(`GET /orders/${IDS[0]}`)
  })

  test.each(CHANGES)(
    'an update of only %s reaches a query that embeds it',
    async (field, value) => {
      const { backend, read } = await open()
      await read().update[names.send](createUpdate(field, value))
      await until(() => expect(showValues(read().spotlight.data.latest)).toContain(value))
      expect(backend.calls).not.toContain(`GET /orders/${IDS[1]}`)
    },
  )

  // Neither names the order. One returns it, and the other has the list refetched.
  describe.each(['runJob', 'importOrders'])('after %s', (mutation) => {
    test.each(CHANGES)('a change in only %s is followed', async (field, value) => {
      const { backend, read } = await open()
      Object.assign(backend.orders[0] as object, { [field]: value })
      await read()[mutation][names.send]({})
      await until(() => expect(showValues(read().spotlight.data.latest)).toContain(value))
      expect(backend.calls).not.toContain(`GET /orders/${IDS[1]}`)
    })
  })

  test('`optimistic: true` shows an update at once, and takes it back', async () => {
    const { read, hold } = await open({ optimistic: true })
    const release = hold()
    const body = createValues(Object.fromEntries(CHANGES))
    const sent = read().update[names.send]({ ...BY_ID, body })
    const show = () => [read().order.data, ...read().list.data.items].map(showValues)
    await until(() => expect(show()).toEqual([showValues(body), showValues(body), SHOWN]))
    release(500)
    await expect(sent).rejects.toMatchObject({ status: 500 })
    await until(() => expect(show()).toEqual([SHOWN, SHOWN, SHOWN]))
  })

  test('`optimistic: true` removes a deleted item at once, and leaves the rest intact', async () => {
    const { read, hold } = await open({ optimistic: true })
    const release = hold()
    const sent = read().remove[names.send](BY_ID)
    const listIds = () => read().list.data.items.map(({ id }: { id: bigint }) => id)
    await until(() => expect(listIds()).toEqual([IDS[1]]))
    expect(showValues(read().list.data.items[0])).toBe(SHOWN)
    release()
    await sent
    await until(() => expect(listIds()).toEqual([IDS[1], IDS[2]]))
  })
})

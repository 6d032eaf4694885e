// Cached data and inputs may hold bigints, Dates and class instances. Keys hold their JSON form.
import { setTimeout as sleep } from 'node:timers/promises'
import { MutationObserver, QueryClient } from '@tanstack/react-query'
import { expect, onTestFinished, test, vi } from 'vitest'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING, serve } from '../support/wire.ts'
import { createGate } from './blog.ts'
import { eventually } from './held-responses.ts'
import { createSpec } from './shelter.ts'

const BIG = 9007199254740993n
const NOON = '2030-01-01T12:00:00.000Z'

/** Its fields are those of an entity, so they show whether anything looks inside. */
class Money {
  readonly id = BIG
  readonly name = 'inside'
  readonly text: string
  constructor(text: string) {
    this.text = text
  }
  toJSON() {
    return this.text
  }
}

const account = () => objectOf({ id: INTEGER, name: STRING, seen: STRING, balance: STRING })
const NAME = { requestBody: jsonOf(objectOf({ name: STRING, seen: STRING })) }
const { api, server } = await serve(
  createSpec({
    'GET /accounts/{id}': ['getAccount', account()],
    'PATCH /accounts/{id}': ['updateAccount', undefined, NAME],
    'PUT /profile': ['updateProfile', account(), NAME],
    'GET /orders': ['listOrders', arrayOf(objectOf({ id: INTEGER, buyer: account() }))],
    'GET /days/{day}': ['getDay', objectOf({ note: STRING })],
    'PUT /days/{day}': ['updateDay', objectOf({ note: STRING }), NAME],
  }),
  { logInvalidation: true },
)

const createAccount = (changes = {}) => ({
  id: BIG,
  name: 'Ann',
  seen: new Date(NOON),
  balance: new Money('1.50'),
  limits: [BIG],
  ...changes,
})

function open(orders: object[] = [{ id: 1n, buyer: createAccount() }]) {
  const client = new QueryClient()
  client.setQueryData(api.listOrders.key(), orders)
  server.handler = (_, response) => void response.writeHead(204).end()
  const logged = vi.spyOn(console, 'info').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())

  /** With `data`, the response is read as that value, as a conversion would make it. */
  async function send(name: string, input: object, data?: object, options?: object) {
    const { descriptor } = api[name]
    if (data) {
      server.handler = (_, response) => void response.end('{}')
      api[name].descriptor = { ...descriptor, read: async () => data }
    }
    const observer = new MutationObserver<unknown, Error, object>(
      client,
      api[`${name}Options`](options),
    )
    await observer.mutate(input).finally(() => Object.assign(api[name], { descriptor }))
    await sleep(0)
  }
  const isStale = (key = api.listOrders.key()) => client.getQueryState(key)?.isInvalidated
  return { client, send, isStale, logged }
}

test.each<[string, object, boolean]>([
  ['equal values in new objects are no change', {}, false],
  ['a changed Date is a change', { seen: new Date(0) }, true],
  ['a changed class instance is a change', { balance: new Money('2.00') }, true],
  ['a changed bigint is a change', { limits: [BIG - 1n] }, true],
  ['an id that only rounds to the same number is another', { id: BIG - 1n, name: 'Bo' }, false],
])('%s', async (_, changes, expected) => {
  const { send, isStale } = open()
  await send('updateProfile', { body: {} }, createAccount(changes))
  expect(isStale()).toBe(expected)
})

test('an id with `toJSON` is compared by its JSON', async () => {
  const { send, isStale } = open([{ id: 1, buyer: createAccount({ id: new Money('a') }) }])
  await send('updateProfile', { body: {} }, createAccount({ id: new Money('b'), name: 'Bo' }))
  expect(isStale()).toBe(false)
  await send('updateProfile', { body: {} }, createAccount({ id: new Money('a'), name: 'Bo' }))
  expect(isStale()).toBe(true)
})

test('a value with `toJSON` is not searched for entities', async () => {
  const { send, isStale } = open([{ id: 1, buyer: new Money('1.50') }])
  await send('updateAccount', { path: { id: BIG }, body: {} })
  expect(isStale()).toBe(false)
})

test("a bigint in the input names the entity and its key's digits", async () => {
  const { client, send, isStale, logged } = open()
  const keys = [BIG, BIG - 1n].map((id) => api.getAccount.key({ path: { id: `${id}` } }))
  for (const key of keys) client.setQueryData(key, {})
  await send('updateAccount', { path: { id: BIG }, body: {} })
  expect([isStale(), ...keys.map(isStale)]).toEqual([true, true, false])
  await eventually(() => expect(logged.mock.calls.join()).toContain(`holds { id: "${BIG}"`))
})

test.each<[string, unknown, string]>([
  ['Date', new Date(NOON), NOON],
  ['bigint', BIG, `${BIG}`],
])('a response is written under the JSON form of a %s', async (_, day, text) => {
  const { client, send } = open()
  for (const note of ['added', 'replaced']) {
    await send('updateDay', { path: { day }, body: {} }, { note })
    const queries = client.getQueryCache().findAll({ queryKey: ['api', 'getDay'] })
    expect(queries.map(({ queryKey, state }) => [queryKey[2], state.data])).toEqual([
      [{ path: { day: text } }, { note }],
    ])
  }
})

test('an optimistic edit finds a bigint id, and keeps Dates and instances as they are', async () => {
  const orders = [BIG, BIG - 1n].map((id) => ({ id, buyer: createAccount({ id }) }))
  const { client, send } = open(orders)
  const { open: respond, opened } = createGate()
  server.handler = async (_, response) => {
    await opened
    response.writeHead(500).end()
  }
  const read = () => client.getQueryData<typeof orders>(api.listOrders.key())
  const body = { name: 'Bo', seen: new Date(0) }
  const sent = send('updateAccount', { path: { id: BIG }, body }, undefined, { optimistic: true })
  await eventually(() => expect(read()?.[0]?.buyer).toStrictEqual(createAccount(body)))
  expect(read()?.[0]?.buyer.balance).toBe(orders[0]?.buyer.balance)
  expect(read()?.[1]).toBe(orders[1])
  respond()
  await expect(sent).rejects.toMatchObject({ status: 500 })
  expect(read()).toStrictEqual(orders)
})

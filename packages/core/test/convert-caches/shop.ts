// An API whose orders have a bigint, a Date, and a value of three kinds of class.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { HookLibraryName } from '../../src/config/hook-libraries.ts'
import { createDriver } from '../hook-libraries/drivers.ts'
import { makeProject } from '../support/folders.ts'
import type { Handler } from '../support/server.ts'
import { arrayOf, jsonOf, objectOf, STRING } from '../support/wire.ts'

const FORMAT_MODULES = {
  // Like decimal.js, it has fields and `toJSON`. Its JSON is rounded, unlike what is sent.
  'decimal.mjs': `export class Decimal {
    constructor(text) { this.digits = text.split('.').map(Number) }
    toString() { return this.digits.join('.') }
    toJSON() { return String(this.digits[0]) }
  }
  export const decode = (text) => new Decimal(text)
  export const encode = (value) => value.digits.join('.')`,
  // Like Temporal, it has no keys and refuses to be compared.
  'day.mjs': `export class Day {
    #text
    constructor(text) { this.#text = text }
    toString() { return this.#text }
    toJSON() { return this.#text }
    valueOf() { throw new TypeError('Use compare.') }
  }
  export const decode = (text) => new Day(text)
  export const encode = (value) => value.toJSON()`,
  // Only its module can tell what it holds.
  'sku.mjs': `export class Sku {
    #code
    constructor(code) { this.#code = code }
    read() { return this.#code }
  }
  export const decode = (code) => new Sku(code)
  export const encode = (value) => value.read()`,
}

const toFormat = (format: string) => ({ type: 'string', format })
const INT64 = { type: 'integer', format: 'int64' }
const VALUES = {
  placed_at: toFormat('date-time'),
  total: toFormat('decimal'),
  due_on: toFormat('date'),
  sku: toFormat('sku'),
}
const ORDER = { $ref: '#/components/schemas/Order' }
const ID = { name: 'order_id', in: 'path', required: true, schema: INT64 }
const FILTERS = Object.entries({ ...VALUES, buyer_id: INT64 }).map(([name, schema]) => ({
  name,
  in: 'query',
  schema,
}))
const respondWith = (schema: object) => ({ responses: { 200: jsonOf(schema) } })

export const SPEC = {
  paths: {
    '/orders': {
      get: {
        operationId: 'listOrders',
        parameters: [...FILTERS, { name: 'cursor', in: 'query', schema: STRING }],
        ...respondWith(objectOf({ items: arrayOf(ORDER), next_cursor: STRING }, ['items'])),
      },
      post: { operationId: 'importOrders', responses: { 204: {} } },
    },
    '/orders/{order_id}': {
      parameters: [ID],
      get: { operationId: 'getOrder', responses: { 200: jsonOf(ORDER), 404: jsonOf(ORDER) } },
      patch: {
        operationId: 'updateOrder',
        requestBody: { required: true, ...jsonOf(objectOf(VALUES)) },
        ...respondWith(ORDER),
      },
      delete: { operationId: 'deleteOrder', responses: { 204: {} } },
    },
    '/orders/{order_id}/notes': {
      get: { operationId: 'listNotes', parameters: [ID], ...respondWith(arrayOf(STRING)) },
      post: { operationId: 'addNote', parameters: [ID], responses: { 204: {} } },
    },
    '/products/{sku}/notes': {
      parameters: [{ name: 'sku', in: 'path', required: true, schema: VALUES.sku }],
      get: { operationId: 'listProductNotes', ...respondWith(arrayOf(STRING)) },
      post: { operationId: 'addProductNote', responses: { 204: {} } },
    },
    // No rule names this query, so only its data shows that it embeds an order.
    '/spotlight': {
      get: {
        operationId: 'getSpotlight',
        ...respondWith(objectOf({ latest: objectOf({ id: INT64, ...VALUES }) })),
      },
    },
    '/jobs': { post: { operationId: 'runJob', ...respondWith(ORDER) } },
    '/report': {
      get: {
        operationId: 'getReport',
        parameters: [{ name: 'subject', in: 'query', schema: {} }],
        ...respondWith(arrayOf(STRING)),
      },
    },
    '/feed': {
      get: {
        operationId: 'watchOrders',
        parameters: FILTERS,
        responses: { 200: { content: { 'text/event-stream': { schema: ORDER } } } },
      },
    },
  },
  components: { schemas: { Order: objectOf({ id: INT64, ...VALUES }, ['id']) } },
}

export const IDS = [9007199254740993n, 9007199254740995n, 9007199254740997n, 4n] as const
export const BY_ID = { path: { orderId: IDS[0] } }
export const WIRE_VALUES = {
  placed_at: '2026-01-02T03:04:05.123456+02:00',
  total: '10.5',
  due_on: '2026-02-03',
  sku: 'A-1',
}

const toJson = (value: unknown) =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `#${item}` : item)).replace(
    /"#(\d+)"/g,
    '$1',
  )

/** A backend with four orders, two per page. Its cursors are new in each response if `nonce` is. */
function createBackend() {
  const state = {
    orders: IDS.map((id) => ({ id, ...WIRE_VALUES })),
    notes: [] as string[],
    calls: [] as string[],
    nonce: 0,
    /** A write waits for this, and fails with the status that it resolves with. */
    gate: undefined as Promise<number | undefined> | undefined,
  }
  const handler: Handler = async ({ method, url, body }, response) => {
    state.calls.push(`${method} ${decodeURIComponent(url)} ${body}`.trim())
    // A raw result has this header, and would change with the clock.
    response.sendDate = false
    const send = (value: unknown, status = 200) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(toJson(value))
    const { pathname, searchParams } = new URL(url, 'http://localhost')
    const [, resource, id, child] = pathname.split('/')
    const order = state.orders.find((each) => String(each.id) === id)
    const failure = method !== 'GET' && (await state.gate)
    if (failure) return send({}, failure)
    if (resource === 'feed') {
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      return response.write(`data: ${toJson(state.orders[0])}\n\n`)
    }
    if (resource === 'spotlight') return send({ latest: state.orders[0] })
    if (resource === 'jobs') return send(state.orders[0])
    if (method === 'POST' && child) state.notes.push('note')
    if (method === 'DELETE') state.orders = state.orders.filter((each) => each !== order)
    if (method === 'POST' || method === 'DELETE') return response.writeHead(204).end()
    if (child || resource === 'report') return send(state.notes)
    if (order) return send(Object.assign(order, JSON.parse(body || '{}')))
    if (id) return send({ id: BigInt(id), ...WIRE_VALUES }, 404)
    if (searchParams.has('cursor')) return send({ items: state.orders.slice(2) })
    send({ items: state.orders.slice(0, 2), next_cursor: `next-${state.nonce}` })
  }
  return Object.assign(state, { handler })
}

export async function createShop(hooks: HookLibraryName) {
  const folder = makeProject(FORMAT_MODULES)
  const formats = {
    decimal: join(folder, 'decimal.mjs'),
    date: join(folder, 'day.mjs'),
    sku: join(folder, 'sku.mjs'),
  }
  const convert = { dates: true, int64: 'bigint', camelCase: true, formats } as const
  const driver = await createDriver(hooks, SPEC, { convert })
  const modules = await Promise.all(
    Object.values(formats).map((path) => import(pathToFileURL(path).href)),
  )
  const { Decimal, Day, Sku } = Object.assign({}, ...modules)

  /** Returns new objects each time, as a component does that builds its input while it renders. */
  const createValues = (changes: Partial<typeof WIRE_VALUES> = {}) => {
    const wire = { ...WIRE_VALUES, placed_at: '2026-05-06T07:08:09.000Z', ...changes }
    return {
      placedAt: new Date(wire.placed_at),
      total: new Decimal(wire.total),
      dueOn: new Day(wire.due_on),
      sku: new Sku(wire.sku),
    }
  }
  function start() {
    const { mount } = driver.start()
    const backend = createBackend()
    driver.server.handler = backend.handler
    return { mount, backend }
  }
  const isVue = hooks === 'vue-query' || hooks === 'nuxt'
  const names = {
    refetch: { swr: 'mutate', nuxt: 'refresh' }[hooks as string] ?? 'refetch',
    send: hooks === 'swr' ? 'trigger' : 'mutateAsync',
  }
  return { ...driver, start, createValues, isVue, names }
}

interface AppOrder {
  placedAt: Date
  total: object
  dueOn: object
  sku: { read(): string }
}

/** Uses each value as its class, which throws for a string and for a proxy of a private field. */
export const showValues = ({ placedAt, total, dueOn, sku }: AppOrder) =>
  `${placedAt.toISOString()} ${total} ${dueOn} ${sku.read()}`

export const SHOWN = '2026-01-02T01:04:05.123Z 10.5 2026-02-03 A-1'

/** A new value for each field, and how it is shown. */
export const CHANGES = [
  ['placed_at', '2027-01-01T00:00:00.000Z'],
  ['total', '10.6'],
  ['due_on', '2026-02-04'],
  ['sku', 'B-2'],
] as const

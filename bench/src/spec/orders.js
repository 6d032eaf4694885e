// A list of orders in snake_case, with dates, int64 ids and a union, for the decoding measure.

const DATE_TIME = { type: 'string', format: 'date-time' }
const INT64 = { type: 'integer', format: 'int64' }
const STRING = { type: 'string' }

const refer = (name) => ({ $ref: `#/components/schemas/${name}` })
const requireAll = (properties) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
})

const schema = { type: 'array', items: refer('Order') }

export const ORDERS_SPEC = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1' },
  paths: {
    '/orders': {
      get: {
        operationId: 'listOrders',
        responses: { 200: { description: '', content: { 'application/json': { schema } } } },
      },
    },
  },
  components: {
    schemas: {
      Order: requireAll({
        id: INT64,
        status: STRING,
        shipping_note: STRING,
        created_at: DATE_TIME,
        shipped_at: { ...DATE_TIME, type: ['string', 'null'] },
        customer: requireAll({ id: INT64, display_name: STRING, is_verified: { type: 'boolean' } }),
        payment: { oneOf: [refer('Card'), refer('Invoice')] },
        order_lines: { type: 'array', items: refer('Line') },
      }),
      Line: requireAll({ sku: STRING, product_name: STRING, unit_price: { type: 'number' } }),
      Card: requireAll({ kind: { const: 'card' }, last_digits: STRING }),
      Invoice: requireAll({ kind: { const: 'invoice' }, due_at: DATE_TIME }),
    },
  },
}

const formatTime = (minutes) =>
  new Date(1.9e12 + minutes * 60_000).toISOString().replace('.000', '')

/** Every id is beyond 2^53, so the text is written with placeholders for them. */
const printOrder = (index) =>
  JSON.stringify({
    id: 'ID',
    status: index % 2 ? 'shipped' : 'open',
    shipping_note: `Leave parcel ${index} with the neighbor if nobody is at home`,
    created_at: formatTime(index),
    shipped_at: index % 2 ? formatTime(index + 600) : null,
    customer: { id: 'ID', display_name: `Customer ${index}`, is_verified: true },
    payment:
      index % 3
        ? { kind: 'card', last_digits: '4242' }
        : { kind: 'invoice', due_at: formatTime(index + 9000) },
    order_lines: [1, 2].map((line) => ({
      sku: `SKU-${index}-${line}`,
      product_name: `Product ${index + line}`,
      unit_price: index + line / 4,
    })),
  }).replaceAll('"ID"', String(2n ** 60n + BigInt(index)))

/** Returns a JSON array of orders that is at least this long. */
export function printOrders(length) {
  const orders = []
  for (let total = 0; total < length; total += orders.at(-1).length + 1) {
    orders.push(printOrder(orders.length))
  }
  return `[${orders.join()}]`
}

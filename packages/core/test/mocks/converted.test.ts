import { setupServer } from 'msw/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { BIG, ENTRY, generateLedger, NOON, WIRE_ENTRY } from '../support/ledger.ts'
import { startServer } from '../support/server.ts'
import { catchError } from '../support/wire.ts'

const { url: baseUrl } = await startServer()
const SCHEMAS = {
  Sale: '{ required: [event_type, sold_at], properties: { event_type: { const: sale }, sold_at: ^Time } }',
  Refund:
    '{ required: [event_type, sale_id], properties: { event_type: { const: refund }, sale_id: ^Id } }',
  Event: '{ oneOf: [^Sale, ^Refund] }',
  Snowflake: '{ type: integer, format: int64, minimum: 100000000000000000 }',
  Serial: '{ type: string, format: sfixed64 }',
}
const options = { mocks: true, zod: { validate: 'both' }, hooks: false, baseUrl } as const
const { api, load, root, Money } = await generateLedger(options, SCHEMAS)
const mocks = await load('mocks.js')

async function collect(items: AsyncIterable<unknown>) {
  const collected = []
  for await (const item of items) collected.push(item)
  return collected
}

const ANY_ENTRY = expect.objectContaining({
  entryId: expect.any(BigInt),
  bookedAt: expect.any(Date),
})

describe('a factory', () => {
  test.each(['Entry', ...Object.keys(SCHEMAS)])('returns a valid %s of the app', async (name) => {
    const schema = (await load('zod.js'))[`${name}Schema`]
    for (let seed = 0; seed < 20; seed++) {
      expect(schema.safeParse(mocks[`mock${name}`](undefined, { seed })).error).toBeUndefined()
    }
  })

  test('finds a text that the module of a format can read', () => {
    expect(mocks.mockEntry().unitPrice).toBeInstanceOf(Money)
  })

  test('keeps the very values of its overrides', () => {
    const overrides = { entryId: BIG, bookedAt: new Date(Number.NaN), unitPrice: new Money(2) }
    const entry = mocks.mockEntry(overrides)
    for (const [name, value] of Object.entries(overrides)) expect(entry[name]).toBe(value)
    expect(mocks.mockTime(NOON)).toBe(NOON)
  })

  test("selects a union's member by the app's name", () => {
    const sale = { eventType: 'sale', soldAt: expect.any(Date) }
    const refund = { eventType: 'refund', saleId: expect.any(BigInt) }
    expect(mocks.mockEvent({ eventType: 'sale' })).toEqual(sale)
    expect(mocks.mockEvent({ eventType: 'refund' })).toEqual(refund)
  })
})

describe('mockFetch', () => {
  test('answers in the form of the wire, and repeats every digit of a path', async () => {
    const text = await (await mocks.mockFetch(`${baseUrl}/entries/${BIG}`)).text()
    expect(text).toMatch(new RegExp(`^{"entry_id":${BIG},"booked_at":"20`))
  })

  test.each([
    ['bigint', BIG, 10n],
    ['string', `${BIG}`, '10'],
  ] as const)('repeats a body, and has pages, with int64 as %s', async (int64, id, pageSize) => {
    const project = await generateLedger({ ...options, convert: { int64 } })
    const { client } = await project.load('client.js')
    client.configure({ fetch: (await project.load('mocks.js')).mockFetch })
    const body = { entryId: id, bookedAt: NOON, relatedIds: [id, pageSize] }
    expect(await project.api.createEntry({ body })).toMatchObject(body)
    const pages = await collect(project.api.listEntriesPages({ query: { pageSize } }))
    expect(pages).toMatchObject([10, 10, 10, 10, 5].map((length) => ({ allEntries: { length } })))
  })
})

describe('MSW', async () => {
  const { handlers, override } = await load('msw.js')

  function use(...overrides: typeof handlers) {
    const server = setupServer(...overrides, ...handlers)
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
  }

  test('mocks errors and streams', async () => {
    use(override.createEntry({ status: 409 }))
    const { body } = await catchError(api.createEntry({ body: ENTRY }))
    expect(body).toEqual({ otherId: expect.any(BigInt), lockedUntil: expect.any(Date) })
    expect(await collect(api.watchEntriesStream())).toEqual(Array(5).fill(ANY_ENTRY))
  })

  test("sends the app's values as the server would", async () => {
    const conflict = { otherId: BIG, lockedUntil: NOON }
    use(
      override.getEntry({ data: ENTRY }),
      override.watchEntries({ data: [ENTRY] }),
      override.createEntry({ status: 409, data: conflict }),
    )
    expect(await (await fetch(`${baseUrl}/entries/1`)).text()).toBe(WIRE_ENTRY)
    expect(await (await fetch(`${baseUrl}/feed`)).text()).toBe(`${WIRE_ENTRY}\n`)
    const conflictText = await (await fetch(`${baseUrl}/entries`, { method: 'POST' })).text()
    expect(conflictText).toBe(`{"other_id":${BIG},"locked_until":"${NOON.toISOString()}"}`)
  })

  test('gives a resolver the body as the app passed it', async () => {
    const received: unknown[] = []
    use(
      override.createEntry(async (request: Request, body: typeof ENTRY) => {
        received.push(await request.text(), body)
        return { data: { ...body, entryId: body.entryId + 2n } }
      }),
    )
    expect(await api.createEntry({ body: ENTRY })).toEqual({ ...ENTRY, entryId: BIG + 2n })
    expect(received).toEqual([WIRE_ENTRY, ENTRY])
  })
})

test("overrides have the app's types", async () => {
  const source = `import { mockEntry } from 'virtual:api/mocks'
    import { override } from 'virtual:api/msw'
    import { Money } from './money.js'
    const data = mockEntry({ entryId: 1n, bookedAt: new Date(), unitPrice: new Money(1) })
    override.getEntry({ data })
    override.createEntry((_, body) => ({ status: 409, data: { otherId: body!.entryId, lockedUntil: new Date() } }))
    // @ts-expect-error
    mockEntry({ bookedAt: {} })
    // @ts-expect-error
    mockEntry({ unitPrice: {} })
    // @ts-expect-error
    override.getEntry({ data: { ...data, entryId: 1 } })`
  expect(await compile(root, { 'app.ts': source })).toBe('')
})

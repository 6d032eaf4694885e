import { describe, expect, test, vi } from 'vitest'
import { BIG, generateLedger } from '../support/ledger.ts'
import { act, mount, until } from '../support/react.ts'
import { startServer } from '../support/server.ts'
import { respondWith } from '../support/wire.ts'

const server = await startServer(respondWith(204))

describe.each([
  ['bigint', BigInt],
  ['string', String],
] as const)('with int64 as %s', async (int64, toId) => {
  const options = { hooks: 'react-query', baseUrl: server.url, convert: { int64 } } as const
  const { api, load, Money } = await generateLedger(options)
  const { useFormAction } = await load('client.js')

  /** Returns the body as the app's callbacks get it, and as the server does. */
  async function submit(fields: string) {
    const form = new FormData()
    for (const [name, value] of new URLSearchParams(fields)) form.append(name, value)
    const { result } = mount(() => useFormAction(api.createEntryOptions))
    await act(() => result.current.action(form))
    await until(() => expect(result.current.status).toBe('success'))
    return { body: result.current.variables.body, sent: server.requests.at(-1)?.body }
  }

  test("fields have the app's names, and become its values", async () => {
    const { body, sent } = await submit(
      `entryId=${BIG}&relatedIds=1e3&relatedIds= ${BIG} &unitPrice=1.50`,
    )
    expect(body).toEqual({
      entryId: toId(BIG),
      relatedIds: [toId(1000), toId(BIG)],
      unitPrice: expect.any(Money),
    })
    expect(sent).toBe(`{"entry_id":${BIG},"related_ids":[1000,${BIG}],"unit_price":"1.5"}`)
  })

  test('a datetime-local value is in the zone of the user', async () => {
    vi.stubEnv('TZ', 'Asia/Tokyo')
    const { body, sent } = await submit('bookedAt=2030-01-02T12:00').finally(vi.unstubAllEnvs)
    expect(body).toEqual({ bookedAt: new Date('2030-01-02T03:00:00Z') })
    expect(sent).toBe('{"booked_at":"2030-01-02T03:00:00.000Z"}')
  })

  test('text that cannot be decoded is sent for the server to reject', async () => {
    const { sent } = await submit('entryId=1.5&bookedAt=soon&unitPrice=free')
    expect(sent).toBe('{"entry_id":"1.5","booked_at":"soon","unit_price":"free"}')
  })

  test('an empty field is left out', async () => {
    expect((await submit('entryId=&bookedAt=&unitPrice=')).sent).toBe('{}')
  })
})

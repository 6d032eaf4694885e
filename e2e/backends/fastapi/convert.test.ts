import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as bigints from 'virtual:bigints'
import * as digits from 'virtual:digits'
import { expect, inject, test } from 'vitest'

const sentAt = new Date('2030-01-02T03:04:05.678Z')
const seenDigits = ['9007199254740993', '9223372036854775807', '-9007199254740995']
/** FastAPI writes this one with no zone, and with microseconds. */
const localTime = sentAt

test('a bigint keeps every digit in a path, a query, a body and a response', async () => {
  const body = { payeeId: -9007199254740995n, relatedIds: [1n, 2n ** 62n + 1n], sentAt }
  const receipt = await bigints.createReceipt({
    path: { accountId: 9007199254740993n },
    query: { afterId: 9223372036854775807n },
    body,
  })
  expect(receipt).toEqual({
    accountId: 9007199254740993n,
    afterId: 9223372036854775807n,
    nextId: 9007199254740995n,
    transfer: body,
    localTime,
    seenDigits,
  } satisfies typeof receipt)
})

test('a string does too', async () => {
  const body = { payeeId: '-9007199254740995', relatedIds: ['1', '4611686018427387905'], sentAt }
  const receipt = await digits.createReceipt({
    path: { accountId: '9007199254740993' },
    query: { afterId: '9223372036854775807' },
    body,
  })
  expect(receipt).toEqual({
    accountId: '9007199254740993',
    afterId: '9223372036854775807',
    nextId: '9007199254740995',
    transfer: body,
    localTime,
    seenDigits,
  } satisfies typeof receipt)
})

test('a Date is sent in a query, and a `date` stays a string', async () => {
  const [, since] = await bigints.echo({ query: { since: sentAt } })
  expect(since).toBe('2030-01-02T03:04:05.678000+00:00')
  const { day, zoned, naive } = await bigints.readSample()
  const instant = new Date('2030-01-02T03:04:05Z')
  expect([day, zoned, naive]).toEqual(['2030-01-02', instant, instant])
})

test('the server declares its ids as the recipe does', () => {
  const read = (path: string) => readFileSync(join(inject('root'), path), 'utf8')
  const [declaration] = /^Int64 = .*$/m.exec(read('../../../docs/backends.md')) ?? []
  expect(read('server/routers/receipts.py').split('\n')).toContain(declaration)
})

import * as api from 'virtual:checked'
import { expect, test } from 'vitest'
import { collect } from '../support/pages.ts'

test('server-sent events of a model have typed data', async () => {
  const events = await collect(api.chatStream({ body: { text: 'a b' } }))
  expect(events.map(({ data }) => data.text)).toEqual(['a', 'b'])
})

test('JSON Lines are typed items', async () => {
  expect((await collect(api.readLinesStream())).map(({ text }) => text)).toEqual(['a', 'b'])
})

test("an event's fields have their declared types", async () => {
  const [event] = await collect(api.watchTicksStream())
  expect(event).toEqual({ event: 'tick', id: '1', retry: 10, data: '{"count": 1}' })
})

test('`reconnect` resumes after the last event', async () => {
  const ids: (string | undefined)[] = []
  for await (const { id } of api.watchTicksStream({}, { reconnect: true })) {
    if (ids.push(id) === 5) break
  }
  expect(ids).toEqual(['1', '2', '3', '4', '5'])
})

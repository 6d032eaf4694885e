import '../support/dom.ts'
import { expect, test } from 'vitest'
import { readSamples } from '../support/doc-samples.ts'
import { act, mount, until } from '../support/react.ts'
import { SSE, STREAMS_SPEC, toTextEvent } from '../support/streams.ts'
import { respondWith, serve } from '../support/wire.ts'

const project = await serve(STREAMS_SPEC)
const samples = readSamples(['streams'], project)

test('the samples compile', async () => {
  expect(await samples.compile()).toBe('')
})

test('the sample that reconnects runs', async () => {
  const responses = [respondWith(200, SSE, `retry: 0\n${toTextEvent('a')}`), respondWith(204)]
  project.server.handler = (...args) => responses.shift()?.(...args)
  const { follow } = await samples.run()
  const texts: string[] = []
  await follow(1, (text: string) => texts.push(text))
  expect([texts, responses]).toEqual([['a'], []])
})

test('the samples run', async () => {
  project.server.handler = respondWith(200, SSE, toTextEvent('a') + toTextEvent('b'))
  const { answer, useLastMessage, useChat } = await samples.run()
  expect(await answer('hi')).toBe('ab')
  const { result } = mount(() => [useChat(), useLastMessage(1)])
  await act(() => result.current[0].ask('hi'))
  await until(() => expect(result.current).toMatchObject([{ text: 'ab', status: 'done' }, 'b']))
})

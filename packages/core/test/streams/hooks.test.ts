import '../support/dom.ts'
import { skipToken } from '@tanstack/react-query'
import { renderHook } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { act, until } from '../support/react.ts'
import { keepOpen, SSE, STREAMS_SPEC, toTextEvent } from '../support/streams.ts'
import { respondWith, serve } from '../support/wire.ts'

const { api, server } = await serve(STREAMS_SPEC)
const room = (id: number | null) => ({ path: { id } })
const PROMPT = { body: { prompt: 'hi' } }

/** Renders in Strict Mode, with no query client, since a stream needs none. */
function watch<Props>(hook: (props: Props) => ReturnType<typeof api>, initialProps?: Props) {
  const rendered = renderHook(hook, { initialProps, reactStrictMode: true })
  const shows = (status: string, ...texts: string[]) =>
    until(() =>
      expect(rendered.result.current).toMatchObject({
        status,
        items: texts.map((text) => ({ text })),
      }),
    )
  return { ...rendered, shows }
}

test("a query's stream opens once, shows each item, and ends when the server ends it", async () => {
  const connections = keepOpen(server)
  const onItem = vi.fn()
  const { shows } = watch(() => api.useWatchRoomStream(room(1), { onItem }))
  await shows('connecting')
  const { send, response } = await connections.next()
  send('a')
  await shows('streaming', 'a')
  send('b')
  response.end()
  await shows('done', 'a', 'b')
  expect(onItem).toHaveBeenCalledTimes(2)
  expect(connections.waiting).toEqual([])
})

test('a changed input closes the stream, and no render shows its items', async () => {
  const connections = keepOpen(server)
  const renders: string[] = []
  const { shows, rerender } = watch((id: number) => {
    const result = api.useWatchRoomStream(room(id))
    if (id === 2) renders.push(`${result.status} ${result.items.length}`)
    return result
  }, 1)
  const first = await connections.next()
  first.send('a')
  await shows('streaming', 'a')
  rerender(2)
  await first.closed
  expect(new Set(renders)).toEqual(new Set(['connecting 0']))
  const second = await connections.next()
  second.send('b')
  await shows('streaming', 'b')
  expect(second.url).toBe('/rooms/2')
})

test.each([
  ['a null path value', room(null)],
  ['skipToken', skipToken],
])('a stream waits on %s, even when started', async (_, input) => {
  const connections = keepOpen(server)
  const { result, shows, rerender } = watch((props) => api.useWatchRoomStream(props), input)
  await act(() => result.current.start())
  await shows('idle')
  rerender(room(0))
  expect((await connections.next()).url).toBe('/rooms/0')
})

test('with `enabled: false` a stream is started and stopped by hand', async () => {
  const connections = keepOpen(server)
  const { result, shows } = watch(() => api.useWatchRoomStream(room(1), { enabled: false }))
  await shows('idle')
  act(() => void result.current.start(new Event('click')))
  const { url, send, closed } = await connections.next()
  send('a')
  await shows('streaming', 'a')
  act(() => result.current.stop())
  await closed
  await shows('stopped', 'a')
  expect(url).toBe('/rooms/1')
})

test('unmounting closes the stream, and nothing can open it afterwards', async () => {
  const connections = keepOpen(server)
  const { result, unmount } = watch(() => [api.useEventDataStream(), api.useCreateChatStream()])
  const [, chat] = result.current
  act(() => void chat.start(PROMPT))
  const open = [await connections.next(), await connections.next()]
  unmount()
  await Promise.all(open.map(({ closed }) => closed))
  await chat.start(PROMPT)
  expect(connections.waiting).toEqual([])
})

test("a mutation's stream opens on `start`, which closes the one before", async () => {
  const connections = keepOpen(server)
  const { result, shows } = watch(() => api.useCreateChatStream())
  await shows('idle')
  act(() => void result.current.start(PROMPT))
  const first = await connections.next()
  first.send('a')
  await shows('streaming', 'a')
  act(() => void result.current.start(PROMPT))
  await first.closed
  ;(await connections.next()).send('b')
  await shows('streaming', 'b')
})

test('a failure is state, and `start` does not reject', async () => {
  server.handler = respondWith(403)
  const { result } = watch(() => api.useCreateChatStream())
  await act(() => result.current.start(PROMPT))
  expect(result.current).toMatchObject({ status: 'error', error: { status: 403 } })
})

test('a burst costs few renders, and `maxItems` keeps the newest', async () => {
  const texts = Array.from({ length: 500 }, (_, index) => `${index}`)
  server.handler = respondWith(200, SSE, texts.map(toTextEvent).join(''))
  const hook = vi.fn(() => api.useEventDataStream({}, { maxItems: 2 }))
  await watch(hook).shows('done', '498', '499')
  expect(hook.mock.calls.length).toBeLessThan(50)
})

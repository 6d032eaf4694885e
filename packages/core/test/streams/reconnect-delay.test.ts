// No test here uses the network, because the timers of Node's fetch would run on the fake clock too.
import { afterEach, describe, expect, test, vi } from 'vitest'
import { collectItems, SSE, STREAMS_SPEC } from '../support/streams.ts'
import { catchError, serve } from '../support/wire.ts'

const { api } = await serve(STREAMS_SPEC)

describe('the wait', () => {
  afterEach(() => void vi.useRealTimers())

  const createEvents = (text: string) => () =>
    new Response(text, { headers: { 'content-type': SSE } })

  /** Opens a stream on a fake clock, and records when each request is sent. */
  function open(respond: () => unknown) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 })
    const controller = new AbortController()
    const times: number[] = []
    const fetch = () => {
      times.push(Date.now())
      return respond()
    }
    const stream = api.eventTextStream({}, { reconnect: true, fetch, signal: controller.signal })
    return { controller, times, failure: catchError(collectItems(stream)) }
  }

  async function untilWaiting() {
    while (vi.getTimerCount() === 0) await new Promise(setImmediate)
  }

  test.each([
    ["is the server's retry", createEvents('retry: 5000\n\n'), [5000, 5000, 5000]],
    ['is a second by default', createEvents('data: a\n\n'), [1000, 1000]],
    ['is never zero', createEvents('retry: 0\ndata: a\n\n'), [100, 100, 100]],
    ['grows while nothing arrives', createEvents('retry: 0\n\n'), [100, 200, 400, 800, 1000, 1000]],
    [
      'grows further while the server is down',
      () => Promise.reject(new TypeError('offline')),
      [1000, 1000, 1000, 1000, 1600, 3200, 6400, 12_800, 25_600, 30_000, 30_000],
    ],
    ['does not overflow', createEvents('retry: 99999999999\n\n'), [2 ** 31 - 1]],
  ])('%s, and an abort ends it at once', async (_, respond, waits) => {
    const { controller, times, failure } = open(respond)
    for (const _ of waits) {
      await untilWaiting()
      await vi.advanceTimersToNextTimerAsync()
    }
    await untilWaiting()
    controller.abort()
    expect(await failure).toMatchObject({ name: 'AbortError' })
    expect(times.slice(1).map((time, index) => time - (times[index] as number))).toEqual(waits)
    expect(vi.getTimerCount()).toBe(0)
  })

  test("ends with a timeout of the caller's signal", async () => {
    const { controller, failure } = open(createEvents(''))
    await untilWaiting()
    controller.abort(new DOMException('', 'TimeoutError'))
    expect(await failure).toMatchObject({ name: 'ApiError', kind: 'timeout' })
  })
})

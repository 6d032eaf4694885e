import { getEventListeners } from 'node:events'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { addTimeout, getAbortReason, throwIfAborted } from './abort.js'

/** A controller as in React Native, whose signal has no reason. */
class ControllerWithoutReason {
  signal = Object.assign(new EventTarget(), { aborted: false })
  abort() {
    if (this.signal.aborted) return
    this.signal.aborted = true
    this.signal.dispatchEvent(new Event('abort'))
  }
}

beforeEach(() => {
  vi.useFakeTimers()
})
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test('without a timeout, the signal is passed on as it is', () => {
  const { signal } = new AbortController()
  expect(addTimeout(signal, undefined)[0]).toBe(signal)
  expect(vi.getTimerCount()).toBe(0)
})

test('a signal that has already aborted passes on its reason', () => {
  const [signal] = addTimeout(AbortSignal.abort('left'), 50)
  expect(signal?.reason).toBe('left')
})

describe.each([AbortController, ControllerWithoutReason])('with $name', (Controller) => {
  beforeEach(() => {
    vi.stubGlobal('AbortController', Controller)
  })

  test('the timeout aborts with a TimeoutError, which a later abort does not replace', () => {
    const caller = new AbortController()
    const [signal] = addTimeout(caller.signal, 50)
    vi.advanceTimersByTime(49)
    expect(() => throwIfAborted(signal)).not.toThrow()
    vi.advanceTimersByTime(1)
    caller.abort()
    expect(getAbortReason(signal as AbortSignal)).toMatchObject({
      name: 'TimeoutError',
      message: 'timed out after 50 ms',
    })
  })

  test("the caller's abort is an AbortError, which a later timeout does not replace", () => {
    const caller = new AbortController()
    const [signal] = addTimeout(caller.signal, 50)
    caller.abort()
    vi.advanceTimersByTime(50)
    expect(getAbortReason(signal as AbortSignal)).toMatchObject({ name: 'AbortError' })
  })

  test('release leaves no timer and no listener', () => {
    const caller = new AbortController()
    const [, release] = addTimeout(caller.signal, 50)
    expect(getEventListeners(caller.signal, 'abort')).toHaveLength(1)
    release?.()
    expect(getEventListeners(caller.signal, 'abort')).toEqual([])
    expect(vi.getTimerCount()).toBe(0)
  })
})

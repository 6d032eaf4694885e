import type { ServerResponse } from 'node:http'
import { expect, vi } from 'vitest'
import { sendJson, type startServer } from '../support/server.ts'

export const eventually = (check: () => unknown) =>
  vi.waitFor(check, { timeout: 20_000, interval: 5 })

/** Makes the server hold every response until the test sends it. */
export function holdResponses(server: Awaited<ReturnType<typeof startServer>>) {
  const held: [string, ServerResponse][] = []
  server.requests.length = 0
  server.handler = ({ method, url, body }, response) =>
    held.push([`${method} ${url} ${body}`, response])

  /** Waits for a request that contains this text, and returns a function that responds to it. */
  return async (text: string) => {
    const find = () => held.findIndex(([request]) => request.includes(text))
    await eventually(() => expect(find(), text).not.toBe(-1))
    const [[, response]] = held.splice(find(), 1) as [[string, ServerResponse]]
    return (value: unknown, status = 200) => sendJson(response, value, status)
  }
}

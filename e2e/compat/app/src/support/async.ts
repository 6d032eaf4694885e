import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'

/** Polls until `read` gives `expected`. The limit only turns a hang into a readable failure. */
export async function waitForValue(read: () => unknown, expected: unknown): Promise<void> {
  for (let tries = 0; tries < 2000 && !isDeepStrictEqual(read(), expected); tries++)
    await setTimeout(10)
  assert.deepEqual(read(), expected)
}

export async function collectItems<Item>(stream: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = []
  for await (const item of stream) items.push(item)
  return items
}

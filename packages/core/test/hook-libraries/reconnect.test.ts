import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { compile } from '../support/compile.ts'
import { startServer } from '../support/server.ts'
import { createDriver, until } from './drivers.ts'
import { byId } from './spec.ts'

const server = await startServer(({ headers }, response) => {
  const id = Number(headers['last-event-id'] ?? 0) + 1
  if (id > 2) return response.writeHead(204).end()
  response.writeHead(200, { 'content-type': 'text/event-stream' })
  return response.end(`retry: 0\nid: ${id}\ndata: {"id":${id}}\n\n`)
})

describe.each(HOOK_LIBRARY_NAMES)('%s', { timeout: 180_000 }, async (hooks) => {
  const { api, client, root, start } = await createDriver(hooks)

  test('a stream hook keeps its items while it reconnects', async () => {
    const request = { apiClient: client.createClient({ baseUrl: server.url }) }
    const { read } = await start().mount(() => ({
      stream: api.useWatchPetStream(byId(1), { reconnect: true, request }),
    }))
    await until(() =>
      expect(read().stream).toMatchObject({ items: [{ id: 1 }, { id: 2 }], status: 'done' }),
    )
  })

  test('only the hook of a GET takes `reconnect`', async () => {
    const app = `
      import { useChatStream, useWatchPetStream } from 'virtual:api'
      useWatchPetStream({ path: { id: 1 } }, { reconnect: true })
      // @ts-expect-error a POST is not safe to repeat
      useChatStream({ reconnect: true })`
    expect(await compile(root, { 'app.ts': app })).not.toMatch(/^(app|generated)/m)
  })
})

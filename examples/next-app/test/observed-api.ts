import type { IncomingHttpHeaders } from 'node:http'
import { createApi, listen } from '../server/api.ts'

/** Starts the example's API, records its requests, and can make them overlap. */
export async function startApi() {
  const answer = createApi()
  const requests: { line: string; headers: IncomingHttpHeaders }[] = []
  const held: (() => void)[] = []
  let awaited = 0

  const { server, url } = await listen((request, response) => {
    requests.push({ line: `${request.method} ${request.url}`, headers: request.headers })
    held.push(() => answer(request, response))
    if (held.length < awaited) return
    awaited = 0
    for (const release of held.splice(0)) release()
  })

  return {
    url,
    requests,
    /** Returns the requests received since the last call. */
    takeLines: () => requests.splice(0).map(({ line }) => line),
    /** Holds all responses until this many requests are waiting. */
    holdUntil(count: number) {
      awaited = count
    },
    async getToken(name: string): Promise<string> {
      const body = JSON.stringify({ name })
      return (await (await fetch(`${url}/sessions`, { method: 'POST', body })).json()).token
    },
    close: () => server.close().closeAllConnections(),
  }
}

export type Api = Awaited<ReturnType<typeof startApi>>

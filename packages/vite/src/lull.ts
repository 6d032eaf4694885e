import type { ViteDevServer } from 'vite'

const QUIET_MS = 250
/** A request may stay open for good, as a proxied stream does. */
const LONGEST_WAIT_MS = 3000

/** Resolves when the server has first been without a request for a moment. */
export function firstLull({ httpServer }: ViteDevServer): Promise<void> {
  // In middleware mode, as under Vitest, there is no first page to make room for.
  if (!httpServer) return Promise.resolve()
  return new Promise((resolve) => {
    let open = 0
    const end = (): void => {
      clearTimeout(quiet)
      clearTimeout(longest)
      httpServer.off('request', onRequest)
      resolve()
    }
    const onRequest = (_request: unknown, response: NodeJS.EventEmitter): void => {
      open++
      response.once('close', () => --open === 0 && quiet.refresh())
    }
    const quiet = setTimeout(() => open === 0 && end(), QUIET_MS)
    const longest = setTimeout(end, LONGEST_WAIT_MS)
    httpServer.once('listening', () => quiet.refresh()).on('request', onRequest)
  })
}

import { join } from 'node:path'
import {
  type ResolvedOptions,
  type Session,
  toPosixPath,
  toStringLiteral,
} from '@openapi-hooks/core/internal'
import { toNodeHandler } from '@openapi-hooks/runtime/proxy/node-handler'
import type { ViteDevServer } from 'vite'
import type { ModuleRunner } from 'vite/module-runner'

type Fetch = (request: Request) => Promise<Response>

const getMockPrefix = (name: string): string => `/@mocks/${name}`

export const shouldServeMocks = ({ mocks }: ResolvedOptions): boolean =>
  typeof mocks === 'object' && mocks.serve === true

/** Answers an API's requests from its `mocks.js`, which is loaded again after each change. */
export function serveMocks(
  server: ViteDevServer,
  session: Session,
  { name, output }: ResolvedOptions,
): void {
  let runner: ModuleRunner | undefined
  const handle = toNodeHandler(async (request) => {
    await session.resolve(`virtual:${name}/mocks`)
    const { createServerModuleRunner } = await import('vite')
    runner ??= createServerModuleRunner(server.environments.ssr, {
      hmr: false,
      sourcemapInterceptor: false,
    })
    const { mockFetch } = await runner.import<{ mockFetch: Fetch }>(
      toPosixPath(join(output, 'mocks.js')),
    )
    // Restore the full URL, because a mock's link to the next page is built from it.
    const { pathname, search } = new URL(request.url)
    return mockFetch(
      new Request(
        `http://${request.headers.get('host')}${getMockPrefix(name)}${pathname}${search}`,
        request,
      ),
    )
  })
  server.middlewares.use(
    getMockPrefix(name),
    // A request that the page aborted, as React's Strict Mode does, is not an error for the
    // overlay.
    (request, response, next) =>
      void handle(request, response).catch((error) => request.socket.destroyed || next(error)),
  )
}

/**
 * Returns the code that is appended to `client.js` to send every call to the mocks. It overrides
 * any `baseUrl` that the app sets, and its middleware catches operations with a server of their
 * own.
 */
export const createMockRedirect = (name: string, origin: string): string => `
const $mocks = ${toStringLiteral(origin + getMockPrefix(name))}
const $state = client.state
function $toMocks(request, next) {
  const { pathname, search } = new URL(request.url)
  if (pathname.startsWith(${toStringLiteral(getMockPrefix(name))})) return next(request)
  const { method, headers, signal } = request
  const send = (body) => next(new Request($mocks + pathname + search, { method, headers, signal, body }))
  return /^(GET|HEAD)$/.test(method) ? send() : request.blob().then(send)
}
defaults.baseUrl = $mocks
client.state = () => {
  const { config, middleware } = $state()
  return { config: { ...config, baseUrl: $mocks }, middleware: [...middleware, { run: $toMocks }] }
}
`

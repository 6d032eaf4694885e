import { join } from 'node:path'
import {
  type ResolvedOptions,
  type Session,
  toPosixPath,
  toStringLiteral,
} from '@openapi-hooks/core/internal'
import { forNode } from '@openapi-hooks/runtime/proxy/node-handler'
import type { ViteDevServer } from 'vite'
import type { ModuleRunner } from 'vite/module-runner'

type Fetch = (request: Request) => Promise<Response>

const prefixOf = (name: string): string => `/@mocks/${name}`

export const servesMocks = ({ mocks }: ResolvedOptions): boolean =>
  typeof mocks === 'object' && mocks.serve === true

/** Answers an API from its `mocks.js`, which is loaded anew after each change. */
export function serveMocks(
  server: ViteDevServer,
  session: Session,
  { name, output }: ResolvedOptions,
): void {
  let runner: ModuleRunner | undefined
  const handle = forNode(async (request) => {
    await session.resolve(`virtual:${name}/mocks`)
    const { createServerModuleRunner } = await import('vite')
    runner ??= createServerModuleRunner(server.environments.ssr, {
      hmr: false,
      sourcemapInterceptor: false,
    })
    const { mockFetch } = await runner.import<{ mockFetch: Fetch }>(
      toPosixPath(join(output, 'mocks.js')),
    )
    // A made-up link to the next page starts from the request's address.
    const { pathname, search } = new URL(request.url)
    return mockFetch(
      new Request(
        `http://${request.headers.get('host')}${prefixOf(name)}${pathname}${search}`,
        request,
      ),
    )
  })
  server.middlewares.use(
    prefixOf(name),
    // A page that gives up on a request, as Strict Mode does, is no fault to show in the overlay.
    (request, response, next) =>
      void handle(request, response).catch((error) => request.socket.destroyed || next(error)),
  )
}

/**
 * Added to `client.js` as it is served. It wins over any `baseUrl` that the app sets, and its
 * middleware catches the operations that have a server of their own.
 */
export const redirectToMocks = (name: string, origin: string): string => `
const $mocks = ${toStringLiteral(origin + prefixOf(name))}
const $state = client.state
function $toMocks(request, next) {
  const { pathname, search } = new URL(request.url)
  if (pathname.startsWith(${toStringLiteral(prefixOf(name))})) return next(request)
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

import { delay, HttpHandler } from 'msw'
import type { Client, InternalClient } from '../http/client.js'
import { getBasePath } from '../mocks/base-path.js'
import { type Given, replyTo } from '../mocks/responses.js'
import { findRoute, type MockRoute } from '../mocks/routes.js'

type Success = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207

/** A success with its data, or an error status with the body that the spec gives it. */
export type Reply<Data, Failure> = {
  /** Milliseconds to wait first. */
  delay?: number | 'infinite'
} & (
  | { status?: Success; data?: Data }
  | (Failure extends { status: infer Status; body: infer Body }
      ? { status: Exclude<Status, 0>; data?: Body }
      : never)
)

/** Makes a handler for `server.use`. Whatever the reply leaves out is made up as usual. */
export type Override<Data, Failure> = (
  reply:
    | Reply<Data, Failure>
    | ((request: Request) => Reply<Data, Failure> | Promise<Reply<Data, Failure>>),
) => HttpHandler

type Chosen = Given & { delay?: number | 'infinite' }
type Choice = Chosen | ((request: Request) => Chosen | Promise<Chosen>)

/** In MSW's paths a colon starts a parameter, and a few other characters have a meaning too. */
function patternOf({ path }: MockRoute): string {
  const pieces = path.replace(/\?.*/, '').split(/{([^}]+)}/)
  const written = pieces.map((piece, index) => {
    if (index % 2) return `:${/^[a-z_]\w*$/i.test(piece) ? piece : `value${index}`}`
    const text = encodeURI(piece)
      .replace(/%25/g, '%')
      .replace(/[:()+*]/g, '\\$&')
    // A letter right after a parameter would be read as part of its name.
    return index > 0 ? text.replace(/^\w/, '\\$&') : text
  })
  return `*${written.join('')}`
}

export function createMswHandlers(
  routes: MockRoute[],
  client: Client,
  basePath: string,
): { handlers: HttpHandler[]; override: Record<string, (choice: Choice) => HttpHandler> } {
  const handlerOf = (route: MockRoute, choice: Choice = {}): HttpHandler =>
    new HttpHandler(route.method, patternOf(route), async ({ request }) => {
      // The pattern takes any base, so this lets other requests by, such as the app's own modules.
      const bases = [getBasePath((client as InternalClient).state().config.baseUrl), basePath, '']
      const match = await findRoute(routes, request, bases)
      if (match?.route !== route) return undefined
      const chosen = typeof choice === 'function' ? await choice(request.clone()) : choice
      if (chosen.delay) await delay(chosen.delay)
      return replyTo(request.clone(), match, chosen)
    })
  return {
    handlers: routes.map((route) => handlerOf(route)),
    override: Object.fromEntries(
      routes.map((route) => [route.name, (choice: Choice) => handlerOf(route, choice)]),
    ),
  }
}

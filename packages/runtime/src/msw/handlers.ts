import { delay, HttpHandler } from 'msw'
import type { Client, InternalClient } from '../http/client.js'
import { getBasePath } from '../mocks/base-path.js'
import { createMockResponse, type ResponseOverride } from '../mocks/responses.js'
import { findRoute, type MockRoute } from '../mocks/routes.js'
import { getOwn } from '../utils/values.js'

export type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207

export interface ResponseSettings {
  /** Headers to send. They add to, or replace, those that the spec requires. */
  headers?: HeadersInit
  /**
   * How many milliseconds to wait before responding, or `'infinite'` to never respond.
   * @default 0
   */
  delay?: number | 'infinite'
}

export interface MockSuccess<Data> {
  /** The status code. Defaults to the operation's success status in the spec. */
  status?: SuccessStatus
  /** The response body. By default, it is generated from the schema for the status. */
  data?: Data
}

export interface MockFailure<Status, Body> {
  /** An error status code. It decides the type of `data`. */
  status: Exclude<Status, 0>
  /** The response body. By default, it is generated from the schema for the status. */
  data?: Body
}

/** A success with its data, or an error status with the body that the spec declares for it. */
export type MockResponse<Data, Failure> = ResponseSettings &
  (
    | MockSuccess<Data>
    | (Failure extends { status: infer Status; body: infer Body }
        ? MockFailure<Status, Body>
        : never)
  )

/** Overrides the mock response of one operation, such as `override.getPet`. */
export type Override<Data, Failure> =
  /**
   * Creates an MSW handler for `server.use` that responds with this status, data, headers or
   * delay. Whatever is left out is generated as usual. Pass a function to choose the response for
   * each request.
   *
   * @example
   * ```ts
   * setupServer(...handlers).use(
   *   override.getPet({ status: 404, data: { message: 'No such pet' } }),
   *   override.listPets({ delay: 200 }),
   * )
   * ```
   */
  (
    response:
      | MockResponse<Data, Failure>
      | ((request: Request) => MockResponse<Data, Failure> | Promise<MockResponse<Data, Failure>>),
  ) => HttpHandler

type AnyMockResponse = ResponseOverride & ResponseSettings
type ResponseSource =
  AnyMockResponse | ((request: Request) => AnyMockResponse | Promise<AnyMockResponse>)

/** Converts a route's path to MSW's syntax, where `:` starts a parameter and `()+*` are special. */
function toMswPath({ path, segments }: MockRoute): string {
  const pieces = path.replace(/\?.*/, '').split(/{([^}]+)}/)
  const converted = pieces.map((piece, index) => {
    if (index % 2) {
      const name = /^[a-z_]\w*$/i.test(piece) ? piece : `value${index}`
      return getOwn(segments, piece) ? `:${name}(.+)` : `:${name}`
    }
    const text = encodeURI(piece)
      .replace(/%25/g, '%')
      .replace(/[:()+]/g, '\\$&')
      // MSW reads even an escaped `*` as a wildcard, so this matches any one character instead.
      .replaceAll('*', '{(.)}')
    // Escape a letter right after a parameter, or MSW would read it as part of the name.
    return index > 0 ? text.replace(/^\w/, '\\$&') : text
  })
  return `*${converted.join('')}`
}

/** Creates the `handlers` and `override` exports of `virtual:api/msw`. */
export function createMswHandlers(
  routes: MockRoute[],
  client: Client,
  basePath: string,
): { handlers: HttpHandler[]; override: Record<string, (source: ResponseSource) => HttpHandler> } {
  const createHandler = (route: MockRoute, source: ResponseSource = {}): HttpHandler =>
    new HttpHandler(route.method, toMswPath(route), async ({ request }) => {
      // The pattern matches under any base path. Check ours, so that other requests pass through,
      // such as those for the app's own modules.
      const { baseUrl } = (client as InternalClient).state().config
      const basePaths = [getBasePath(baseUrl), basePath, '']
      const match = await findRoute(routes, request, basePaths)
      if (match?.route !== route) return undefined
      const response = typeof source === 'function' ? await source(request.clone()) : source
      if (response.delay) await delay(response.delay)
      return createMockResponse(request.clone(), match, response)
    })
  return {
    handlers: routes.map((route) => createHandler(route)),
    override: Object.fromEntries(
      routes.map((route) => [route.name, (source: ResponseSource) => createHandler(route, source)]),
    ),
  }
}

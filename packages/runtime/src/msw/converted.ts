// Lets the overrides of `virtual:api/msw` take and give the app's values.
import type { HttpHandler } from 'msw'
import type { Codec } from '../convert/codec.js'
import {
  findResponseCodec,
  type ResponseCodecs,
  toGraphqlErrorCodec,
} from '../convert/operation.js'
import { decodeValue, encodeValue } from '../convert/values.js'
import { isJson } from '../http/media-type.js'
import { isStreamRequest, type ResponseOverride } from '../mocks/responses.js'
import type { MockRoute } from '../mocks/routes.js'
import { parseJson } from '../utils/json.js'
import { getOwn, getValueAtPath } from '../utils/values.js'
import type { MockResponse } from './handlers.js'

/** Overrides the mock response of one operation, such as `override.getPet`. */
export type ConvertedOverride<Data, Failure, Body = undefined> =
  /**
   * Creates an MSW handler for `server.use` that responds with this status, data, headers or delay.
   * `data` has the app's names and values, and is sent as the server would send it. Pass a function
   * to choose the response for each request. It also gets a JSON body as the app passed it.
   */
  (
    response:
      | MockResponse<Data, Failure>
      | ((
          request: Request,
          body: Exclude<Body, FormData | URLSearchParams>,
        ) => MockResponse<Data, Failure> | Promise<MockResponse<Data, Failure>>),
  ) => HttpHandler

interface OperationCodecs {
  input?: Codec
  responses?: () => ResponseCodecs
  item?: Codec
}

type Resolver = (request: Request, body: unknown) => ResponseOverride | Promise<ResponseOverride>

async function decodeBody(request: Request, route: MockRoute, codec?: Codec): Promise<unknown> {
  if (!isJson(request.headers.get('content-type') ?? '')) return undefined
  const json = parseJson(await request.clone().text())
  const body = route.graphql ? getValueAtPath(json, ['variables']) : json
  return getValueAtPath(decodeValue({ body }, codec), ['body'])
}

function encodeData(
  { status, data }: ResponseOverride,
  request: Request,
  route: MockRoute,
  { responses, item }: OperationCodecs,
): unknown {
  const findCodec = (code: number) => findResponseCodec(responses?.() ?? {}, code)
  if (route.graphql && status && getValueAtPath(data, ['errors'])) {
    return encodeValue(data, toGraphqlErrorCodec(route.graphql.field, findCodec(route.status)))
  }
  const isStream = (status ?? 0) < 300 && isStreamRequest(request, route)
  return encodeValue(data, isStream ? item && { items: item } : findCodec(status ?? route.status))
}

/** Wraps each function of `override`, which works with the values on the wire. */
export function convertOverrides(
  override: Record<string, (resolve: (request: Request) => Promise<object>) => HttpHandler>,
  routes: MockRoute[],
  codecsByName: Record<string, OperationCodecs>,
): Record<string, unknown> {
  const wrap =
    (route: MockRoute) =>
    (source: ResponseOverride | Resolver = {}) =>
      override[route.name]?.(async (request) => {
        const codecs = getOwn(codecsByName, route.name) ?? {}
        // A resolver must still be able to answer a malformed body.
        const readBody = () => decodeBody(request, route, codecs.input).catch(() => undefined)
        const response =
          typeof source === 'function' ? await source(request, await readBody()) : source
        return { ...response, data: encodeData(response, request, route, codecs) }
      })
  return Object.fromEntries(routes.map((route) => [route.name, wrap(route)]))
}

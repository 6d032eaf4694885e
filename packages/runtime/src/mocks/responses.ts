import { isJson } from '../http/media-type.js'
import type { Values } from '../utils/values.js'
import { valueAt } from '../utils/values.js'
import { echo } from './echo.js'
import { type Page, pageOf } from './pages.js'
import { findRoute, type Match, type MockRoute } from './routes.js'
import { isObject, type MockSchema, shapeOf } from './schema.js'
import { having, mockValue } from './values.js'

/** Takes the place of what would be made up. */
export interface Given {
  status?: number | undefined
  data?: unknown
}

const STREAM_ITEMS = 5
const STREAM_PAUSE_MS = 10

async function postedIn(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? ''
  if (isJson(type)) return request.json().catch(() => undefined)
  const form = /form/.test(type) ? await request.formData().catch(() => undefined) : undefined
  return form && Object.fromEntries(form)
}

const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value)

function framed(
  item: unknown,
  framing: NonNullable<MockRoute['stream']>['framing'],
  isText: boolean,
): string {
  if (framing === 'lines' || framing === 'sequence')
    return `${framing === 'sequence' ? '\x1e' : ''}${JSON.stringify(item)}\n`
  const fields =
    framing === 'events' ? (item as Values) : { data: isText ? item : JSON.stringify(item) }
  const lines = Object.entries({ data: '', ...fields }).flatMap(([name, value]) =>
    textOf(value)
      .split(/\r\n?|\n/)
      .map((line) => `${name}: ${line}\n`),
  )
  return `${lines.join('')}\n`
}

const enveloped = (value: unknown, { graphql }: MockRoute): unknown =>
  graphql ? { data: { [graphql.field]: value } } : value

function streamed(route: MockRoute, given: unknown): Response {
  const { name, status, stream, graphql } = route
  const { mediaType, framing, item } = stream as NonNullable<MockRoute['stream']>
  const items = Array.isArray(given)
    ? [...given]
    : Array.from({ length: STREAM_ITEMS }, (_, index) =>
        mockValue([item], `${name} ${index}`, index === 0),
      )
  const body = new ReadableStream({
    async pull(controller) {
      if (items.length === 0) return controller.close()
      await new Promise((resolve) => setTimeout(resolve, STREAM_PAUSE_MS))
      controller.enqueue(
        new TextEncoder().encode(
          framed(
            enveloped(items.shift(), route),
            framing,
            !graphql && shapeOf(item).kind === 'string',
          ),
        ),
      )
    },
  })
  return new Response(body, { status, headers: { 'content-type': mediaType } })
}

function responseOf(
  data: unknown,
  status: number,
  mediaType = 'application/json',
  headers: Record<string, string> = {},
): Response {
  if (data === undefined || [204, 205, 304].includes(status)) return new Response(null, { status })
  const isRaw = data instanceof Blob || (typeof data === 'string' && !isJson(mediaType))
  const type = mediaType.includes('*')
    ? data instanceof Blob
      ? 'application/octet-stream'
      : isRaw
        ? 'text/plain'
        : 'application/json'
    : mediaType
  return new Response(isRaw ? data : JSON.stringify(data), {
    status,
    headers: { 'content-type': type, ...headers },
  })
}

function errorOf({ name, errors = {} }: MockRoute, status: number, data: unknown): Response {
  const error = errors[status] ?? errors[`${Math.floor(status / 100)}XX`] ?? errors.default
  return responseOf(data ?? (error && mockValue([error.schema], name)), status, error?.mediaType)
}

function madeUp(
  request: Request,
  { route, values }: Match,
  schema: MockSchema,
  posted: unknown,
): Page {
  const { name, path, paging, graphql } = route
  // Each resource has data of its own, which is the same on every call.
  const seed = [name, ...Object.values(values)].join(' ')
  const isChoice = isObject(posted) && shapeOf(schema).kind === 'union'
  const made =
    (isChoice ? mockValue([schema, having(posted)], seed) : undefined) ?? mockValue([schema], seed)
  if (paging) return pageOf(schema, made, paging, new URL(request.url), posted, seed)
  const fields =
    graphql && isObject(posted) && isObject(posted.input) ? { ...posted, ...posted.input } : posted
  const isItem = /}(\.\w+)?$/.test(path) || request.method !== 'GET'
  return { data: echo(schema, made, values, fields, isItem), headers: {} }
}

export async function replyTo(
  request: Request,
  match: Match,
  given: Given = {},
): Promise<Response> {
  const { route } = match
  const { schema, mediaType, stream, graphql } = route
  const { status = route.status, data } = given
  if (status >= 300 && given.status) return errorOf(route, status, data)
  if (stream && (stream.isOnly || request.headers.get('accept')?.includes(stream.mediaType)))
    return streamed({ ...route, status }, data)
  // Only an override that names the status gives a GraphQL reply whole, errors and all.
  if (graphql && given.status && valueAt(data, ['errors'])) return responseOf(data, status)
  if (data !== undefined || !schema) return responseOf(enveloped(data, route), status, mediaType)

  const posted = await postedIn(request)
  const page = madeUp(request, match, schema, graphql ? valueAt(posted, ['variables']) : posted)
  return responseOf(enveloped(page.data, route), status, mediaType, page.headers)
}

/** Makes `mockFetch`. The client's base URL may be any, but `basePath` is tried first. */
export function createMockFetch(routes: () => MockRoute[], basePath: string): typeof fetch {
  const answer: typeof fetch = async (input, init) => {
    const request = new Request(input, init)
    request.signal.throwIfAborted()
    const match = await findRoute(routes(), request, [basePath, '', undefined])
    const message = `The spec has no operation for ${request.method} ${new URL(request.url).pathname}.`
    return match ? replyTo(request, match) : Response.json({ message }, { status: 404 })
  }
  return Object.assign(answer, { isMock: true })
}

import { isJson } from '../http/media-type.js'
import { getPolyfillBody } from '../http/request.js'
import { findByStatus } from '../http/response.js'
import { parseUrl } from '../http/url.js'
import { formatEvent, toEventFormat } from '../streams/events.js'
import { throwIfAborted } from '../utils/abort.js'
import { stringifyJson } from '../utils/json.js'
import type { Values } from '../utils/values.js'
import { getValueAtPath, listFormEntries } from '../utils/values.js'
import { echoRequest } from './echo.js'
import { generateValue } from './generator.js'
import { readJsonBody } from './json-body.js'
import { buildPage, type MockContent, TOTAL_ITEMS } from './pages.js'
import { findRoute, type MockRoute, type RouteMatch } from './routes.js'
import { isObject, type MockSchema, resolveShape } from './schema.js'
import { toSelectorShape } from './values.js'

/** Replaces the status, the data or the headers that would otherwise be generated. */
export interface ResponseOverride {
  status?: number | undefined
  data?: unknown
  headers?: HeadersInit | undefined
}

const STREAM_ITEMS = 5
const STREAM_PAUSE_MS = 10

async function readRequestBody(request: Request): Promise<unknown> {
  const polyfillBody = getPolyfillBody(request)
  if (polyfillBody instanceof FormData) return Object.fromEntries(listFormEntries(polyfillBody))
  const type = request.headers.get('content-type') ?? ''
  if (isJson(type)) return readJsonBody(request)
  const form = /form/.test(type) ? await request.formData().catch(() => undefined) : undefined
  return form && Object.fromEntries(listFormEntries(form))
}

/** Serializes a stream's item as a JSON line, a JSON sequence record or a server-sent event. */
function frameItem(item: unknown, framing: NonNullable<MockRoute['stream']>['framing']): string {
  if (framing.kind === 'events') return formatEvent({ data: '', ...(item as Values) }, framing)
  if (framing.kind === 'eventData') {
    return formatEvent({ data: item }, toEventFormat(framing.data, framing.jsonTypes))
  }
  return `${framing.kind === 'sequence' ? '\x1e' : ''}${stringifyJson(item)}\n`
}

const wrapGraphqlData = (value: unknown, { graphql }: MockRoute): unknown =>
  graphql ? { data: { [graphql.field]: value } } : value

export const isStreamRequest = (request: Request, { stream }: MockRoute): boolean =>
  !!stream && !!(stream.isOnly || request.headers.get('accept')?.includes(stream.mediaType))

function createStreamResponse(route: MockRoute, data: unknown): Response {
  const { name, status, stream } = route
  const { mediaType, framing, item } = stream as NonNullable<MockRoute['stream']>
  const items = Array.isArray(data)
    ? [...data]
    : Array.from({ length: STREAM_ITEMS }, (_, index) =>
        generateValue([item], `${name} ${index}`, index === 0),
      )
  const init = { status, headers: { 'content-type': mediaType } }
  const frame = (item: unknown): string => frameItem(wrapGraphqlData(item, route), framing)
  // The `Response` of React Native cannot hold a stream.
  if (!('body' in new Response())) return new Response(items.map(frame).join(''), init)
  const body = new ReadableStream({
    async pull(controller) {
      if (items.length === 0) return controller.close()
      await new Promise((resolve) => setTimeout(resolve, STREAM_PAUSE_MS))
      controller.enqueue(new TextEncoder().encode(frame(items.shift())))
    },
  })
  return new Response(body, init)
}

/** Chooses a concrete media type where the spec has a wildcard. */
function inferMediaType(data: unknown, isRaw: boolean): string {
  if (data instanceof Blob) return 'application/octet-stream'
  return isRaw ? 'text/plain' : 'application/json'
}

function createResponse(
  data: unknown,
  status: number,
  mediaType = 'application/json',
  headers: Record<string, string> = {},
): Response {
  if (data === undefined || [204, 205, 304].includes(status)) return new Response(null, { status })
  const isRaw = data instanceof Blob || (typeof data === 'string' && !isJson(mediaType))
  const type = mediaType.includes('*') ? inferMediaType(data, isRaw) : mediaType
  return new Response(isRaw ? data : stringifyJson(data), {
    status,
    headers: { 'content-type': type, ...headers },
  })
}

function createErrorResponse({ name, errors }: MockRoute, status: number, data: unknown): Response {
  const error = findByStatus(errors, status)
  const body = data ?? (error && generateValue([error.schema], name))
  return createResponse(body, status, error?.mediaType)
}

function generateContent(
  request: Request,
  { route, pathValues }: RouteMatch,
  schema: MockSchema,
  requestBody: unknown,
): MockContent {
  const { name, path, pagination, graphql } = route
  // Each resource gets its own data, which is the same on every call.
  const seed = [name, ...Object.values(pathValues)].join(' ')
  // The request body selects the member of a union, such as by its `type` field.
  const selectsMember = isObject(requestBody) && resolveShape(schema).kind === 'union'
  const selected = selectsMember
    ? generateValue([schema, toSelectorShape(requestBody)], seed)
    : undefined
  const data = selected ?? generateValue([schema], seed)
  if (pagination) {
    return buildPage(schema, data, pagination, new URL(request.url), requestBody, seed)
  }
  const fields =
    graphql && isObject(requestBody) && isObject(requestBody.input)
      ? { ...requestBody, ...requestBody.input }
      : requestBody
  const isItem = /}(\.\w+)?$/.test(path) || request.method !== 'GET'
  return { data: echoRequest(schema, data, pathValues, fields, isItem), headers: {} }
}

/** Builds a response with its status and body, and only the headers that go with that body. */
async function createContentResponse(
  request: Request,
  match: RouteMatch,
  override: ResponseOverride,
): Promise<Response> {
  const { route } = match
  const { schema, mediaType, graphql } = route
  const { status = route.status, data } = override
  if (status >= 300 && override.status) return createErrorResponse(route, status, data)
  if (isStreamRequest(request, route)) return createStreamResponse({ ...route, status }, data)
  // GraphQL data is normally wrapped. An override with a status and `errors` is the whole body.
  if (graphql && override.status && getValueAtPath(data, ['errors']))
    return createResponse(data, status)
  if (data !== undefined || !schema) {
    return createResponse(wrapGraphqlData(data, route), status, mediaType)
  }

  const requestBody = await readRequestBody(request)
  const input = graphql ? getValueAtPath(requestBody, ['variables']) : requestBody
  const content = generateContent(request, match, schema, input)
  return createResponse(wrapGraphqlData(content.data, route), status, mediaType, content.headers)
}

const TOTAL_HEADER = /(^|-)total(-?(count|items|records|results))?$/

function generateHeader(
  name: string,
  schema: MockSchema,
  request: Request,
  route: MockRoute,
  { data }: ResponseOverride,
): unknown {
  // An invented link, or the spec's example, would lead to a page that does not exist.
  if (name === 'link') return `<${request.url}>; rel="self"`
  if (TOTAL_HEADER.test(name)) {
    if (Array.isArray(data)) return data.length
    if (route.pagination) return TOTAL_ITEMS
  }
  return generateValue([schema], `${route.name} ${name}`)
}

/** Builds the mock response to a request that matched a route. */
export async function createMockResponse(
  request: Request,
  match: RouteMatch,
  override: ResponseOverride = {},
): Promise<Response> {
  const { route } = match
  const response = await createContentResponse(request, match, override)
  const { headers, status } = response
  for (const [name, schema] of Object.entries(findByStatus(route.headers, status) ?? {})) {
    if (headers.has(name)) continue
    const value = String(generateHeader(name, schema, request, route, override) ?? '')
    // `Headers` throws on a line break, and on most characters outside ASCII.
    headers.set(name, value.replace(/[^ -~]/g, '?'))
  }
  new Headers(override.headers).forEach((value, name) => {
    if (name === 'set-cookie') headers.append(name, value)
    else headers.set(name, value)
  })
  return response
}

/** Creates `mockFetch`. It accepts any base URL, but tries `basePath` first. */
export function createMockFetch(getRoutes: () => MockRoute[], basePath: string): typeof fetch {
  const mockFetch: typeof fetch = async (input, init) => {
    const request = new Request(input, init)
    throwIfAborted(request.signal)
    const match = await findRoute(getRoutes(), request, [basePath, '', undefined])
    if (match) return createMockResponse(request, match)
    const { pathname } = parseUrl(request.url)
    const message = `The spec has no operation for ${request.method} ${pathname}.`
    return createResponse({ message }, 404)
  }
  return Object.assign(mockFetch, { isMock: true })
}

import type { IncomingMessage, RequestListener } from 'node:http'
import { pipeline, type Readable } from 'node:stream'
import { buffer, json } from 'node:stream/consumers'

export interface Call {
  request: IncomingMessage
  path: Record<string, string>
  query: URLSearchParams
}

export interface RouteResponse {
  status: number
  headers?: Record<string, string>
  /** The body is sent as JSON. */
  body?: unknown
  stream?: Readable
}

/** Handlers, keyed by method and path as written in the spec: `GET /pets/{id}`. */
export type Routes = Record<string, (call: Call) => RouteResponse | Promise<RouteResponse>>

/** Throw this to respond with an error status. */
export class HttpError extends Error {
  readonly response: RouteResponse

  constructor(status: number, message: string, details: object = {}) {
    super(message)
    this.response = { status, body: { message, ...details } }
  }
}

export const readJsonBody = (request: IncomingMessage): Promise<unknown> =>
  json(request).catch(() => {
    throw new HttpError(400, 'The body is not JSON.')
  })

export async function readFileBody(request: IncomingMessage, name: string): Promise<File> {
  const headers = { 'content-type': request.headers['content-type'] ?? '' }
  const body = new Response(new Uint8Array(await buffer(request)), { headers })
  const file = (await body.formData().catch(() => undefined))?.get(name)
  if (file instanceof File) return file
  throw new HttpError(400, 'The body has no file.')
}

async function handleRequest(
  prefix: string,
  routes: Routes,
  request: IncomingMessage,
): Promise<RouteResponse> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
  for (const [route, handle] of Object.entries(routes)) {
    const pattern = route.replace(' ', ` ${prefix}`).replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')
    const match = new RegExp(`^${pattern}$`).exec(`${request.method} ${pathname}`)
    if (match) return handle({ request, path: match.groups ?? {}, query: searchParams })
  }
  throw new HttpError(404, 'There is no such route.')
}

function toErrorResponse(error: unknown): RouteResponse {
  if (error instanceof HttpError) return error.response
  console.error(error)
  return { status: 500, body: { message: 'The server failed.' } }
}

export const router =
  (prefix: string, routes: Routes): RequestListener =>
  async (request, response) => {
    const { status, headers, body, stream } = await handleRequest(prefix, routes, request).catch(
      toErrorResponse,
    )
    if (body !== undefined) response.setHeader('content-type', 'application/json')
    response.writeHead(status, headers)
    // A stream fails only when the client disconnects, so the error is ignored.
    if (stream) pipeline(stream, response, () => {})
    else response.end(JSON.stringify(body))
  }

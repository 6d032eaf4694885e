import type { IncomingMessage, RequestListener } from 'node:http'
import { pipeline, type Readable } from 'node:stream'
import { buffer, json } from 'node:stream/consumers'

export interface Call {
  request: IncomingMessage
  path: Record<string, string>
  query: URLSearchParams
}

export interface Reply {
  status: number
  headers?: Record<string, string>
  /** Sent as JSON. */
  body?: unknown
  stream?: Readable
}

/** By method and path as the spec writes them: `GET /pets/{id}`. */
export type Routes = Record<string, (call: Call) => Reply | Promise<Reply>>

/** Thrown to answer with an error status. */
export class Refusal extends Error {
  readonly reply: Reply

  constructor(status: number, message: string, details: object = {}) {
    super(message)
    this.reply = { status, body: { message, ...details } }
  }
}

export const jsonBody = (request: IncomingMessage): Promise<unknown> =>
  json(request).catch(() => {
    throw new Refusal(400, 'The body is not JSON.')
  })

export async function fileBody(request: IncomingMessage, name: string): Promise<File> {
  const headers = { 'content-type': request.headers['content-type'] ?? '' }
  const body = new Response(new Uint8Array(await buffer(request)), { headers })
  const file = (await body.formData().catch(() => undefined))?.get(name)
  if (file instanceof File) return file
  throw new Refusal(400, 'The body has no file.')
}

async function answer(prefix: string, routes: Routes, request: IncomingMessage): Promise<Reply> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost')
  for (const [route, handle] of Object.entries(routes)) {
    const pattern = route.replace(' ', ` ${prefix}`).replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')
    const match = new RegExp(`^${pattern}$`).exec(`${request.method} ${pathname}`)
    if (match) return handle({ request, path: match.groups ?? {}, query: searchParams })
  }
  throw new Refusal(404, 'There is no such route.')
}

function replyTo(error: unknown): Reply {
  if (error instanceof Refusal) return error.reply
  console.error(error)
  return { status: 500, body: { message: 'The server failed.' } }
}

export const router =
  (prefix: string, routes: Routes): RequestListener =>
  async (request, response) => {
    const { status, headers, body, stream } = await answer(prefix, routes, request).catch(replyTo)
    if (body !== undefined) response.setHeader('content-type', 'application/json')
    response.writeHead(status, headers)
    // A stream's only fault is a client that has left.
    if (stream) pipeline(stream, response, () => {})
    else response.end(JSON.stringify(body))
  }

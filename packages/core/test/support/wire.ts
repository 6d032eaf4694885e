import type { Options } from '../../src/config/options.ts'
import { generateFrom } from './generate.ts'
import { type Handler, type Received, startServer } from './server.ts'

export const FORM = 'application/x-www-form-urlencoded'
export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }
export const FILE = { type: 'string', format: 'binary' }

export const arrayOf = (items: object) => ({ type: 'array', items })
export const objectOf = (properties: object, required: string[] = []) => ({
  type: 'object',
  properties,
  required,
})

/** A body or response with a schema for each media type. */
export const contentOf = (schemas: Record<string, object>) => ({
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }])),
})
export const jsonOf = (schema: object) => contentOf({ 'application/json': schema })

/** Returns each operation the path `/<operationId>`. */
export const pathsOf = (method: string, operations: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(operations).map(([operationId, operation]) => [
      `/${operationId}`,
      { [method]: { operationId, ...operation } },
    ]),
  )

export const respondWith =
  (status: number, type?: string, body?: string | Uint8Array): Handler =>
  (_, response) =>
    response.writeHead(status, type ? { 'content-type': type } : {}).end(body)

/** Generates a client for a loopback server of its own, which answers 204 until told otherwise. */
export async function serve(spec: string | object, options: Options = {}) {
  const server = await startServer(respondWith(204))
  const generated = await generateFrom(spec, { baseUrl: server.url, ...options })

  /** The one request that a call made. */
  async function sent(call: Promise<unknown>) {
    const before = server.requests.length
    await call
    const [request, ...others] = server.requests.slice(before)
    if (!request || others.length > 0) throw new Error('The call did not make one request.')
    return request
  }
  return { ...generated, server, sent, api: await generated.load() }
}

export const catchError = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error('The call succeeded.')),
    (error) => error,
  )

/** Each part of a multipart request as it was on the wire, its headers included. */
export function parseParts({ headers, bytes }: Received) {
  const boundary = /^multipart\/[\w-]+; boundary=(.+)$/.exec(headers['content-type'] ?? '')?.[1]
  const pieces = `\r\n${bytes.toString('latin1')}`.split(`\r\n--${boundary}`)
  if (pieces[0] !== '' || pieces.at(-1)?.trim() !== '--') throw new Error('This is not multipart.')
  return pieces.slice(1, -1).map((piece) => Buffer.from(piece.slice(2), 'latin1').toString())
}

export const part = (name: string, content: string, type?: string, fileName?: string) =>
  `Content-Disposition: form-data; name="${name}"${fileName ? `; filename="${fileName}"` : ''}\r\n` +
  `${type ? `Content-Type: ${type}\r\n` : ''}\r\n${content}`

/** A Blob as its bytes, so that tables can compare it. */
export const comparable = async (value: unknown) =>
  value instanceof Blob
    ? { blob: Buffer.from(await value.arrayBuffer()).toString('latin1') }
    : value

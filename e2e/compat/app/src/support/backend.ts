import { once } from 'node:events'
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { beforeEach } from 'node:test'

interface Received {
  /** The method and the URL, such as `GET /pets?limit=1`. */
  line: string
  headers: IncomingHttpHeaders
  body: string
}

export const REX = { id: 1, name: 'Rex' }
export const KIWI = { id: 2, name: 'Kiwi' }
export const MESSAGES = [{ text: 'Good' }, { text: 'dog' }]

let pets = [REX, KIWI]
let received: Received[] = []

beforeEach(() => {
  pets = [REX, KIWI]
  received = []
})

export const listRequests = () => received.map(({ line }) => line)

export function getLastRequest(): Received {
  const request = received.at(-1)
  if (!request) throw new Error('The backend got no request.')
  return request
}

const respondWith = (type: string, body: string, headers = {}) =>
  new Response(body, { headers: { 'content-type': type, ...headers } })

const joinEvents = (items: unknown[], prefix = '') =>
  items.map((item) => `${prefix}data: ${JSON.stringify(item)}\n\n`).join('')

function answerGraphql(body: string): Response {
  const { query, variables } = JSON.parse(body)
  const ball = { id: '1', name: 'Ball', size: 'SMALL' }
  if (query.startsWith('subscription')) {
    const events = joinEvents([{ data: { toyAdded: ball } }], 'event: next\n')
    return respondWith('text/event-stream', `${events}event: complete\ndata:\n\n`)
  }
  if (query.startsWith('mutation'))
    return Response.json({ data: { addToy: { id: '2', title: variables.input.name } } })
  if (variables.id === '1') return Response.json({ data: { toy: ball } })
  return Response.json({ data: { toy: null }, errors: [{ message: 'No such toy' }] })
}

function answer({ line, headers, body }: Received): Response {
  const [route = '', query] = line.split('?')
  const pet = pets.find(({ id }) => id === Number(/\d+/.exec(route)))
  const isLaterPage = /cursor=|resume=/.test(query ?? '')
  if (headers.authorization === 'Bearer expired') return new Response(null, { status: 401 })
  switch (route.replace(/\d+/, '{id}')) {
    case 'GET /pets':
      return Response.json(
        isLaterPage ? { items: pets.slice(1) } : { items: pets.slice(0, 1), nextCursor: 'b' },
        { headers: { 'x-total-count': String(pets.length) } },
      )
    case 'POST /pets': {
      const created = { id: pets.length + 1, ...JSON.parse(body) }
      if (created.name === 'Taken') return Response.json({ message: 'Taken' }, { status: 422 })
      pets = [created, ...pets]
      return Response.json(created, { status: 201 })
    }
    case 'GET /pets/{id}':
      return pet ? Response.json(pet) : Response.json({ message: 'No such pet' }, { status: 404 })
    case 'PATCH /pets/{id}': {
      // The server's name differs from the sent one, so an optimistic edit can be told from it.
      const updated = { ...REX, ...pet, name: JSON.parse(body).name.toUpperCase() }
      pets = pets.map((other) => (other === pet ? updated : other))
      return Response.json(updated)
    }
    case 'DELETE /pets/{id}':
    case 'PUT /pets/{id}/photo':
      return new Response(null, { status: 204 })
    case 'GET /pets/{id}/photo':
      return respondWith('image/png', 'pixels', {
        'content-disposition': 'attachment; filename="rex.png"',
      })
    case 'GET /pets/{id}/events':
      return respondWith('text/event-stream', joinEvents(MESSAGES))
    case 'POST /chat':
      return respondWith('application/x-ndjson', MESSAGES.map((m) => JSON.stringify(m)).join('\n'))
    case 'POST /search':
      return headers.accept === 'text/csv' ? respondWith('text/csv', 'Rex') : Response.json(['Rex'])
    case 'POST /token':
      return Response.json('renewed')
    case 'GET /visits':
      return Response.json({
        visits: [{ kind: 'checkup', urgency: 1 }],
        more: isLaterPage ? {} : { at: 'b' },
      })
    case 'POST /graphql':
      return answerGraphql(body)
    default:
      return new Response(null, { status: 501 })
  }
}

/** Gives the server's URL. The server ends with the process. */
export async function startServer(listener: RequestListener): Promise<string> {
  const server = createServer(listener).unref()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export const baseUrl = await startServer(async (incoming, outgoing) => {
  const { method, url, headers } = incoming
  const request = { line: `${method} ${url}`, headers, body: await text(incoming) }
  received.push(request)
  const response = answer(request)
  outgoing.writeHead(response.status, Object.fromEntries(response.headers))
  outgoing.end(await response.text())
})

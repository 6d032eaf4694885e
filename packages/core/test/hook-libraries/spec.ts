import { once } from 'node:events'
import { type Handler, sendJson } from '../support/server.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

const PET = { $ref: '#/components/schemas/Pet' }
const ID = [{ name: 'id', in: 'path', required: true, schema: INTEGER }]
const NAMING = { required: true, ...jsonOf(objectOf({ name: STRING }, ['name'])) }
const EVENTS = { 200: { content: { 'text/event-stream': { schema: PET } } } }

export const SPEC = {
  paths: {
    '/pets': {
      get: {
        operationId: 'listPets',
        parameters: [{ name: 'cursor', in: 'query', schema: STRING }],
        responses: {
          200: jsonOf(objectOf({ items: arrayOf(PET), nextCursor: STRING }, ['items'])),
        },
      },
      post: { operationId: 'createPet', requestBody: NAMING, responses: { 200: jsonOf(PET) } },
    },
    '/pets/{id}': {
      parameters: ID,
      get: {
        operationId: 'getPet',
        responses: { 200: jsonOf(PET), 404: jsonOf(objectOf({ message: STRING }, ['message'])) },
      },
      put: { operationId: 'updatePet', requestBody: NAMING, responses: { 200: jsonOf(PET) } },
      delete: { operationId: 'deletePet', responses: { 204: {} } },
    },
    '/watch/{id}': { get: { operationId: 'watchPet', parameters: ID, responses: EVENTS } },
    '/chat': { post: { operationId: 'chat', requestBody: NAMING, responses: EVENTS } },
  },
  components: { schemas: { Pet: objectOf({ id: INTEGER, name: STRING }, ['id', 'name']) } },
}

export const at = (id: unknown) => ({ path: { id } })

/** Five pets, two to a page. A request that `holds` names waits until it is let go. */
export function shelter() {
  const pets = new Map([...'ABCDE'].map((name, index) => [index + 1, { id: index + 1, name }]))
  const state = {
    calls: [] as string[],
    /** The calls that the client gave up on. */
    dropped: [] as string[],
    holds: /^$/,
    held: [] as (() => void)[],
    pets,
  }
  const handler: Handler = async ({ method, url, body }, response) => {
    const call = `${method} ${url}`
    state.calls.push(call)
    once(response, 'close').then(() => response.writableEnded || state.dropped.push(call))
    const id = Number(/\/(\d+)$/.exec(url)?.[1] ?? pets.size + 1)
    const { name } = JSON.parse(body || '{}')
    const before = pets.get(id)
    if (state.holds.test(call)) await new Promise<void>((resolve) => state.held.push(resolve))

    if (/^\/(watch|chat)/.test(url)) {
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      return response.write(`data: ${JSON.stringify(before ?? { id, name })}\n\n`)
    }
    if (name === 'bad') return sendJson(response, { message: 'Refused' }, 422)
    if (name) return sendJson(response, pets.set(id, { id, name }).get(id))
    if (method === 'DELETE') return pets.delete(id) && response.writeHead(204).end()
    if (url.startsWith('/pets/'))
      return sendJson(response, before ?? { message: 'No such pet' }, before ? 200 : 404)
    const end = Number(url.split('=')[1] ?? 0) + 2
    sendJson(response, {
      items: [...pets.values()].slice(end - 2, end),
      nextCursor: end < pets.size ? String(end) : undefined,
    })
  }
  return Object.assign(state, { handler })
}

import { once } from 'node:events'
import { type Handler, sendJson } from '../support/server.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING } from '../support/wire.ts'

const PET = { $ref: '#/components/schemas/Pet' }
const ID = [{ name: 'id', in: 'path', required: true, schema: INTEGER }]
const NAME_BODY = { required: true, ...jsonOf(objectOf({ name: STRING }, ['name'])) }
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
      post: { operationId: 'createPet', requestBody: NAME_BODY, responses: { 200: jsonOf(PET) } },
    },
    '/pets/{id}': {
      parameters: ID,
      get: {
        operationId: 'getPet',
        responses: { 200: jsonOf(PET), 404: jsonOf(objectOf({ message: STRING }, ['message'])) },
      },
      put: { operationId: 'updatePet', requestBody: NAME_BODY, responses: { 200: jsonOf(PET) } },
      delete: { operationId: 'deletePet', responses: { 204: {} } },
    },
    '/watch/{id}': { get: { operationId: 'watchPet', parameters: ID, responses: EVENTS } },
    '/chat': { post: { operationId: 'chat', requestBody: NAME_BODY, responses: EVENTS } },
  },
  components: { schemas: { Pet: objectOf({ id: INTEGER, name: STRING }, ['id', 'name']) } },
}

export const byId = (id: unknown) => ({ path: { id } })

/** A backend with five pets, two per page. Requests that match `holdPattern` wait in `held`. */
export function createShelter() {
  const pets = new Map([...'ABCDE'].map((name, index) => [index + 1, { id: index + 1, name }]))
  const state = {
    calls: [] as string[],
    /** The calls that the client aborted. */
    aborted: [] as string[],
    holdPattern: /^$/,
    held: [] as (() => void)[],
    pets,
  }
  const handler: Handler = async ({ method, url, body }, response) => {
    const call = `${method} ${url}`
    state.calls.push(call)
    once(response, 'close').then(() => response.writableEnded || state.aborted.push(call))
    const id = Number(/\/(\d+)$/.exec(url)?.[1] ?? pets.size + 1)
    const { name } = JSON.parse(body || '{}')
    const existing = pets.get(id)
    if (state.holdPattern.test(call)) await new Promise<void>((resolve) => state.held.push(resolve))

    if (/^\/(watch|chat)/.test(url)) {
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      return response.write(`data: ${JSON.stringify(existing ?? { id, name })}\n\n`)
    }
    if (name === 'bad') return sendJson(response, { message: 'Refused' }, 422)
    if (name) return sendJson(response, pets.set(id, { id, name }).get(id))
    if (method === 'DELETE') return pets.delete(id) && response.writeHead(204).end()
    if (url.startsWith('/pets/')) {
      return sendJson(response, existing ?? { message: 'No such pet' }, existing ? 200 : 404)
    }
    const end = Number(url.split('=')[1] ?? 0) + 2
    sendJson(response, {
      items: [...pets.values()].slice(end - 2, end),
      nextCursor: end < pets.size ? String(end) : undefined,
    })
  }
  return Object.assign(state, { handler })
}

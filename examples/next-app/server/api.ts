import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import type { Visitor } from 'virtual:api'
import { petRoutes } from '../../react-app/server/pet-routes.ts'
import {
  HttpError,
  type RouteResponse,
  type Routes,
  readJsonBody,
  router,
} from '../../react-app/server/router.ts'
import { PetStore } from '../../react-app/server/store.ts'

/** This app has no activity feed. */
const NO_LOG = { add() {} }

function visitorRoutes(): Routes {
  const visitors = new Map<string, Visitor>()
  return {
    'POST /sessions': async ({ request }) => {
      const { name }: Visitor = Object(await readJsonBody(request))
      const token = randomUUID()
      visitors.set(`Bearer ${token}`, { name: String(name) })
      return { status: 201, body: { token } }
    },

    'GET /me': ({ request }) => {
      const visitor = visitors.get(request.headers.authorization ?? '')
      if (!visitor) throw new HttpError(401, 'Nobody is signed in.')
      return { status: 200, body: visitor }
    },
  }
}

const DONATION_ID = '9007199254740993'
const CHANGED_AT = '"changedAt": "2026-03-04T05:06:07.123456Z"'

/** The JSON is written by hand, because the id has more digits than a number holds. */
const respondWithJson = (status: number, json: string): RouteResponse => ({
  status,
  headers: { 'content-type': 'application/json' },
  stream: Readable.from([json]),
})

const DONATION_ROUTES: Routes = {
  'GET /donations': () => respondWithJson(200, `[{ "id": ${DONATION_ID}, ${CHANGED_AT} }]`),
  'GET /donations/{id}': ({ path: { id = '' } }) =>
    respondWithJson(
      id === DONATION_ID ? 200 : 410,
      `{ "id": ${BigInt(id)}, "amount": "12.50", ${CHANGED_AT} }`,
    ),
}

/** Implements the API in openapi.yaml. Pets and visitors are stored in memory. */
export const createApi = (): RequestListener =>
  router('/api', { ...petRoutes(new PetStore(), NO_LOG), ...visitorRoutes(), ...DONATION_ROUTES })

/** Serves an API on a free port. `url` is its base URL. */
export async function listen(api: RequestListener): Promise<{ server: Server; url: string }> {
  const server = createServer(api).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/api` }
}

import { describe, expect, test, vi } from 'vitest'
import type { Middleware } from '../../../runtime/src/http/client.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { PETS_SPEC, REX, SEVEN } from '../support/pets.ts'
import { sendJson, startServer } from '../support/server.ts'
import { catchError, respondWith, serve } from '../support/wire.ts'

const { api, load, server, sent } = await serve(PETS_SPEC)
const { client, createClient } = await load('client.js')
const { getPet, listPets, createPet } = api

describe('settings', () => {
  test('configure changes only the settings passed, and only on its own client', async () => {
    const apiClient = createClient({ headers: { a: '1' }, credentials: 'include' })
    apiClient.configure({ baseUrl: `${server.url}/v2` })
    client.configure({ headers: { b: '2' } })
    const request = await listPets.request({}, { apiClient, credentials: undefined })
    expect(request).toMatchObject({ url: `${server.url}/v2/pets`, credentials: 'include' })
    expect([request.headers.get('a'), request.headers.get('b')]).toEqual(['1', null])
    expect(await sent(listPets())).toMatchObject({ url: '/pets', headers: { b: '2' } })

    apiClient.configure({ baseUrl: undefined })
    expect(listPets.url({}, { apiClient })).toBe(`${server.url}/pets`)
  })

  test("a call's headers override the input's, which override the client's", async () => {
    const apiClient = createClient({ headers: { 'x-lang': 'client', Accept: 'text/mine' } })
    const input = { headers: { 'X-Lang': 'input' } }
    const headers = new Headers({ 'X-LANG': 'call' })
    const requests = [
      await sent(listPets({}, { apiClient })),
      await sent(listPets(input, { apiClient })),
      await sent(listPets(input, { apiClient, headers })),
    ]
    expect(requests.map((request) => request.headers['x-lang'])).toEqual([
      'client',
      'input',
      'call',
    ])
    expect(requests[0]?.headers.accept).toBe('text/mine')
  })

  test("fetch gets the request with fetch's options, and Next's beside it", async () => {
    const fetch = vi.fn((_request: Request, _init?: object) => Response.json(REX))
    const next = { revalidate: 60 }
    const apiClient = createClient({ fetch })
    expect(await getPet(SEVEN, { apiClient, cache: 'no-store', next })).toEqual(REX)
    expect(fetch.mock.lastCall).toMatchObject([{ cache: 'no-store' }, { next }])
    // A browser's fetch throws when it is called as another object's method.
    expect(fetch.mock.contexts).toEqual([undefined])
  })
})

describe('middleware', () => {
  const createClientWith = (...all: Middleware[]) => {
    const apiClient = createClient()
    return { apiClient, removers: all.map((middleware) => apiClient.use(middleware)) }
  }

  test('runs from the first added inwards, until it is removed', async () => {
    const steps: string[] = []
    const step =
      (name: string): Middleware =>
      async (request, next) => {
        steps.push(name)
        const response = await next(request)
        steps.push(`/${name}`)
        return response
      }
    const twice = step('a')
    const { apiClient, removers } = createClientWith(twice, step('b'), twice)
    await listPets({}, { apiClient })
    removers[0]()
    removers[0]()
    await listPets({}, { apiClient })
    expect(steps.join(' ')).toBe('a b a /a /b /a b a /a /b')
  })

  test('sees the call, and may respond to it', async () => {
    const answer = vi.fn<Middleware>(() => Response.json(REX))
    const { apiClient } = createClientWith(answer)
    expect(await getPet(SEVEN, { apiClient, cache: 'reload' })).toEqual(REX)
    expect(answer.mock.lastCall?.[2]).toMatchObject({
      operation: { name: 'getPet', method: 'GET', path: '/pets/{id}' },
      input: SEVEN,
      options: { cache: 'reload' },
    })
  })

  test('may send a request again, body and all', async () => {
    server.handler = ({ headers, body }, response) =>
      sendJson(response, body, headers.authorization ? 200 : 401)
    const { apiClient } = createClientWith(async (request, next) => {
      const response = await next(request.clone())
      request.headers.set('authorization', 'Bearer fresh')
      return response.status === 401 ? next(request) : response
    })
    expect(await createPet({ body: REX }, { apiClient })).toBe(JSON.stringify(REX))
    server.handler = respondWith(204)
  })

  test('keeps its own errors', async () => {
    const mine = new SyntaxError('mine')
    const { apiClient } = createClientWith(() => Promise.reject(mine))
    expect(await catchError(listPets.safe({}, { apiClient }))).toBe(mine)
  })
})

describe('setup', async () => {
  const own = await startServer(respondWith(204))
  async function generateWith(setup: string) {
    const root = makeProject({
      'openapi.json': createDocument(PETS_SPEC),
      'package.json': { type: 'module' },
      'setup.js': setup,
    })
    return (await generateIn(root, { setup: './setup.js', baseUrl: own.url })).load
  }

  test.each(['index.js', 'client.js', '../../setup.js'])(
    'may import operations and make clients, when %s loads first',
    async (first) => {
      const load = await generateWith(`
        import { clearPets } from './generated/api/index.js'
        import { createClient } from './generated/api/client.js'
        export const runs = []
        export default function setup(client) {
          runs.push(clearPets.key())
          const apiClient = createClient()
          client.configure({ headers: { from: 'setup' } })
          client.use(async (request, next) => {
            await clearPets({}, { apiClient })
            return next(request)
          })
        }`)
      await load(first)
      const { runs } = await load('../../setup.js')
      const { listPets } = await load()
      expect(runs).toHaveLength(0)
      await listPets()
      await listPets()
      expect(runs).toHaveLength(1)
      const seen = own.requests.slice(-2).map(({ method, headers }) => [method, headers.from])
      expect(seen).toEqual([
        ['DELETE', undefined],
        ['GET', 'setup'],
      ])
    },
  )

  test("runs for each client, and is overridden by the app's own settings", async () => {
    const load = await generateWith(
      `export default (client) => client.configure({ baseUrl: '/setup' })`,
    )
    const { client, createClient } = await load('client.js')
    const { listPets } = await load()
    client.configure({ baseUrl: '/app' })
    const clients = [client, createClient(), createClient({ baseUrl: '/own' })]
    expect(clients.map((apiClient) => listPets.url({}, { apiClient }))).toEqual([
      '/app/pets',
      '/setup/pets',
      '/own/pets',
    ])
  })

  test('starts over after it throws', async () => {
    const load = await generateWith(`
      let runs = 0
      export default (client) => {
        if (runs++ > 0) return
        client.configure({ baseUrl: '/half-made' })
        throw new Error('no token')
      }`)
    const { listPets } = await load()
    await expect(listPets()).rejects.toThrow('no token')
    expect(listPets.url()).toBe(`${own.url}/pets`)
  })
})

test("a call's own fetch wins over the client's, and middleware still runs", async () => {
  const apiClient = createClient({ fetch: () => Response.json('of the client') })
  apiClient.use((request: Request, next: typeof fetch) =>
    next(new Request(request, { headers: { 'x-seen': 'yes' } })),
  )
  const own = (request: Request) => Response.json(request.headers.get('x-seen'))
  expect(await api.listPets({}, { apiClient, fetch: own })).toBe('yes')
  expect(await api.listPets({}, { apiClient })).toBe('of the client')
})

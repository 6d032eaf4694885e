import { beforeEach, describe, expect, test, vi } from 'vitest'
import { SEVEN } from '../support/pets.ts'
import { sendJson } from '../support/server.ts'
import { catchError, parseParts, respondWith, serve } from '../support/wire.ts'
import { FILES_SPEC } from './spec.ts'

const { api, server, load, sent } = await serve(FILES_SPEC)
const { createClient, refreshAuth, withProgress } = await load('client.js')
const text = 'x'.repeat(300_000)
const input = { ...SEVEN, body: { photo: new File([text], 'rex.png') } }

let reports: { loaded: number; total: number }[] = []
const progress = withProgress((report: (typeof reports)[0]) => reports.push(report))
const upload = (config = {}, options = {}) =>
  api.uploadPhoto(input, { ...progress, apiClient: createClient(config), ...options })

beforeEach(() => {
  reports = []
  server.requests.length = 0
  server.handler = (_, response) => sendJson(response, { url: '/rex.png' })
})

describe('as a counted stream', () => {
  test('progress rises from nothing to the length that the server gets', async () => {
    const request = await sent(upload({ auth: { token: 'secret' } }))
    const total = request.bytes.length
    expect(request.headers).toMatchObject({
      authorization: 'Bearer secret',
      'content-length': `${total}`,
    })
    expect(parseParts(request)[0]?.endsWith(text)).toBe(true)
    const steps = [0, 65_536, 131_072, 196_608, 262_144, total]
    expect(reports).toEqual(steps.map((loaded) => ({ loaded, total })))
  })

  test('middleware may send the body again, and progress starts over', async () => {
    let token = 'old'
    const apiClient = createClient({ auth: { token: () => token } })
    apiClient.use(
      refreshAuth({
        refresh: () => {
          token = 'new'
        },
      }),
    )
    server.handler = ({ headers }, response) =>
      sendJson(response, {}, headers.authorization === 'Bearer new' ? 200 : 401)
    await upload({}, { apiClient })
    expect(server.requests[1]?.body).toBe(server.requests[0]?.body)
    expect(reports.filter(({ loaded }) => loaded === 0)).toHaveLength(2)
  })

  test('an error status, a timeout and an abort are the usual errors', async () => {
    server.handler = respondWith(413, 'text/plain', 'Too large')
    expect(await catchError(upload())).toMatchObject({ status: 413, body: 'Too large' })
    server.handler = () => {}
    expect(await catchError(upload({ timeout: 50 }))).toMatchObject({ kind: 'timeout' })
    const controller = new AbortController()
    server.handler = () => controller.abort()
    expect((await catchError(upload({}, { signal: controller.signal }))).name).toBe('AbortError')
  })

  test('a call with no body reports nothing', async () => {
    await api.listPets({}, progress)
    await api.clearPets({}, progress)
    expect(server.requests.map(({ method }) => method)).toEqual(['GET', 'DELETE'])
    expect(reports).toEqual([])
  })
})

test('where XMLHttpRequest would send cookies despite `omit`, fetch reports both ends', async () => {
  vi.stubGlobal('XMLHttpRequest', class {})
  const { bytes } = await sent(upload({ credentials: 'omit' })).finally(vi.unstubAllGlobals)
  expect(reports.map(({ loaded }) => loaded)).toEqual([0, bytes.length])
})

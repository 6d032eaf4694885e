import axios, { type AxiosInstance } from 'axios'
import ky from 'ky'
import { beforeEach, describe, expect, test } from 'vitest'
import { REX, SEVEN } from '../support/pets.ts'
import { sendJson, startServer } from '../support/server.ts'
import { catchError, parseParts, part, respondWith, serve } from '../support/wire.ts'
import { FILES_SPEC } from './spec.ts'

const { api, server, load, sent } = await serve(FILES_SPEC)
const { client, fromAxios } = await load('client.js')
const BYTES = Buffer.from([0, 0xff, 0x80])
const createAxios = (config = {}) => axios.create({ proxy: false, ...config })

beforeEach(() => {
  client.configure({ baseUrl: server.url, timeout: undefined })
  server.handler = (_, response) => sendJson(response, REX)
})

describe.each([
  ['axios', fromAxios(createAxios())],
  ["axios's fetch adapter", fromAxios(createAxios({ adapter: 'fetch' }))],
  ['ky', ky.create({ throwHttpErrors: false, retry: 0 })],
  ['a wrapper', (request: Request) => fetch(request)],
])('through %s', (_, fetch) => {
  beforeEach(() => client.configure({ fetch, auth: { token: 'secret' } }))

  test('JSON, files and nothing go both ways', async () => {
    const call = api.createPet({ body: { name: 'Réx' } })
    expect((await sent(call)).body).toBe('{"name":"Réx"}')
    expect(await call).toEqual(REX)
    const photo = new File(['png'], 'a.png', { type: 'image/png' })
    const upload = await sent(api.uploadPhoto({ ...SEVEN, body: { photo } }))
    expect(parseParts(upload)).toEqual([part('photo', 'png', 'image/png', 'a.png')])
    expect(upload.headers.authorization).toBe('Bearer secret')
    server.handler = respondWith(200, 'image/png', BYTES)
    expect(Buffer.from(await (await api.getPhoto(SEVEN)).arrayBuffer())).toEqual(BYTES)
    server.handler = respondWith(204)
    expect(await api.uploadPhoto(SEVEN)).toBeNull()
    expect(server.requests.at(-1)?.headers['content-type']).toBeUndefined()
  })

  test.each([
    ['text/csv', '1.0', '1.0'],
    ['application/json', '"7"', '7'],
    ['application/json', 'null', null],
    ['application/json', '', null],
  ])('%s of %j is read as usual', async (mediaType, text, data) => {
    server.handler = respondWith(200, mediaType, text)
    expect(await api.getFile({ path: { name: 'a' } }, { mediaType })).toBe(data)
  })

  test('failures are the usual errors', async () => {
    const failure = (options?: object) => catchError(api.getPet(SEVEN, options))
    server.handler = (_, response) => sendJson(response, { message: 'Gone' }, 404)
    expect(await failure()).toMatchObject({ kind: 'http', status: 404, body: { message: 'Gone' } })
    server.handler = respondWith(200, 'application/json', '{')
    expect((await failure()).kind).toBe('parse')
    const controller = new AbortController()
    server.handler = () => controller.abort()
    expect((await failure({ signal: controller.signal })).name).toBe('AbortError')
    client.configure({ timeout: 50 })
    expect((await failure()).kind).toBe('timeout')
    const broken = await startServer((_, response) => response.destroy())
    client.configure({ baseUrl: broken.url, timeout: undefined })
    expect((await failure()).kind).toBe('network')
  })

  test('a stream yields items before its end', async () => {
    server.handler = (_, response) =>
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: {"id":1}\n\n')
    const items = api.watchStream()[Symbol.asyncIterator]()
    expect((await items.next()).value).toEqual({ id: 1 })
    await items.return()
  })
})

test.each([
  ['axios', fromAxios(createAxios({ timeout: 50 }))],
  ['ky', ky.create({ timeout: 50, retry: 0 })],
])("%s's own timeout is a timeout", async (_, fetch) => {
  client.configure({ fetch })
  server.handler = () => {}
  expect((await catchError(api.getPet(SEVEN))).kind).toBe('timeout')
})

describe("axios's interceptors", () => {
  let instance: AxiosInstance
  beforeEach(() => {
    instance = createAxios({
      baseURL: `${server.url}/unused`,
      allowAbsoluteUrls: false,
      headers: { 'x-team': 'a' },
    })
    client.configure({ fetch: fromAxios(instance) })
  })

  test('see parsed JSON, and may change it', async () => {
    instance.interceptors.request.use((config) => ({ ...config, data: { ...config.data, age: 3 } }))
    instance.interceptors.response.use((response) => ({ ...response, data: response.data.name }))
    const call = api.createPet({ body: { name: 'Rex' } })
    expect(await sent(call)).toMatchObject({
      url: '/pets',
      body: '{"name":"Rex","age":3}',
      headers: { 'x-team': 'a' },
    })
    expect(await call).toBe('Rex')
  })

  test('may unwrap the response', async () => {
    instance.interceptors.response.use(({ data }) => data)
    server.handler = (_, response) => sendJson(response, REX, 201)
    expect(await api.getPet.raw(SEVEN)).toMatchObject({ status: 201, data: REX })
  })

  test('may send a rejected request again', async () => {
    instance.interceptors.response.use(null, ({ config, response }) => {
      config.headers.set('x-key', response.data.key)
      return instance(config)
    })
    server.handler = (request, response) =>
      request.headers['x-key'] === 'new'
        ? respondWith(200, 'image/png', BYTES)(request, response)
        : sendJson(response, { key: 'new' }, 401)
    expect(Buffer.from(await (await api.getPhoto(SEVEN)).arrayBuffer())).toEqual(BYTES)
  })

  test('may throw errors of their own', async () => {
    const cause = new Error('Refused')
    const reject = () => Promise.reject(cause)
    instance.interceptors.response.use(reject, reject)
    expect(await catchError(api.getPet(SEVEN))).toMatchObject({ kind: 'network', cause })
    server.handler = (_, response) => sendJson(response, { message: 'Gone' }, 404)
    expect(await catchError(api.getPet(SEVEN))).toMatchObject({
      status: 404,
      body: { message: 'Gone' },
    })
  })
})

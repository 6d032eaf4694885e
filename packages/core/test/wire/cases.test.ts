import { afterEach, expect, test, vi } from 'vitest'
import { listCases, makeCaseProject } from '../support/cases.ts'
import { compile } from '../support/compile.ts'
import { generateIn } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import { catchError, comparable, parseParts, part, respondWith } from '../support/wire.ts'

const JSON_TYPE = 'application/json'
const OCTETS = 'application/octet-stream'
const server = await startServer()
const getLastRequest = () => server.requests.at(-1) ?? expect.unreachable('Nothing was sent.')

afterEach(() => vi.unstubAllGlobals())

async function open(name: string) {
  // The cases have no server, or a relative one, so their requests go to the page's origin.
  vi.stubGlobal('location', new URL('/some/page', server.url))
  server.handler = respondWith(204)
  const { root, load } = await generateIn(makeCaseProject(name))
  const compiles = async (app: string) => expect(await compile(root, { 'app.ts': app })).toBe('')
  return { api: await load(), client: (await load('client.js')).client, compiles }
}

/** Cases whose `call` and `expect` cover all of their `right`. */
const CALL_ONLY = [
  'form-urlencoded-body',
  'path-value-encoding',
  'query-array-explode',
  'query-null-and-falsy',
  'swagger2-collection-format',
]

/** A test for each remaining case, which checks what its `right` describes. */
const CHECKS: Record<string, (opened: Awaited<ReturnType<typeof open>>) => Promise<void>> = {
  async 'binary-response-json-error'({ api }) {
    server.handler = respondWith(200, 'application/x-chart', Buffer.of(0x00, 0xff, 0x80, 0x0a))
    expect(await comparable(await api.getChart())).toEqual({ blob: '\x00\xff\x80\x0a' })
    server.handler = respondWith(404, JSON_TYPE, '{"why":"gone"}')
    expect((await catchError(api.getChart())).body).toEqual({ why: 'gone' })
    server.handler = respondWith(429, 'text/plain', 'later')
    expect(await catchError(api.getChart())).toMatchObject({ kind: 'http', body: 'later' })
  },

  async 'empty-body-without-length'({ api }) {
    for (const handler of [respondWith(202), respondWith(202, JSON_TYPE), respondWith(204)]) {
      server.handler = handler
      const { data, headers } = await api.ringBell.raw()
      expect([data, headers.get('content-length')]).toEqual([null, null])
    }
    server.handler = (_, response) =>
      response.writeHead(200, { 'content-type': JSON_TYPE, 'content-length': 42 }).end()
    expect(await api.peekBell()).toBeNull()
  },

  async 'multipart-file-array'({ api }) {
    const prints = [new File(['A'], 'a.txt'), new File(['B'], 'b.txt')]
    await api.createAlbum({ body: { prints, tags: ['x', 'y'], copies: 0, caption: undefined } })
    expect(getLastRequest()).toMatchObject({ method: 'POST', url: '/albums' })
    expect(parseParts(getLastRequest())).toEqual([
      part('prints', 'A', OCTETS, 'a.txt'),
      part('prints', 'B', OCTETS, 'b.txt'),
      part('tags', 'x'),
      part('tags', 'y'),
      part('copies', '0'),
    ])
  },

  async 'multipart-json-part'({ api }) {
    await api.createPoster({ body: { sheet: new File(['A'], 'a.txt'), layout: { columns: 2 } } })
    expect(getLastRequest()).toMatchObject({ method: 'POST', url: '/posters' })
    expect(parseParts(getLastRequest())).toEqual([
      part('sheet', 'A', OCTETS, 'a.txt'),
      part('layout', '{"columns":2}', JSON_TYPE),
    ])
  },

  async 'query-date-object'({ api, compiles }) {
    await api.listTides({ query: { since: '2031-03-04T05:06:07+02:00' } })
    expect(getLastRequest().url).toBe('/tides?since=2031-03-04T05%3A06%3A07%2B02%3A00')
    await api.listTides({ query: { since: new Date('2031-03-04T05:06:07Z') } })
    expect(getLastRequest().url).toBe('/tides?since=2031-03-04T05%3A06%3A07.000Z')
    await compiles(`
      import { listTides } from 'virtual:api'
      // @ts-expect-error a date-time is a string
      listTides({ query: { since: new Date() } })
      // @ts-expect-error so is a date
      listTides({ query: { day: new Date() } })`)
  },

  async 'ref-parameters-responses-path-item'({ api, compiles }) {
    server.handler = respondWith(200, JSON_TYPE, '{"rungs":3}')
    expect(await api.getLadder({ path: { ladder_id: 4 } })).toEqual({ rungs: 3 })
    await compiles(`
      import type { GetLadderData, GetLadderInput } from 'virtual:api'
      same<GetLadderData, { rungs: number }>(true)
      same<GetLadderInput['path'], { ladder_id: number }>(true)
      same<NonNullable<GetLadderInput['query']>['take'], number | undefined>(true)`)
  },

  async 'server-url-trailing-slash'({ api, client }) {
    const fetch = vi.fn((_: Request) => new Response())
    for (const [baseUrl, path] of [
      [undefined, '/oars/spare'],
      ['/', '/oars/spare'],
      ['/v2', '/v2/oars/spare'],
      ['/v2/', '/v2/oars/spare'],
    ]) {
      client.configure({ baseUrl, fetch })
      await api.getSpareOar()
      expect([api.getSpareOar.url(), fetch.mock.lastCall?.[0].url]).toEqual([
        path,
        server.url + path,
      ])
    }
  },

  async 'server-variables'({ api }) {
    await api.listKilns()
    expect(getLastRequest().url).toBe('/east/v3/kilns')
  },

  async 'wildcard-response-media-type'({ api, compiles }) {
    server.handler = respondWith(200, JSON_TYPE, '{"patches":9}')
    expect(await api.getQuilt()).toEqual({ patches: 9 })
    expect(await api.getQuiltPhoto()).toBeInstanceOf(Blob)
    await compiles(`
      import type { GetQuiltData, GetQuiltPhotoData, Quilt } from 'virtual:api'
      same<[GetQuiltData, GetQuiltPhotoData], [Quilt, Blob]>(true)`)
  },
}

const cases = listCases('wire')

test('every wire case has a test', () => {
  expect([...CALL_ONLY, ...Object.keys(CHECKS)].sort()).toEqual(
    cases.map(({ name }) => name).sort(),
  )
})

test.each(cases)('$name', async ({ name, call, expect: request }) => {
  expect.hasAssertions()
  const opened = await open(name)
  if (call) {
    await opened.api[call.operationId](call.input)
    expect(getLastRequest()).toMatchObject(request)
  }
  await CHECKS[name]?.(opened)
})

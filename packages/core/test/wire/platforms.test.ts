// Safari 16.4, Jest's jsdom and React Native each lack some of Node's globals.
import { readdirSync, readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import fc from 'fast-check'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { parseUrl } from '../../../runtime/src/http/url.ts'
import {
  contentOf,
  FILE,
  jsonOf,
  objectOf,
  parseParts,
  pathsOf,
  respondWith,
  STRING,
  serve,
} from '../support/wire.ts'

const returning = (content: object) => ({ responses: { 200: { description: '', ...content } } })

const { api, load, sent, server } = await serve({
  paths: {
    ...pathsOf('get', {
      json: returning(jsonOf(objectOf({ a: STRING }))),
      quoted: returning(jsonOf(STRING)),
      text: returning(contentOf({ 'text/plain': STRING })),
      events: returning(contentOf({ 'text/event-stream': STRING })),
    }),
    ...pathsOf('post', {
      upload: { requestBody: contentOf({ 'multipart/form-data': objectOf({ file: FILE }) }) },
    }),
  },
})
const { createClient } = await load('client.js')

afterEach(() => vi.unstubAllGlobals())

function remove(owner: object, name: string) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name) as PropertyDescriptor
  Reflect.deleteProperty(owner, name)
  onTestFinished(() => void Object.defineProperty(owner, name, descriptor))
}

test('without AbortSignal.any and .timeout, a stream is read and can time out', async () => {
  remove(AbortSignal, 'any')
  remove(AbortSignal, 'timeout')
  const { signal } = new AbortController()
  const open = (timeout: number) =>
    api.eventsStream({}, { signal, apiClient: createClient({ timeout }) }).next()
  server.handler = respondWith(200, 'text/event-stream', 'data: a\n\n')
  expect((await open(60_000)).value).toBe('a')
  server.handler = () => {}
  await expect(open(20)).rejects.toMatchObject({ kind: 'timeout' })
})

test.each([
  ['json', 'application/json', '\ufeff{"a":"凧"}', { a: '凧' }],
  ['quoted', 'application/json', '\ufeff"凧"', '凧'],
  ['text', 'text/plain; charset=utf-8', '凧', '凧'],
  ['events', 'text/event-stream', 'data: 凧\n\n', ['凧']],
])('without TextDecoder, %s is read as UTF-8', async (name, type, body, data) => {
  server.handler = respondWith(200, type, body)
  vi.stubGlobal('TextDecoder', undefined)
  expect(await api[name]()).toEqual(data)
})

test('without crypto, each multipart body still has a boundary of its own', async () => {
  server.handler = respondWith(204)
  vi.stubGlobal('crypto', undefined)
  const upload = () => sent(api.upload({ body: { file: new Blob(['a']) } }))
  const [first, second] = [await upload(), await upload()]
  expect(parseParts(first)).toHaveLength(1)
  expect(first.headers['content-type']).not.toBe(second.headers['content-type'])
})

describe("React Native 0.82's URL", () => {
  class SlashingUrl extends URL {
    constructor(url: string) {
      super(/[?#]|\/$/.test(url) ? url : `${url}/`)
    }
  }

  test('adds no slash to a request or a link', async () => {
    // Unlike Node's, React Native's Request does not parse its URL.
    class PlainRequest {
      constructor(readonly url: string | URL) {}
    }
    vi.stubGlobal('Request', PlainRequest)
    vi.stubGlobal('URL', SlashingUrl)
    expect(`${(await api.json.request()).url}`).toBe(`${server.url}/json`)
    expect(parseUrl('b', parseUrl('http://localhost/v1/a')).pathname).toBe('/v1/b')
  })

  test('is replaced by a resolver that agrees with the standard', () => {
    const unit = fc.constantFrom('/', '\\', '.', '..', '?', '#', 'a', '=', '@', 'https://b')
    const base = new URL('http://localhost:1/v1/pets?page=1')
    const locate = (resolve: () => URL) => {
      try {
        const { origin, pathname, search } = resolve()
        return origin + pathname + search
      } catch {
        return 'invalid'
      }
    }
    const property = fc.property(fc.array(unit, { maxLength: 6 }), (units) => {
      const link = units.join('')
      expect(locate(() => parseUrl(link, base))).toBe(locate(() => new URL(link, base)))
    })
    fc.assert(property, { seed: 1, numRuns: 2000 })
  })
})

describe("the runtime's source", () => {
  const folder = new URL('../../../runtime/src/', import.meta.url)
  // The proxy runs on a server, and Nuxt's composables never run in React Native or Jest's jsdom.
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
    (path) => /(?<!\.test)\.ts$/.test(path) && !/^(proxy|hooks.nuxt)\b/.test(path),
  )
  const compile = async (path: string, target: string) => {
    const source = readFileSync(new URL(path, folder), 'utf8')
    return (await transform(source, { loader: 'ts', target, minifyWhitespace: true })).code
  }

  const MISSING = [
    /AbortSignal\.|\.throwIfAborted\(|DOMException|structuredClone|(?<!globalThis\.)\bcrypto\b/,
    /URL\.(canParse|parse)\b|Response\.json|searchParams\.size|getSetCookie|\.bytes\(\)(?!\{)/,
    /\.(groupBy|fromAsync|withResolvers|toSorted|toReversed|toSpliced|isWellFormed|toWellFormed)\(/,
    /\.(union|intersection|difference|isSubsetOf|toBase64|fromBase64)\(|Promise\.try|Iterator\./,
    /\.(keys|values|entries)\(\)\.(map|filter|find|some|every|toArray)\(/,
    /for await\([^)]*\.body\)|WeakRef|FinalizationRegistry|Symbol\.(async)?[dD]ispose/,
  ]

  test('uses no API that one of them lacks', async () => {
    const found = []
    for (const path of paths) {
      const code = await compile(path, 'es2022')
      found.push(...MISSING.flatMap((api) => api.exec(code)?.[0] ?? []).map((use) => [path, use]))
    }
    expect(found).toEqual([])
  })

  test('has no regular expression newer than ES2022, which Safari 16.4 implements', async () => {
    // esbuild turns such a literal into a call, which would throw only when it runs.
    const countCalls = async (path: string, target: string) =>
      (await compile(path, target)).split('new RegExp').length
    for (const path of paths) {
      expect(await countCalls(path, 'es2022'), path).toBe(await countCalls(path, 'esnext'))
    }
  })
})

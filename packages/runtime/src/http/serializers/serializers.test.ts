import fc from 'fast-check'
import { expect, test } from 'vitest'
import { collect, eventsBody, serverEventData } from '../../streams/framing.js'
import type { AnyInput, Descriptor } from '../descriptor.js'
import { normalizeKeyInput } from '../query-key.js'
import { buildRequest } from '../request.js'
import { cookies, reservedInCookie } from './cookies.js'
import { multipartBody } from './multipart.js'
import {
  deepObject,
  delimited,
  exploded,
  jsonHeader,
  matrixExploded,
  reservedInPath,
  reservedInQuery,
  simple,
} from './styles.js'
import { formBody } from './urlencoded.js'

fc.configureGlobal({ seed: 20_260_101, numRuns: 200 })

/** Any string, biased toward the characters that have a meaning in URLs and headers. */
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...' .,;:=&?#/\\+%[]"\'\r\n\t', '%2e', '%2F', '..'),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 6,
})
const scalar = fc.oneof(text, fc.integer(), fc.boolean())
const value = fc.oneof(scalar, fc.constantFrom(null, undefined))
const values = fc.dictionary(text, fc.oneof(value, fc.array(value)), { maxKeys: 5 })

/** Returns the pairs that a server should decode from `values`. */
const toExpectedPairs = (input: object) =>
  Object.entries(input).flatMap(([name, items]) =>
    [items].flat().flatMap((item) => (item == null ? [] : [[name, String(item)]])),
  )

const build = (parts: Partial<Descriptor>, input: AnyInput) =>
  buildRequest(
    { name: 'a', method: 'POST', path: '/a', ...parts },
    input,
    {},
    { baseUrl: 'http://api.test/v1' },
  )
const buildTestUrl = (...call: Parameters<typeof build>) => new URL(build(...call).url)

test('a path value arrives intact in its segment, unless it is empty or dots', () => {
  fc.assert(
    fc.property(text, (id) => {
      const getUrl = () => buildTestUrl({ path: '/a/{id}/b' }, { path: { id } })
      if (['', '.', '..'].includes(id)) return void expect(getUrl).toThrow('path value')
      expect(getUrl().pathname.split('/').map(decodeURIComponent)).toEqual(['', 'v1', 'a', id, 'b'])
    }),
  )
})

test('no style lets a path value out of its segment', () => {
  const styles = fc.constantFrom(reservedInPath(simple), reservedInPath(matrixExploded))
  fc.assert(
    fc.property(styles, fc.array(text, { minLength: 2 }), (style, id) => {
      const { href } = buildTestUrl(
        { path: '/a/{id}/b', pathStyles: { id: style } },
        { path: { id } },
      )
      expect(href).toMatch(/^http:\/\/api\.test\/v1\/a\/[^/?#]+\/b$/)
    }),
  )
})

test('a query and a form decode to their input, except null and undefined', async () => {
  await fc.assert(
    fc.asyncProperty(values, async (input) => {
      const request = build({ body: formBody() }, { query: input, body: input })
      expect([...new URL(request.url).searchParams]).toEqual(toExpectedPairs(input))
      expect([...new URLSearchParams(await request.text())]).toEqual(toExpectedPairs(input))
    }),
  )
})

test('items joined by commas split into the same items', () => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (a) => {
      const { search } = buildTestUrl({ queryStyles: { a: delimited(',') } }, { query: { a } })
      expect(search.slice('?a='.length).split(',').map(decodeURIComponent)).toEqual(a)
    }),
  )
})

test('deepObject brackets each level', () => {
  fc.assert(
    fc.property(fc.array(text, { minLength: 1, maxLength: 4 }), scalar, (keys, leaf) => {
      const a = keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), leaf)
      const { searchParams } = buildTestUrl({ queryStyles: { a: deepObject } }, { query: { a } })
      expect([...searchParams]).toEqual([[`a[${keys.join('][')}]`, String(leaf)]])
    }),
  )
})

test('allowReserved never adds a parameter or a cookie', () => {
  const parts = {
    queryStyles: { a: reservedInQuery(exploded) },
    cookies: cookies({ a: reservedInCookie(exploded) }),
  }
  fc.assert(
    fc.property(text, (a) => {
      const { url, headers } = build(parts, { query: { a }, cookies: { a } })
      expect(url).toMatch(/\?a=[^&#+]*$/)
      expect(headers.get('cookie')).toMatch(/^a=[^;\s]*$/)
    }),
  )
})

test('JSON of any string fits in a header', () => {
  fc.assert(
    fc.property(fc.array(text), (a) => {
      const { headers } = build({ headerStyles: { a: jsonHeader } }, { headers: { a } })
      expect(JSON.parse(headers.get('a') ?? '')).toEqual(a)
    }),
  )
})

test("the platform's parser reads a multipart body back", async () => {
  const readBytes = async (file: unknown) => new Uint8Array(await (file as Blob).arrayBuffer())
  await fc.assert(
    fc.asyncProperty(fc.array(scalar), fc.uint8Array(), async (fields, bytes) => {
      const body = { fields, file: new Blob([bytes]) }
      const form = await build({ body: multipartBody() }, { body }).formData()
      expect(form.getAll('fields')).toEqual(fields.map(String))
      expect(await readBytes(form.get('file'))).toEqual(bytes)
    }),
  )
})

test('events that are written are read back', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.record({ text })), async (body) => {
      const request = build({ body: eventsBody([], false) }, { body })
      const read = collect(serverEventData('json'))
      expect(await read(new Response(request.body), request)).toEqual(body)
    }),
  )
})

test('a query key holds everything that the request is built from', () => {
  fc.assert(
    fc.property(values, (query) => {
      const key = JSON.parse(JSON.stringify(normalizeKeyInput({ query })))
      expect(build({}, key).url).toBe(build({}, { query }).url)
    }),
  )
})

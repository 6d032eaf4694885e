import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { compile } from '../support/compile.ts'
import {
  arrayOf,
  catchError,
  contentOf,
  FILE,
  objectOf,
  pathsOf,
  STRING,
  serve,
} from '../support/wire.ts'

const MULTIPART = 'multipart/form-data'
const LINK = objectOf({ uri: STRING })
const FORM = { $ref: '#/components/schemas/Form' }
const buildBody = (schemas: Record<string, object>) => ({
  requestBody: { required: true, ...contentOf(schemas) },
})

const { api, sent, server, root } = await serve(
  {
    paths: pathsOf('post', {
      upload: buildBody({ [MULTIPART]: FORM }),
      either: buildBody({ 'application/json': FORM, [MULTIPART]: FORM }),
      named: buildBody({ [MULTIPART]: { type: 'object', additionalProperties: FILE } }),
      free: buildBody({ [MULTIPART]: { type: 'object' } }),
      mixed: buildBody({ 'multipart/mixed': FORM }),
      raw: buildBody({ 'application/octet-stream': FILE }),
      json: buildBody({ 'application/json': objectOf({ link: LINK }) }),
    }),
    components: { schemas: { Form: objectOf({ photo: FILE, more: arrayOf(FILE), link: LINK }) } },
  },
  { zod: { validate: 'request' } },
)

const photo = { uri: 'file:///a.jpg', name: 'a.jpg', type: 'image/jpeg' }

afterEach(() => vi.unstubAllGlobals())

describe('where FormData takes only Blobs', () => {
  test.each([
    ['upload', { photo }, 'body.photo'],
    ['upload', { more: [new Blob(), photo] }, 'body.more'],
    ['either', { photo }, 'body.photo'],
    ['named', { any: photo }, 'body.any'],
    ['raw', photo, 'body'],
  ])('%s refuses a URI as a file', async (name, body, path) => {
    const before = server.requests.length
    expect(await catchError(api[name]({ body }))).toMatchObject({
      kind: 'validation',
      message: expect.stringContaining(`${path} is a { uri } file, which needs React Native`),
    })
    expect(server.requests).toHaveLength(before)
  })

  test.each(['upload', 'either', 'free', 'json'])(
    '%s sends any other URI as JSON',
    async (name) => {
      expect((await sent(api[name]({ body: { link: photo } }))).body).toContain(
        JSON.stringify(photo),
      )
    },
  )
})

describe("with React Native's FormData", () => {
  /** Returns what a call hands to `Request`. The package tests use the real polyfills. */
  async function buildBody(name: string, body: unknown, options?: object) {
    class NativeForm {
      parts: unknown[] = []
      append(...part: unknown[]) {
        this.parts.push(part)
      }
    }
    class NativeRequest {
      constructor(_: string, init: RequestInit) {
        Object.assign(this, init)
      }
    }
    vi.stubGlobal('FormData', NativeForm)
    vi.stubGlobal('Request', NativeRequest)
    return (await api[name].request({ body }, options)).body
  }

  test.each(['upload', 'either', 'named', 'free'])('%s appends the file', async (name) => {
    expect((await buildBody(name, { photo })).parts).toEqual([['photo', photo]])
  })

  test('a field of no declared type is a file only if its URI is local', async () => {
    const body = await buildBody('free', { link: { uri: 'https://example.com' } })
    expect(await body.text()).toContain('{"uri":"https://example.com"}')
  })

  test('a media type that cannot carry the file refuses it', async () => {
    const asJson = buildBody('either', { photo }, { mediaType: 'application/json' })
    await expect(asJson).rejects.toThrow('body.photo is binary data')
    await expect(buildBody('mixed', { photo })).rejects.toThrow('cannot carry a { uri } file')
  })

  test('no field name can end its header', async () => {
    const name = fc.string({ unit: fc.constantFrom('"', '\r', '\n', 'a', ';') })
    const property = fc.asyncProperty(name, async (text) => {
      const [[sentName]] = (await buildBody('named', { [text]: photo })).parts
      expect(sentName).not.toMatch(/["\r\n]/)
      expect(decodeURIComponent(sentName)).toBe(text)
    })
    await fc.assert(property, { seed: 1, numRuns: 50 })
  })
})

test('the types take a URI only for a file', async () => {
  const source = `
    import { type Form, json, raw, upload, useRaw, useUpload } from 'virtual:api'
    const photo = { uri: 'file:///a.jpg', name: 'a.jpg', type: 'image/jpeg' }
    upload({ body: { photo, more: [{ uri: '' }, new Blob()], link: undefined } })
    raw.safe({ body: photo })
    useUpload().mutate({ body: { photo } })
    useRaw({ onSuccess: (_, { body }) => body.size }).mutateAsync({ body: photo })
    same<Form['photo'], Blob | undefined>(true)
    // @ts-expect-error
    upload({ body: { photo: { name: 'a.jpg' } } })
    // @ts-expect-error
    json({ body: { link: 1 } })`
  expect(await compile(root, { 'app.ts': source })).toBe('')
})

import { dump } from 'js-yaml'
import { beforeAll, describe, expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { expectErrors, generateFrom, generateIn } from '../support/generate.ts'

const mug = {
  type: 'object',
  description: 'A café mug – “large”, 5 €.\nKeeps warm.',
  properties: { fired: { type: 'string', enum: ['2031-03-04', 'on', 'NO'] } },
}
const ok = {
  description: 'OK',
  content: { 'application/json': { schema: { $ref: '#/components/schemas/Mug' } } },
}
const document = {
  openapi: '3.0.3',
  info: { title: 'Mugs', version: '1.0' },
  paths: {
    '/mugs': {
      get: { operationId: 'getMug', tags: ['mugs'], responses: { 200: ok } },
      put: { operationId: 'putMug', tags: ['mugs'], responses: { 200: ok } },
    },
  },
  components: { schemas: { Mug: mug } },
}
const json = JSON.stringify(document, null, 2)
const yaml = dump(document, { noRefs: true })

const handWritten = `%YAML 1.2
---
# Anchors, a merge key, and no quotes where YAML 1.1 would need them.
openapi: 3.0
info: { title: Mugs, version: 1.0 }
x-shared: &shared
  tags: [mugs]
  responses:
    200:
      description: OK
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Mug'
paths:
  /mugs:
    get: { <<: *shared, operationId: getMug }
    put:
      <<: *shared
      operationId: putMug
components:
  schemas:
    Mug:
      type: object
      description: |-
        A café mug – “large”, 5 €.
        Keeps warm.
      properties:
        fired: { type: string, enum: [2031-03-04, on, NO] }
...
`

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const BYTES_1252: Record<string, string> = { '€': '\x80', '“': '\x93', '”': '\x94', '–': '\x96' }
const windows1252 = (text: string) =>
  Buffer.from(
    text.replace(/[€“”–]/g, (character) => BYTES_1252[character]),
    'latin1',
  )

const generateFromFile = async (name: string, content: string | Buffer) => {
  const { files, warnings } = await generateIn(makeProject({ [name]: content }), { input: name })
  return { files, warnings }
}

describe('generates the same output as a plain UTF-8 JSON file', () => {
  let clean: Awaited<ReturnType<typeof generateFromFile>>
  beforeAll(async () => {
    clean = await generateFromFile('openapi.json', json)
    const types = clean.files.find(({ path }) => path === 'index.d.ts')?.content
    expect(types).toContain('A café mug – “large”, 5 €.')
    expect(types).toContain("'2031-03-04' | 'on' | 'NO'")
  })

  const encoders: Record<string, (text: string) => string | Buffer> = {
    'as it is': (text) => text,
    'with a BOM': (text) => `\ufeff${text}`,
    'in UTF-16 LE': (text) => utf16(`\ufeff${text}`),
    'in UTF-16 BE': (text) => utf16(`\ufeff${text}`).swap16(),
    'in UTF-16 with no BOM': utf16,
    'in Windows-1252': windows1252,
    'with one stray byte in UTF-8': (text) => {
      const [before, after] = text.split('€').map((part) => Buffer.from(part))
      return Buffer.concat([before, windows1252('€'), after])
    },
    'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
    'with CR': (text) => text.replaceAll('\n', '\r'),
    'after blank lines': (text) => `\n\n${text}`,
  }
  for (const [how, encode] of Object.entries(encoders)) {
    test.each([
      ['openapi.json', json],
      ['openapi.yaml', yaml],
      ['hand.yaml', handWritten],
    ])(`%s ${how}`, async (name, text) => {
      expect(await generateFromFile(name, encode(text))).toEqual(clean)
    })
  }

  test.each([
    ['YAML named .json', 'openapi.json', yaml],
    ['JSON named .yaml', 'openapi.yaml', JSON.stringify(document, null, '\t')],
    ['JSON with no extension', 'api-docs', json],
    ['YAML named .txt', 'spec.txt', yaml],
    ['YAML in flow style', 'api-docs', dump(document, { flowLevel: 0 })],
    ['a name with odd characters', 'my spec #1 (100%).json', json],
    ['loose indentation', 'openapi.yaml', handWritten.replace('[mugs]', '[\n    mugs\n  ]')],
  ])('%s', async (_, name, text) => {
    expect(await generateFromFile(name, text)).toEqual(clean)
  })

  test('an inline document, which is not modified', async () => {
    const transform = (copy: object) => Object.assign(copy, { 'x-seen': true })
    const { files } = await generateIn(makeProject(), { input: { document }, transform })
    expect(files).toEqual(clean.files)
    expect(document).not.toHaveProperty('x-seen')
  })
})

test.each([
  ['', /is empty/],
  [' \n\n', /is empty/],
  ['# only a comment\n', /is empty/],
  ['<!DOCTYPE html><html><form action="/login"></form></html>', /HTML page, perhaps a login/],
  ['<?xml version="1.0"?><definitions/>', /is XML/],
  ['{"detail": "Not Found"}', /other object \(its keys: detail\)/],
  ['{"name": "app", "dependencies": {}}', /package\.json/],
  ['{"info": {}, "item": []}', /Postman/],
  ['{"$schema": "x", "type": "object"}', /JSON Schema/],
  ['[1, 2]', /an array/],
  ['Unauthorized', /plain text/],
  ['asyncapi: 3.0.0', /AsyncAPI/],
  ['swaggerVersion: "1.2"', /Swagger 1/],
  ['paths: {}', /missing the `openapi` field/],
  ['openapi: 4.0.0', /Version 4\.0\.0/],
  ['version https://git-lfs.example/spec/v1\noid sha256:0', /Git LFS pointer/],
  ['PK\x03\x04\0\0', /not text/],
])('says what %j is', async (text, message) => {
  const [error] = await expectErrors(generateFrom(text))
  expect(error).toMatchObject({ code: 'not-openapi', message: expect.stringMatching(message) })
  expect(error.fix).toBeTruthy()
})

test('warns about a code page that it cannot identify', async () => {
  const cyrillic = Buffer.from(yaml.replace(/A café.*/, '\xca\xf0\xf3\xe6\xea\xe0'), 'latin1')
  expect((await generateFromFile('openapi.yaml', cyrillic)).warnings).toMatchObject([
    { code: 'encoding' },
  ])
})

test.each([
  ['openapi.yaml', `\`\`\`yaml\n${yaml}\`\`\``, /Markdown fence/],
  ['openapi.yaml', yaml.replaceAll('  ', '\t'), /not tabs/],
  ['openapi.yaml', yaml.replace('title: ', 'title:\u00a0'), /no-break/],
  ['openapi.json', json.replace('  "info"', '<<<<<<< HEAD\n  "info"'), /merge conflict/],
  ['openapi.json', `// Mugs\n${json}`, /comment/],
  ['openapi.json', json.replace('"1.0"', '"1.0",'), /comma after the last/],
])('names the cause of a syntax error in %s (%#)', async (name, text, fix) => {
  expect((await expectErrors(generateFromFile(name, text)))[0].fix).toMatch(fix)
})

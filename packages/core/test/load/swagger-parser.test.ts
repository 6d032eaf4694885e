// Checks `$ref` bundling against @apidevtools/swagger-parser. The two bundlers put shared nodes in
// different places, so the tests compare what the documents mean once references are followed.
import { join, posix } from 'node:path'
import SwaggerParser from '@apidevtools/swagger-parser'
import fc from 'fast-check'
import { dump } from 'js-yaml'
import { describe, expect, test } from 'vitest'
import { resolveConfig } from '../../src/config/resolve.ts'
import { loadSpec } from '../../src/load/index.ts'
import { Inputs } from '../../src/load/inputs.ts'
import { RemoteFiles } from '../../src/load/remote/index.ts'
import { isContainer, isObject, type JsonObject } from '../../src/utils/json.ts'
import { makeProject } from '../support/folders.ts'

/** The files of a spec by path, with the root file first. The extension decides the format. */
type SpecFiles = Record<string, object>

const ORACLE_OPTIONS = { resolve: { http: false } } as const

const ref = ($ref: string) => ({ $ref })
const object = (properties: object) => ({ type: 'object', properties })
const jsonResponse = (schema: object) => ({
  description: 'OK',
  content: { 'application/json': { schema } },
})
const getReturning = (schema: object) => ({ get: { responses: { 200: jsonResponse(schema) } } })

const info = { title: 'Test', version: '1' }
const openapi = (parts: object) => ({ openapi: '3.1.0', info, paths: {}, ...parts })
const swagger = (parts: object) => ({ swagger: '2.0', info, paths: {}, ...parts })

/** Writes the files to a new project, and returns the path of the root file. */
function writeSpec(files: SpecFiles) {
  const texts = Object.entries(files).map(([path, value]) => [
    path,
    path.endsWith('.json') ? JSON.stringify(value) : dump(value, { noRefs: true }),
  ])
  return join(makeProject(Object.fromEntries(texts)), Object.keys(files)[0])
}

async function bundleWithLoader(input: string): Promise<JsonObject> {
  const [options] = resolveConfig({ input }, process.cwd())
  const emptyCache = { read: () => undefined, write: () => {} }
  const spec = await loadSpec(options, new Inputs(new RemoteFiles(undefined, emptyCache, () => {})))
  expect([...(await spec.getErrors()), ...(await spec.getWarnings())]).toEqual([])
  // The round trip proves that the bundle is a plain tree, with no cycle between its objects.
  return JSON.parse(JSON.stringify(spec.originalDocument))
}

/**
 * Follows `node` to a value that is not a reference. This shares no code with either bundler, and
 * throws for a `$ref` that is not a valid local pointer, so a bundle must be self-contained.
 */
function followRefs(document: object, node: unknown): unknown {
  if (!isObject(node) || typeof node.$ref !== 'string') return node
  const { $ref, ...siblings } = node
  if (!$ref.startsWith('#/')) throw new Error(`${$ref} is not a local pointer`)
  let target: unknown = document
  for (const segment of $ref.slice(2).split('/')) {
    const key = decodeURIComponent(segment).replaceAll('~1', '/').replaceAll('~0', '~')
    if (!isContainer(target) || !Object.hasOwn(target, key)) throw new Error(`${$ref} is broken`)
    target = followRefs(document, target[key])
  }
  return Object.keys(siblings).length > 0 ? { ...(target as object), ...siblings } : target
}

/** The loader adds external schemas to the named schemas, so it may have more keys here. */
const MAY_HAVE_EXTRA_KEYS = ['/components', '/components/schemas', '/definitions']

/** Walks both documents in step, following references, and lists the paths where they differ. */
function listDifferences(actualDocument: object, expectedDocument: object): string[] {
  const differences: string[] = []
  // Each pair of nodes is compared once, which ends the walk around a cycle.
  const compared = new Map<unknown, Set<unknown>>()

  function compare(actualNode: unknown, expectedNode: unknown, path: string) {
    if (isContainer(actualNode)) {
      const partners = compared.get(actualNode) ?? new Set()
      if (partners.has(expectedNode)) return
      compared.set(actualNode, partners.add(expectedNode))
    }
    const actual = followRefs(actualDocument, actualNode)
    let expected = followRefs(expectedDocument, expectedNode)
    const allowsExtraKeys = MAY_HAVE_EXTRA_KEYS.includes(path)
    if (allowsExtraKeys) expected ??= {}

    if (!isContainer(actual) || !isContainer(expected)) {
      if (actual !== expected) differences.push(path)
      return
    }
    if (Array.isArray(actual) !== Array.isArray(expected)) differences.push(path)
    const keys = new Set([
      ...Object.keys(expected),
      ...(allowsExtraKeys ? [] : Object.keys(actual)),
    ])
    for (const key of keys) compare(actual[key], expected[key], `${path}/${key}`)
  }

  compare(actualDocument, expectedDocument, '')
  return differences
}

async function expectSameMeaning(files: SpecFiles) {
  const input = writeSpec(files)
  const actual = await bundleWithLoader(input)
  expect(listDifferences(actual, await SwaggerParser.bundle(input, ORACLE_OPTIONS))).toEqual([])
  expect(listDifferences(actual, await SwaggerParser.dereference(input, ORACLE_OPTIONS))).toEqual(
    [],
  )
}

const SPECS: Record<string, SpecFiles> = {
  'nested folders, where each reference is relative to its own file': {
    'api/openapi.yaml': openapi({ paths: { '/mugs': getReturning(ref('schemas/mugs/Mug.yaml')) } }),
    'api/schemas/mugs/Mug.yaml': object({
      near: ref('Glaze.yaml'),
      dotted: ref('./parts/../Glaze.yaml'),
      above: ref('../Glaze.yaml'),
      outside: ref('../../../shared/Glaze.json'),
    }),
    'api/Glaze.yaml': { const: 'beside the root, and never referenced' },
    'api/schemas/mugs/Glaze.yaml': { const: 'near' },
    'api/schemas/Glaze.yaml': { const: 'above' },
    'shared/Glaze.json': { const: 'outside' },
  },

  'whole files and parts of them, whose names collide with those in the root': {
    'openapi.json': openapi({
      paths: {
        '/mugs': getReturning(ref('Mug.yaml')),
        '/cups': getReturning(ref('all.json#/Mug')),
      },
      components: {
        schemas: {
          Mug: { const: 'root' },
          Size: { const: 'root size' },
          Beaker: ref('Mug.yaml'),
          Tumbler: ref('Mug.yaml'),
          Handle: ref('Mug.yaml#/properties/handle'),
        },
      },
    }),
    'Mug.yaml': object({ handle: { oneOf: [{ const: 'loop' }, ref('all.json#/Mug/allOf/1')] } }),
    'all.json': {
      Mug: { allOf: [ref('#/components/schemas/Size'), { const: 'second' }] },
      components: { schemas: { Size: { const: 'external size' } } },
    },
  },

  'escaped and percent-encoded pointers and file names': {
    'openapi.yaml': openapi({
      paths: { '/mugs/{id}': ref('odd%20names/paths.yaml#/~1mugs~1%7Bid%7D') },
      components: {
        schemas: {
          All: object({
            slash: ref('keys.json#/a~1b'),
            nested: ref('keys.json#/a/b'),
            tilde: ref('keys.json#/a~0b'),
            order: ref('keys.json#/~01'),
            space: ref('keys.json#/a%20b'),
            percent: ref('keys.json#/100%25'),
            unicode: ref('keys.json#/Page%C2%ABMug%C2%BB'),
            fileName: ref('odd%20names/caf%C3%A9.yaml'),
          }),
        },
      },
    }),
    'odd names/paths.yaml': { '/mugs/{id}': getReturning(ref('../keys.json#/a~1b')) },
    'odd names/café.yaml': { const: 'café' },
    'keys.json': {
      'a/b': { const: 'slash' },
      a: { b: { const: 'nested' } },
      'a~b': { const: 'tilde' },
      '~1': { const: 'order' },
      '/': { const: 'unescaped in the wrong order' },
      'a b': { const: 'space' },
      '100%': { const: 'percent' },
      'Page«Mug»': { const: 'unicode' },
    },
  },

  'references to references, and pointers that pass through one': {
    'openapi.yaml': openapi({
      paths: {
        '/chain': getReturning(ref('a/first.yaml')),
        '/through': getReturning(ref('b/second.json#/Alias/properties/size')),
      },
    }),
    'a/first.yaml': ref('../b/second.json#/Again'),
    'b/second.json': { Again: ref('#/Alias'), Alias: ref('c/third.yaml') },
    'b/c/third.yaml': object({ size: { type: 'array', items: ref('Size.yaml') } }),
    'b/c/Size.yaml': { type: 'integer' },
  },

  'path items, parameters, bodies, responses and headers in other files': {
    'openapi.yaml': openapi({
      paths: { '/mugs/{id}': ref('paths/mug.yaml'), '/cups/{id}': ref('paths/mug.yaml') },
      components: {
        responses: { Problem: ref('common/index.json#/responses/Problem') },
        securitySchemes: { key: ref('common/index.json#/key') },
      },
    }),
    'paths/mug.yaml': {
      parameters: [ref('../common/index.json#/parameters/id')],
      put: {
        parameters: [{ ...ref('../common/index.json#/parameters/dry'), description: 'Override' }],
        requestBody: ref('../common/body.yaml'),
        responses: { default: ref('../common/index.json#/responses/Problem') },
      },
    },
    'common/body.yaml': { content: { 'application/json': { schema: ref('index.json#/Id') } } },
    'common/index.json': {
      parameters: {
        id: { name: 'id', in: 'path', required: true, schema: ref('#/Id') },
        dry: { name: 'dry', in: 'query', description: 'Original', schema: { type: 'boolean' } },
      },
      responses: {
        Problem: { ...jsonResponse(object({ id: ref('#/Id') })), headers: { wait: ref('#/wait') } },
      },
      wait: { schema: { type: 'number' } },
      key: { type: 'apiKey', in: 'header', name: 'x-key' },
      Id: { type: 'integer' },
    },
  },

  'cycles within a file and across files': {
    'openapi.yaml': openapi({ paths: { '/shelves': getReturning(ref('shelf/Shelf.yaml')) } }),
    'shelf/Shelf.yaml': object({ above: ref('#'), mugs: { items: ref('../Mug.json') } }),
    'Mug.json': object({ twin: ref('Mug.json'), maker: ref('people.yaml#/Potter') }),
    'people.yaml': {
      Potter: object({ teacher: ref('#/Potter'), shelf: ref('shelf/Shelf.yaml') }),
    },
  },

  'references back into the root': {
    'openapi.yaml': openapi({
      paths: { '/mugs': ref('paths/mugs.json') },
      components: {
        parameters: { limit: { name: 'limit', in: 'query', schema: { type: 'integer' } } },
        schemas: { Shelf: object({ mug: ref('schemas/Mug.yaml'), row: { const: 'row' } }) },
      },
    }),
    'paths/mugs.json': {
      parameters: [ref('../openapi.yaml#/components/parameters/limit')],
      ...getReturning(ref('../openapi.yaml#/components/schemas/Shelf')),
    },
    'schemas/Mug.yaml': object({
      shelf: ref('../openapi.yaml#/components/schemas/Shelf'),
      row: ref('../openapi.yaml#/components/schemas/Shelf/properties/row'),
    }),
  },

  'Swagger 2': {
    'swagger.json': swagger({
      paths: { '/mugs': ref('paths/mugs.yaml') },
      parameters: { limit: { name: 'limit', in: 'query', type: 'integer' } },
      definitions: { Mug: ref('models/Mug.yaml'), Size: { type: 'integer' } },
    }),
    'paths/mugs.yaml': {
      post: {
        parameters: [ref('../swagger.json#/parameters/limit'), ref('../common.json#/body')],
        responses: { 200: ref('../common.json#/list') },
      },
    },
    'common.json': {
      body: { name: 'mug', in: 'body', schema: ref('swagger.json#/definitions/Mug') },
      list: { description: 'OK', schema: { type: 'array', items: ref('models/Mug.yaml') } },
    },
    'models/Mug.yaml': object({
      size: ref('../swagger.json#/definitions/Size'),
      lid: ref('Lid.json'),
    }),
    'models/Lid.json': object({ mug: ref('Mug.yaml') }),
  },
}

test.each(Object.entries(SPECS))('bundling agrees on %s', (_, files) => expectSameMeaning(files))

describe('the comparison', () => {
  const files = SPECS['cycles within a file and across files']

  test('finds a wrong target inside a cycle', async () => {
    const actual = await bundleWithLoader(writeSpec(files))
    const changed = {
      ...files,
      'Mug.json': { ...files['Mug.json'], ...object({ twin: ref('#'), maker: ref('#') }) },
    }
    const expected = await SwaggerParser.bundle(writeSpec(changed), ORACLE_OPTIONS)
    expect(listDifferences(actual, expected)).toContainEqual(
      expect.stringMatching(/\/maker\/properties\/teacher$/),
    )
  })

  test('rejects a document that still refers to another file', async () => {
    const expected = await SwaggerParser.bundle(writeSpec(files), ORACLE_OPTIONS)
    expect(() => listDifferences(files['openapi.yaml'], expected)).toThrow('not a local pointer')
  })
})

describe('random file graphs', () => {
  // File names and keys repeat, so that a reference resolved against the wrong base finds a schema.
  const FILES = ['Mug.yaml', 'a/Mug.yaml', 'a/b/Mug.json', 'a/b/index.yaml', 'c d/Lid.json']
  const KEYS = ['Mug', 'a/b', 'c~d', 'e f']

  const schemaArbitrary = fc.record({
    /** Undefined puts the schema in the root file. */
    file: fc.option(fc.constantFrom(...FILES), { nil: undefined }),
    /** Undefined makes the schema the whole file, if it is the only schema there. */
    key: fc.option(fc.constantFrom(...KEYS), { nil: undefined, freq: 2 }),
    /** An alias is a bare `$ref` to an earlier schema, so aliases alone never form a loop. */
    isAlias: fc.nat(3).map((value) => value === 0),
    targets: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
  })
  const graphArbitrary = fc.record({
    isSwagger2: fc.boolean(),
    rootFile: fc.constantFrom('root.yaml', 'a/root.json'),
    pathItemFile: fc.constantFrom('paths.json', 'a/b/paths.yaml'),
    schemas: fc.array(schemaArbitrary, { minLength: 2, maxLength: 8, size: 'max' }),
  })
  type Graph = typeof graphArbitrary extends fc.Arbitrary<infer Value> ? Value : never

  const encodeKey = (key: string) =>
    encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))

  function buildFiles({ isSwagger2, rootFile, pathItemFile, schemas }: Graph): SpecFiles {
    const schemasPath = isSwagger2 ? ['definitions'] : ['components', 'schemas']
    const usedKeys = new Set<string>()
    const locations = schemas.map(({ file = rootFile, key }, index) => {
      const isAlone = schemas.filter((other) => other.file === file).length === 1
      if (key === undefined && isAlone) return { file, path: [] }
      const name = key === undefined || usedKeys.has(file + key) ? `Schema${index}` : key
      usedKeys.add(file + name)
      return { file, path: file === rootFile ? [...schemasPath, name] : [name] }
    })

    function createRef(from: string, target: number) {
      const { file, path } = locations[target % locations.length]
      const uri = file === from ? '' : encodeURI(posix.relative(posix.dirname(from), file))
      const pointer = path.map((key) => `/${encodeKey(key)}`).join('')
      return ref(uri && !pointer ? uri : `${uri}#${pointer}`)
    }

    // The operation has a response for every schema, so all of them are reachable.
    const responses = schemas.map((_, index) => {
      const schema = createRef(pathItemFile, index)
      return [200 + index, isSwagger2 ? { description: 'OK', schema } : jsonResponse(schema)]
    })
    const paths = { '/mugs': ref(posix.relative(posix.dirname(rootFile), pathItemFile)) }
    const files: JsonObject = {
      [rootFile]: isSwagger2 ? swagger({ paths }) : openapi({ paths }),
      [pathItemFile]: { get: { responses: Object.fromEntries(responses) } },
    }

    for (const [index, { isAlias, targets }] of schemas.entries()) {
      const { file, path } = locations[index]
      const properties = targets.map((target, position) => [
        `p${position}`,
        createRef(file, target),
      ])
      const schema =
        isAlias && index > 0
          ? createRef(file, targets[0] % index)
          : { title: `Schema ${index}`, ...object(Object.fromEntries(properties)) }
      setAtPath(files, [file, ...path], schema)
    }
    return files as SpecFiles
  }

  function setAtPath(parent: JsonObject, [key, ...rest]: string[], value: object) {
    if (rest.length === 0) {
      parent[key] = value
      return
    }
    parent[key] ??= {}
    setAtPath(parent[key] as JsonObject, rest, value)
  }

  test('bundling agrees on each of them', () =>
    fc.assert(
      fc.asyncProperty(graphArbitrary, (graph) => expectSameMeaning(buildFiles(graph))),
      { seed: 1, numRuns: 100 },
    ))
})

import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import fc from 'fast-check'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { GenerationError } from '../../src/diagnostics/error.ts'
import { emit } from '../../src/emit/index.ts'
import { makeProject, writeFiles } from '../support/folders.ts'
import { buildIr } from '../support/ir.ts'

const PIECES = [
  ...[
    '*/',
    '/*',
    '//',
    '*',
    '/',
    "'",
    '"',
    '`',
    '$',
    '{',
    '}',
    '\\',
    '\\u',
    ' ',
    '    ',
    '#',
    '%',
    '~',
  ],
  ...[
    '\n',
    '\r',
    '\u2028',
    '\u0085',
    '\0',
    '\ud800',
    '\ufeff',
    '\u202e',
    'é',
    '😀',
    '$&',
    '</script>',
  ],
  ...['__proto__', 'constructor', '@deprecated', '@ts-nocheck', '//# sourceMappingURL=a'],
  ...[';globalThis.ran=1;', '+(globalThis.ran=1)+', 'a', '1'],
]

const anyText = fc.oneof(
  {
    arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 6 }),
    weight: 4,
  },
  fc.string({ unit: 'binary', minLength: 1 }),
)

const createRef = (key: string) => ({
  $ref: `#/components/schemas/${key.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25')}`,
})

/** Creates a spec with the text in every field that accepts any string. */
function createSpec(text: string) {
  const annotations = { title: text, description: text, default: text, example: { [text]: text } }
  const string = { type: 'string', format: text, pattern: text, ...annotations }
  const content = { 'application/json': { schema: createRef('Holder') } }
  const operation = {
    operationId: text,
    summary: text,
    description: `${text}.`,
    tags: [text],
    parameters: [
      { name: text, in: 'query', description: text, style: 'pipeDelimited', schema: string },
      { name: text, in: 'cookie', style: 'cookie', schema: string },
      { name: text, in: 'header', schema: string },
    ],
    requestBody: { description: text, content },
    responses: { 200: { description: text, headers: { [text]: {} }, content } },
  }
  const schemas = {
    [text]: { properties: { a: string }, patternProperties: { [text]: string } },
    Values: { enum: [text], ...annotations },
    Labelled: { enum: [1], 'x-enum-varnames': [text] },
    Shaped: { const: { [text]: [text] } },
    Holder: { required: [text], properties: { [text]: string } },
    Choice: {
      oneOf: [createRef(text)],
      discriminator: { propertyName: text, mapping: { [text]: createRef(text).$ref } },
    },
  }
  return {
    info: { title: text, description: text, version: text },
    paths: { '/a': { post: operation } },
    components: { schemas },
  }
}

const createForm = (mediaType: string, text: string) => ({
  [mediaType]: {
    schema: { properties: { [text]: {} } },
    encoding: { [text]: { contentType: text } },
  },
})

/** These fields have their own syntax, so a string may also be rejected with a diagnostic. */
const STRICT_FIELDS: Record<string, (text: string) => object> = {
  path: (text) => ({ paths: { [`/${text}`]: { get: {} } } }),
  placeholder: (text) => ({ paths: { [`/{${text}}`]: { get: {} } } }),
  method: (text) => ({ paths: { '/a': { additionalOperations: { [text]: {} } } } }),
  server: (text) => ({
    servers: [{ url: `/${text}{v}`, variables: { v: { default: text } } }],
    paths: { '/a': { get: { servers: [{ url: text }] } } },
  }),
  status: (text) => ({
    paths: { '/a': { get: { responses: { [text]: { content: { 'text/plain': {} } } } } } },
  }),
  'media type': (text) => {
    const content = {
      [`text/plain;a=${text}`]: {},
      [text]: {},
      ...createForm('multipart/mixed', text),
    }
    return {
      paths: { '/a': { put: { requestBody: { content }, responses: { 200: { content } } } } },
    }
  },
}

/**
 * Checks that a file parses and that no string became code, a tag or a pragma. Returns its string
 * literals and identifiers.
 */
function collectLiterals(path: string, source: string): string[] {
  const { diagnostics } = ts.transpileModule(source, {
    fileName: path.replace('.d.ts', '.ts'),
    reportDiagnostics: true,
    compilerOptions: { target: ts.ScriptTarget.ES2022 },
  })
  expect(diagnostics?.map(({ messageText }) => messageText)).toEqual([])
  expect(source.isWellFormed()).toBe(true)
  const texts: string[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteral(node) || ts.isIdentifier(node)) texts.push(node.text)
    expect(ts.isBinaryExpression(node) || ts.isExpressionStatement(node)).toBe(false)
    for (const { tagName } of ts.getJSDocTags(node)) {
      expect(['format', 'default', 'example', 'generated']).toContain(tagName.text)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(path, source, ts.ScriptTarget.ES2022, true))
  return texts
}

const root = makeProject()
let runs = 0

async function generateAndLoad(parts: object) {
  const { api, options } = await buildIr(parts, { hooks: false, zod: true, mocks: true })
  const { files } = await emit(api, options)
  const scripts = files.filter(({ path }) => !path.endsWith('.d.ts'))
  for (const { path, content } of scripts) {
    if (/^\w+\.js$/.test(path)) collectLiterals(path, content)
  }
  const types = files.find(({ path }) => path === 'index.d.ts')?.content ?? ''

  const folder = join(root, String(runs++))
  writeFiles(folder, Object.fromEntries(scripts.map(({ path, content }) => [path, content])))
  const module = await import(pathToFileURL(join(folder, 'index.js')).href)
  await import(pathToFileURL(join(folder, 'zod.js')).href)
  const {
    $routes,
    mockFetch: _,
    ...mocks
  } = await import(pathToFileURL(join(folder, 'mocks.js')).href)
  expect($routes()).toHaveLength(api.operations.length)
  for (const mock of Object.values<(overrides: object) => unknown>(mocks)) mock({})
  expect(globalThis).not.toHaveProperty('ran')
  return { api, module, typeTexts: collectLiterals('index.d.ts', types) }
}

test('any text parses, arrives unchanged as data, and never runs', () =>
  fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const { api, module, typeTexts } = await generateAndLoad(createSpec(text))
      expect(Object.entries(module.Values)).toEqual([[text, text]])
      expect(Object.entries(module.Labelled)).toEqual([[text, 1]])
      // The text appears in two parameters, a property, an enum's type, key and value, a label, a
      // const's key and value, and a discriminator's name and value.
      expect(typeTexts.filter((found) => found === text).length).toBeGreaterThanOrEqual(11)

      // A URL cannot contain half of a surrogate pair.
      if (!text.isWellFormed()) return
      const url = module[api.operations[0]?.name ?? ''].url({ query: { [text]: text } })
      expect([...new URL(url, 'http://localhost').searchParams]).toEqual([[text, text]])
    }),
    { seed: 1, numRuns: 120, examples: PIECES.map((piece) => [piece]) },
  ))

test.each(Object.entries(STRICT_FIELDS))(
  'any text in a %s parses or is rejected',
  async (_, buildSpec) => {
    let accepted = 0
    const property = fc.asyncProperty(anyText, async (text) => {
      try {
        await generateAndLoad(buildSpec(text))
        accepted++
      } catch (error) {
        if (!(error instanceof GenerationError)) throw error
      }
    })
    await fc.assert(property, { seed: 1, numRuns: 30, examples: [["a'"], ['404']] })
    expect(accepted).toBeGreaterThan(0)
  },
)

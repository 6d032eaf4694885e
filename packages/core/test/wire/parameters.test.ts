import { describe, expect, test } from 'vitest'
import type { Received } from '../support/server.ts'
import { catchError, contentOf, FORM, jsonOf, serve } from '../support/wire.ts'

const REJECTED = Symbol('rejected before sending')
const RGB = { R: 100, G: 200, B: 150 }
const COLORS = ['blue', 'black', 'brown']
const RESERVED = ":/?#[]@!$&'()*+,;="
const JSON_CONTENT = jsonOf({})

type Location = 'path' | 'query' | 'header' | 'cookie'
type Row = [settings: object, value: unknown, wire: string | undefined | typeof REJECTED]

/** A row of https://spec.openapis.org/oas/v3.2.0#style-examples, where null stands for n/a. */
const examples = (style: string, explode: boolean, ...cells: (string | null)[]) =>
  cells.flatMap((wire, index): Row[] =>
    wire === null ? [] : [[{ style, explode }, ['blue', COLORS, RGB][index], wire]],
  )

const SIMPLE = [
  ...examples('simple', false, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'),
  ...examples('simple', true, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'),
]
const JOINED = ['color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150']
const FORMS = [
  ...examples('form', false, ...JOINED),
  ...examples(
    'form',
    true,
    'color=blue',
    'color=blue&color=black&color=brown',
    'R=100&G=200&B=150',
  ),
]

const ROWS: Record<Location, Row[]> = {
  path: [
    ...SIMPLE,
    ...examples('matrix', false, ...JOINED.map((cell) => `;${cell}`)),
    ...examples(
      'matrix',
      true,
      ';color=blue',
      ';color=blue;color=black;color=brown',
      ';R=100;G=200;B=150',
    ),
    ...examples('label', false, '.blue', '.blue,black,brown', '.R,100,G,200,B,150'),
    ...examples('label', true, '.blue', '.blue.black.brown', '.R=100.G=200.B=150'),
    [{}, 0, '0'],
    [{}, false, 'false'],
    [{}, '...', '...'],
    [{}, '../é \\%2e', '..%2F%C3%A9%20%5C%252e'],
    [{}, RESERVED, '%3A%2F%3F%23%5B%5D%40%21%24%26%27%28%29%2A%2B%2C%3B%3D'],
    [{}, ['a,b', 'c'], 'a%2Cb,c'],
    [{ style: 'matrix' }, '', ';color'],
    [{ allowReserved: true }, RESERVED, ":%2F%3F%23%5B%5D@!$&'()*+,;="],
    [{ allowReserved: true }, '%41 5%', '%41%205%25'],
    [JSON_CONTENT, { a: '/' }, '%7B%22a%22%3A%22%2F%22%7D'],
    ...['', '.', '..', null, undefined, [], {}, '\ud800'].map(
      (value): Row => [{}, value, REJECTED],
    ),
    [{ style: 'label' }, '', REJECTED],
    [{ style: 'label' }, '.', REJECTED],
    [{ allowReserved: true }, '%2E%2e', REJECTED],
  ],
  query: [
    ...FORMS,
    ...examples(
      'spaceDelimited',
      false,
      null,
      'color=blue%20black%20brown',
      'color=R%20100%20G%20200%20B%20150',
    ),
    ...examples(
      'pipeDelimited',
      false,
      null,
      'color=blue%7Cblack%7Cbrown',
      'color=R%7C100%7CG%7C200%7CB%7C150',
    ),
    ...[true, false].flatMap((explode) =>
      examples(
        'deepObject',
        explode,
        null,
        null,
        'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150',
      ),
    ),
    [{ style: 'pipeDelimited', explode: true }, ['a', 'b'], 'color=a&color=b'],
    [{}, 0, 'color=0'],
    [{}, false, 'color=false'],
    [{}, '', 'color='],
    [{ explode: false }, '', 'color='],
    ...[null, undefined, [], {}].map((value): Row => [{}, value, undefined]),
    [{ explode: false }, [], undefined],
    [{}, [0, null, false, ''], 'color=0&color=false&color='],
    [{}, 'a b+c&d=é', 'color=a%20b%2Bc%26d%3D%C3%A9'],
    [{}, { page: 0, sort: ['a', 'b'], none: null }, 'page=0&sort=a&sort=b'],
    [{}, [{ a: 1 }], 'color=%7B%22a%22%3A1%7D'],
    [
      { style: 'deepObject' },
      { a: { b: 0, c: null }, d: ['', { e: false }] },
      'color%5Ba%5D%5Bb%5D=0&color%5Bd%5D%5B0%5D=&color%5Bd%5D%5B1%5D%5Be%5D=false',
    ],
    // The URL parser itself encodes an apostrophe in a query.
    [{ allowReserved: true }, RESERVED, 'color=:/?%23%5B%5D@!$%26%27()*%2B,;='],
    [{ allowReserved: true }, { a: 'x%2By', b: 'x/y', 'c=': 'x^y' }, 'a=x%2By&b=x/y&c%3D=x%5Ey'],
    [JSON_CONTENT, { lat: 40.6, no: null }, 'color=%7B%22lat%22%3A40.6%2C%22no%22%3Anull%7D'],
    [JSON_CONTENT, [], 'color=%5B%5D'],
    [JSON_CONTENT, 'a', 'color=%22a%22'],
    [contentOf({ 'text/plain': {} }), 'a b', 'color=a%20b'],
    [contentOf({ [FORM]: {} }), { a: 'b c', d: 1 }, 'color=a%3Db%2Bc%26d%3D1'],
  ],
  header: [
    ...SIMPLE,
    [{}, 0, '0'],
    [{}, false, 'false'],
    [{}, '', ''],
    [{}, null, undefined],
    [{}, 'a b/%é"', 'a b/%é"'],
    [JSON_CONTENT, { path: '/é日\n' }, '{"path":"/\\u00e9\\u65e5\\n"}'],
    ...['a\r\nx-admin: 1', 'a\nb', 'a\0b', '日本'].map((value): Row => [{}, value, REJECTED]),
  ],
  cookie: [
    ...FORMS,
    ...examples('cookie', false, ...JOINED),
    ...examples(
      'cookie',
      true,
      'color=blue',
      'color=blue; color=black; color=brown',
      'R=100; G=200; B=150',
    ),
    [{}, 0, 'color=0'],
    [{}, false, 'color=false'],
    [{}, '', 'color='],
    [{}, null, undefined],
    [{}, 'Hello, world!; a=b', 'color=Hello%2C%20world%21%3B%20a%3Db'],
    [{ allowReserved: true }, 'a/b=;admin=1', 'color=a/b=%3Badmin=1'],
    [{ style: 'cookie' }, { greeting: 'Hello%2C!', code: 42 }, 'greeting=Hello%2C!; code=42'],
    [JSON_CONTENT, { a: 1 }, 'color=%7B%22a%22%3A1%7D'],
    ...['a; admin=1', 'a\nb', { 'a=b': 1 }].map(
      (value): Row => [{ style: 'cookie' }, value, REJECTED],
    ),
  ],
}

const PLACES: Record<Location, [part: string, find: (request: Received) => unknown]> = {
  path: ['path', ({ url }) => /^\/path\d+\/(.*)\/end$/.exec(url)?.[1]],
  query: ['query', ({ url }) => /\?(.*)/.exec(url)?.[1]],
  header: ['headers', ({ headers }) => headers.color],
  cookie: ['cookies', ({ headers }) => headers.cookie],
}

const paths = Object.entries(ROWS).flatMap(([location, rows]) =>
  rows.map(([settings], index) => {
    const operationId = `${location}${index}`
    const schema = 'content' in settings ? undefined : {}
    const parameters = [{ name: 'color', in: location, schema, ...settings }]
    const path = `/${operationId}${location === 'path' ? '/{color}/end' : ''}`
    return [path, { get: { operationId, parameters } }]
  }),
)
const ODD_NAMES = ['__proto__', 'constructor', 'a&b=c d[]']
const odd = {
  operationId: 'odd',
  parameters: [
    ...ODD_NAMES.map((name) => ({ name, in: 'query', explode: false, schema: {} })),
    ...['a', 'b'].map((name) => ({ name, in: 'cookie', schema: {} })),
    { name: 'toString', in: 'path', schema: {} },
  ],
}
const { api, sent, server } = await serve({
  paths: { ...Object.fromEntries(paths), '/odd/{toString}': { get: odd } },
})

describe.each(Object.keys(ROWS) as Location[])('in the %s', (location) => {
  const [part, find] = PLACES[location]
  const rows = ROWS[location].map((row, index) => [...row, api[`${location}${index}`]] as const)

  test.each(rows.filter(([, , wire]) => wire !== REJECTED))(
    '%j writes %j as %j',
    async (_, color, wire, operation) => {
      expect(find(await sent(operation({ [part]: { color } })))).toBe(wire)
    },
  )

  test.each(rows.filter(([, , wire]) => wire === REJECTED))(
    '%j rejects %j',
    async (_, color, _wire, operation) => {
      const before = server.requests.length
      const error = await catchError(operation({ [part]: { color } }))
      expect(error).toMatchObject({ name: 'ApiError', kind: 'validation', status: 0 })
      expect(server.requests).toHaveLength(before)
    },
  )
})

test('any string works as a name, and stays a string', async () => {
  const query = Object.fromEntries(ODD_NAMES.map((name) => [name, [1, 2]]))
  const { url } = await sent(api.odd({ path: { toString: 'x' }, query }))
  expect(url).toBe('/odd/x?__proto__=1,2&constructor=1,2&a%26b%3Dc%20d%5B%5D=1,2')
  expect((await catchError(api.odd({ path: {} }))).message).toContain('"toString" is empty')
})

test('cookies join each other and a Cookie header', async () => {
  const input = { path: { toString: 'x' }, cookies: { a: 1, b: 2 } }
  const { headers } = await sent(api.odd(input, { headers: { cookie: 'session=s' } }))
  expect(headers.cookie).toBe('session=s; a=1; b=2')
})

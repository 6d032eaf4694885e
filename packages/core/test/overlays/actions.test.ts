import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expectErrors } from '../support/generate.ts'
import { applyTo, createOverlay } from './support.ts'

test.each([
  [
    'merges objects, joins their arrays and replaces their primitives',
    { a: { keep: 1, list: [1], text: 'old', empty: null } },
    '- { target: $.x, update: { a: { list: [2], text: null, empty: {}, add: [] } } }',
    { a: { keep: 1, list: [1, 2], text: null, empty: {}, add: [] } },
  ],
  [
    'appends an array, an object or a primitive',
    [0],
    '- { target: $.x, update: [1, [2]] }\n- { target: $.x, update: { a: 3 } }\n- { target: $.x, update: false }',
    [0, 1, [2], { a: 3 }, false],
  ],
  [
    'replaces primitives',
    { a: 1, b: 'x', c: null },
    '- { target: $.x.*, update: 0 }',
    { a: 0, b: 0, c: 0 },
  ],
  [
    'removes several items',
    [1, 5, 2, 6, 7, 3],
    "- { target: '$.x[?@ > 4]', remove: true }",
    [1, 2, 3],
  ],
  [
    'removes a value and what is in it',
    { a: [{ a: 1 }], b: 2 },
    '- { target: $.x..a, remove: true }',
    { b: 2 },
  ],
  [
    'prefers remove to update',
    { a: {} },
    '- { target: $.x.a, remove: true, update: { b: 1 } }',
    {},
  ],
  [
    'updates beside remove: false',
    {},
    '- { target: $.x, remove: false, update: { b: 1 } }',
    { b: 1 },
  ],
  [
    'changes a value once that is selected twice',
    [[]],
    "- { target: '$.x[0,0,-1]', update: 1 }",
    [[1]],
  ],
  [
    'gives each target a copy of its own',
    { a: {}, b: {} },
    '- { target: $.x.*, update: { c: [] } }\n- { target: $.x.a.c, update: 1 }',
    { a: { c: [1] }, b: { c: [] } },
  ],
  [
    'moves a value',
    { old: { a: [1] } },
    '- { target: $.x, update: { new: {} } }\n- { target: $.x.new, copy: $.x.old }\n- { target: $.x.old, remove: true }',
    { new: { a: [1] } },
  ],
  ['copies a value into itself', [[1]], "- { target: '$.x[0]', copy: $.x }", [[1, [1]]]],
  ['copies a primitive', { a: 1, b: 2 }, '- { target: $.x.a, copy: $.x.b }', { a: 2, b: 2 }],
  [
    'updates the root, with a target in a block',
    {},
    '- target: |\n    $\n  update: { x: { a: 1 } }',
    { a: 1 },
  ],
])('an overlay %s', async (_, data, actions, expected) => {
  expect(await applyTo(data, createOverlay(actions))).toEqual({ result: expected, warnings: [] })
})

test('version 1.0 replaces a value of another kind', async () => {
  const overlay = createOverlay("- { target: $.x, update: { type: [string, 'null'] } }", '1.0')
  expect((await applyTo({ type: 'string' }, overlay)).result).toEqual({ type: ['string', 'null'] })
})

test('a query reaches the deepest values that a spec may have', async () => {
  const nest = (value: object) => Array.from({ length: 490 }).reduce((a) => ({ a }), value)
  const { result } = await applyTo(nest({ b: 1 }), createOverlay('- { target: $..b, update: 2 }'))
  expect(result).toEqual(nest({ b: 2 }))
})

test('any key is only a key', async () => {
  const special = fc.constantFrom('__proto__', 'constructor', 'prototype', 'length', '$ref', "']")
  const keys = fc.oneof(special, fc.string({ unit: 'grapheme' }))
  const property = fc.asyncProperty(keys, keys, async (outer, inner) => {
    const actions = [
      { target: '$.x', update: { [outer]: { [inner]: { polluted: 1 } } } },
      { target: `$.x[${JSON.stringify(outer)}]`, update: { [inner]: { again: 2 } } },
    ]
    const { result } = await applyTo({}, { overlay: '1.1.0', actions })
    expect(JSON.stringify(result)).toBe(
      JSON.stringify({ [outer]: { [inner]: { polluted: 1, again: 2 } } }),
    )
    expect('polluted' in {}).toBe(false)
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})

test.each([
  ['$.x.Pett.id', 'Did you mean `Pet`?'],
  ['$.x.Alias.id', 'does not follow a `$ref`'],
  ['$.x.__proto__', 'Correct it'],
  ['$..nothing', 'Correct it'],
])('the target %s matches nothing, and warns with its line', async (target, fix) => {
  const data = { Pet: { id: 1 }, Alias: { $ref: '#/x/Pet' } }
  const actions = `- description: First\n  target: ${target}\n  update: {}\n- { target: $.x.Pet.id, update: 2 }`
  const { result, warnings } = await applyTo(data, createOverlay(actions))
  expect(result).toMatchObject({ Pet: { id: 2 } })
  expect(warnings).toMatchObject([
    {
      code: 'unused-overlay',
      fix: expect.stringContaining(fix),
      place: { file: expect.stringMatching(/fixes.yaml$/), line: 5, column: 3 },
    },
  ])
})

test('harmless mistakes warn', async () => {
  const { warnings } = await applyTo(
    {},
    'overlay: 1.0.0\nactions:\n- target: $.x\n  x-a: 1\n  x-a: 2',
  )
  expect(warnings.map(({ code, place }) => `${code} ${place?.line}`)).toEqual([
    'duplicate-key 5',
    'bad-overlay 1',
    'bad-overlay 3',
  ])
})

const action = (lines: string, version?: string) =>
  createOverlay(`- ${lines.replaceAll('\n', '\n  ')}`, version)

test.each([
  ['', 1, /not an OpenAPI Overlay.*`overlay: 1.1.0`/],
  ['openapi: 3.1.0', 1, /not an OpenAPI Overlay/],
  [createOverlay('', '2.0.0'), 1, /not supported.*1.0.0 or 1.1.0/],
  [createOverlay('').replace('actions', 'action'), 3, /Did you mean `actions`/],
  [createOverlay(''), 3, /list of `actions`/],
  [action('remove: true'), 4, /no `target`/],
  [action('target: $.x\nupdates: {}'), 5, /Did you mean `update`/],
  [action('target: $.x\nremove: yes'), 5, /true or false/],
  [action('target: 5'), 4, /must be a string/],
  [action('target: paths'), 4, /not valid JSONPath.*Start it with `\$`/],
  [action('target: $.paths./pets.get'), 4, /in brackets: `\['\/pets'\]`/],
  [action('target: $.x[?@.a =~ /b/]'), 4, /search\(/],
  [action('target: $.x[?(process.exit(1))]'), 4, /not valid JSONPath/],
  [action(`target: $.x[?${'('.repeat(50_000)}]`), 4, /not valid JSONPath/],
  [action('target: $\nremove: true'), 4, /whole document/],
  [action('target: $.x.*\nupdate: 1'), 4, /different kinds/],
  [action('target: $.x\nupdate: [1]'), 5, /an object at #\/x, and an array cannot/],
  [action('target: $.x.text\nupdate: {}'), 5, /primitive value at #\/x\/text/],
  [action('target: $.x\nupdate:\n  text: [a]'), 6, /at #\/x\/text.*remove it in one action/],
  [action('target: $.x\nupdate:\n  list:', '1.0.0'), 6, /null cannot be merged/],
  [action('target: $.x\ncopy: $.x', '1.0.0'), 5, /`overlay: 1.1.0`/],
  [action('target: $.x\ncopy: $.x\nupdate: {}'), 5, /two actions/],
  [action('target: $.x\ncopy: $.x.*'), 5, /selects 2/],
  [action('target: $.x\ncopy: $.x.lists'), 5, /selects none.*Did you mean `list`/],
])('mistake %# is an error with its line and a fix', async (overlay, line, pattern) => {
  const errors = await expectErrors(applyTo({ text: 'a', list: [] }, overlay))
  expect(errors).toMatchObject([
    { code: 'bad-overlay', place: { file: expect.stringMatching(/fixes.yaml$/), line } },
  ])
  expect(`${errors[0].message} ${errors[0].fix}`).toMatch(pattern)
})

test('the mistakes of all actions are reported together', async () => {
  const errors = await expectErrors(applyTo({}, createOverlay('- target: a\n- target: b')))
  expect(errors.map(({ place }) => place?.line)).toEqual([4, 5])
})

test('an overlay that doubles the spec again and again is stopped', async () => {
  const overlay = createOverlay('- { target: $.x, copy: $.x }\n'.repeat(60))
  const errors = await expectErrors(applyTo([Array(1000).fill(0)], overlay))
  expect(errors).toMatchObject([
    {
      message: expect.stringContaining('too large'),
      place: { file: expect.stringMatching(/fixes.yaml$/) },
    },
  ])
})

import { expect, test } from 'vitest'
import type { PaginationOptions } from '../../src/config/operation-options.ts'
import type { Options } from '../../src/config/options.ts'
import { expectErrors } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { INTEGER, objectOf, pathsOf, STRING } from '../support/wire.ts'
import { createListOperation, createPageSchema, ITEMS, LINK } from './support.ts'

const PAGED = createListOperation({ page: INTEGER }, ITEMS, LINK)
const ODD = createListOperation(
  { resume: STRING },
  createPageSchema({ more: objectOf({ at: STRING }), 'a.b': STRING }),
)
const RESUME = { style: 'cursor', param: 'resume', next: 'more.at' } as const

const toOptions = (pagination: PaginationOptions | false) => ({
  operations: { list: { pagination } },
})

async function read(operation: object, options: Options = {}, method = 'get') {
  const { api, warnings } = await buildIr({ paths: pathsOf(method, { list: operation }) }, options)
  const paginationWarnings = warnings.filter(({ code }) => code === 'bad-pagination')
  return { pagination: api.operations[0]?.pagination, warnings: paginationWarnings }
}

test.each<[string, object, Options, object]>([
  ['an option', ODD, toOptions(RESUME), { param: 'resume', next: ['more', 'at'] }],
  ['the extension', { ...ODD, 'x-pagination': RESUME }, {}, { next: ['more', 'at'] }],
  [
    'the extension, with guessing off',
    { ...ODD, 'x-pagination': RESUME },
    { pagination: false },
    { style: 'cursor' },
  ],
  [
    'an option over the extension',
    { ...ODD, 'x-pagination': false },
    toOptions(RESUME),
    { style: 'cursor' },
  ],
  ['a name with a dot', ODD, toOptions({ ...RESUME, next: 'a.b' }), { next: ['a.b'] }],
  [
    'another style alone',
    PAGED,
    toOptions({ style: 'page' }),
    { param: 'page', items: [], first: 1 },
  ],
  [
    'one setting over a guess',
    createListOperation({ page: INTEGER }, ITEMS),
    toOptions({ first: 0 }),
    { style: 'page', first: 0 },
  ],
  [
    "a guess, beside another tool's flag",
    { ...PAGED, 'x-pagination': true },
    {},
    { style: 'link' },
  ],
])('paginates by %s', async (_, operation, options, pagination) => {
  expect(await read(operation, options)).toMatchObject({ pagination, warnings: [] })
})

test.each<[string, object, Options]>([
  ['for the API', PAGED, { pagination: false }],
  ['by an option', PAGED, toOptions(false)],
  ['by the extension', { ...PAGED, 'x-pagination': false }, {}],
])('is turned off %s', async (_, operation, options) => {
  expect((await read(operation, options)).pagination).toBeUndefined()
})

test.each<[PaginationOptions, string, string?]>([
  [{ param: 'resume' }, 'has no `style`, and none can be guessed'],
  [{ style: 'cursor', param: 'resume' }, 'needs `next` for the style "cursor"'],
  [{ ...RESUME, param: 'resum' }, 'names the parameter "resum", which the operation does not have'],
  [{ ...RESUME, limit: 'size' }, 'names the parameter "size", which the operation does not have'],
  [RESUME, 'is on a mutation', 'post'],
])('%j is an error as an option, and a warning in the spec', async (settings, problem, method) => {
  expect(await expectErrors(read(ODD, toOptions(settings), method))).toMatchObject([
    { code: 'bad-option', message: `The option \`operations.list.pagination\` ${problem}.` },
  ])
  expect(await read({ ...ODD, 'x-pagination': settings }, {}, method)).toMatchObject({
    pagination: undefined,
    warnings: [{ message: `\`x-pagination\` ${problem}.` }],
  })
})

test('a misspelled field path or style is a warning', async () => {
  const fieldPath = await read(ODD, toOptions({ ...RESUME, items: 'itemz' }))
  expect(fieldPath.warnings).toMatchObject([{ fix: expect.stringContaining('items') }])
  const style = await read({ ...ODD, 'x-pagination': { style: 'cursr' } })
  expect(style.warnings).toMatchObject([{ message: expect.stringContaining('style') }])
})

import { expect, test } from 'vitest'
import type { PaginationOptions } from '../../src/config/operation-options.ts'
import type { Options } from '../../src/config/options.ts'
import { expectErrors } from '../support/generate.ts'
import { buildIr } from '../support/ir.ts'
import { INTEGER, objectOf, pathsOf, STRING } from '../support/wire.ts'
import { createListOperation, createPageSchema, ITEMS } from './support.ts'

const QUERIES = {
  page: createListOperation(
    { page: INTEGER },
    createPageSchema({ stats: objectOf({ all: INTEGER }) }),
  ),
  offset: createListOperation({ offset: INTEGER, limit: INTEGER }, ITEMS),
  cursor: createListOperation({ cursor: STRING }, createPageSchema({ next_cursor: STRING })),
  odd: createListOperation({ p: INTEGER, n: INTEGER }, ITEMS),
  oddUntyped: createListOperation({ p: INTEGER }, {}),
  resume: createListOperation({ resume: STRING }, createPageSchema({ at: STRING })),
  twoLists: createListOperation({ page: INTEGER }, objectOf({ cats: ITEMS, dogs: ITEMS })),
  one: createListOperation({ p: INTEGER }, objectOf({ id: INTEGER })),
}

async function read(
  pagination: PaginationOptions | true,
  operations: Options['operations'] = {},
  queries: Record<string, object> = QUERIES,
) {
  const paths = { ...pathsOf('get', queries), ...pathsOf('post', { create: QUERIES.odd }) }
  const { api, warnings } = await buildIr({ paths }, { pagination, operations })
  const entries = api.operations.flatMap((each) =>
    each.pagination ? [[each.name, each.pagination]] : [],
  )
  return { lists: Object.fromEntries(entries), warnings: warnings.map(({ message }) => message) }
}

const { lists: detected } = await read(true)

test.each<[PaginationOptions, Record<string, object>]>([
  [{}, {}],
  [{ end: 'empty' }, { page: { end: 'empty' }, offset: { end: 'empty' } }],
  [{ first: 0 }, { page: { first: 0 } }],
  [{ total: 'stats.all' }, { page: { total: ['stats', 'all'] } }],
  [{ items: 'dogs' }, { twoLists: { style: 'page', items: ['dogs'] } }],
  [
    { style: 'page', param: 'p', limit: 'n', first: 0 },
    { odd: { style: 'page', param: 'p', limit: 'n', first: 0 }, oddUntyped: { param: 'p' } },
  ],
  [
    { style: 'cursor', param: 'resume', next: 'at', end: 'empty' },
    { resume: { next: ['at'], end: 'empty' }, page: { end: 'empty' }, offset: { end: 'empty' } },
  ],
])('%j changes only the queries that it fits', async (settings, changes) => {
  const { lists, warnings } = await read(settings)
  const listUnchanged = (all: object) => Object.entries(all).filter(([name]) => !changes[name])
  expect(warnings).toEqual([])
  expect(lists).toMatchObject(changes)
  expect(listUnchanged(lists)).toEqual(listUnchanged(detected))
})

test('the link style fits every list, and no single entity', async () => {
  const { lists } = await read({ style: 'link' })
  expect(lists.odd.style).toBe('link')
  expect(lists.one).toBeUndefined()
})

test("an operation's own settings win, and the rest still apply", async () => {
  const { lists } = await read(
    { style: 'page', param: 'p', first: 0, end: 'empty' },
    {
      odd: { pagination: { first: 2 } },
      oddUntyped: { pagination: false },
      offset: { pagination: { first: 1 } },
      resume: { pagination: { style: 'cursor', param: 'resume', next: 'at' } },
    },
    { ...QUERIES, extended: { ...QUERIES.odd, 'x-pagination': { param: 'n' } } },
  )
  expect(lists).toMatchObject({
    odd: { style: 'page', param: 'p', first: 2, end: 'empty' },
    offset: { style: 'offset', param: 'offset', first: 1, end: 'empty' },
    resume: { style: 'cursor', first: undefined, end: undefined },
    extended: { style: 'page', param: 'n', first: 0, end: 'empty' },
  })
  expect(lists.oddUntyped).toBeUndefined()
})

test.each<[PaginationOptions, string]>([
  [{ style: 'page', param: 'pg' }, '`pagination.style`, `pagination.param`'],
  [{ total: 'stats.al', end: 'empty' }, '`pagination.total`'],
])('%j warns of what fits nothing', async (settings, names) => {
  expect((await read(settings)).warnings).toEqual([`No query fits ${names}.`])
})

test('a bad value is an error', async () => {
  expect(await expectErrors(read({ end: 'emty' as never }))).toMatchObject([
    { code: 'bad-option', fix: 'Did you mean `empty`?' },
  ])
})

test.each([{ parm: 'page' }, { type: 'x', size: 5, limit: 10 }, { end: 'emty' }, 'no'])(
  'the `x-pagination` %j gives one warning, and the guess stands',
  async (extension) => {
    const { lists, warnings } = await read(
      true,
      {},
      { page: { ...QUERIES.page, 'x-pagination': extension } },
    )
    expect(lists.page).toEqual(detected.page)
    expect(warnings).toEqual([expect.stringContaining('`x-pagination` is ignored')])
  },
)

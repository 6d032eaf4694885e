import { expect, test } from 'vitest'
import { irOf } from '../support/ir.ts'
import { arrayOf, INTEGER, objectOf, pathsOf, STRING } from '../support/wire.ts'
import { ADDRESS, BOOLEAN, ITEMS, LINK, listing, pageOf } from './support.ts'

async function guessOf(operation: object, method = 'get') {
  const { api } = await irOf({ paths: pathsOf(method, { list: operation }) })
  return api.operations[0]?.pagination
}

const described = (schema: object, description: string) => ({ ...schema, description })
const DATE = { type: 'string', format: 'date-time' }

test.each<[string, object, object]>([
  [
    'a token',
    listing({ pageToken: STRING }, pageOf({ nextPageToken: STRING })),
    { style: 'cursor', param: 'pageToken', next: ['nextPageToken'] },
  ],
  [
    'a cursor that comes back by its own name',
    listing({ continue: STRING }, pageOf({ metadata: objectOf({ continue: STRING }) })),
    { style: 'cursor', next: ['metadata', 'continue'] },
  ],
  [
    'the next cursor, not the echo',
    listing({ cursor: STRING }, pageOf({ cursor: STRING, next_cursor: STRING })),
    { next: ['next_cursor'] },
  ],
  [
    'an offset that the reply gives',
    listing({ start: INTEGER }, pageOf({ nextPageStart: INTEGER, isLastPage: BOOLEAN })),
    { style: 'cursor', param: 'start', isLast: ['isLastPage'] },
  ],
  [
    'an offset, where the cursor needs a switch',
    listing(
      { marker: STRING, usemarker: BOOLEAN, offset: INTEGER, limit: INTEGER },
      pageOf({ next_marker: STRING }),
    ),
    { style: 'offset' },
  ],
  [
    'a list in an envelope',
    listing({ page: INTEGER }, objectOf({ tabs: ITEMS, data: pageOf({ total: INTEGER }) })),
    { items: ['data', 'items'], total: ['data', 'total'] },
  ],
  [
    'what all of a union have',
    listing(
      { offset: INTEGER },
      { oneOf: [pageOf({ total: INTEGER, a: STRING }), pageOf({ total: INTEGER })] },
    ),
    { style: 'offset', total: ['total'] },
  ],
  [
    'a number that is declared as text',
    listing({ page: { ...STRING, default: '1' } }, ITEMS),
    { style: 'page', first: 1 },
  ],
  [
    'pages from 0 by description',
    listing({ page: described(INTEGER, 'Zero-based') }, ITEMS),
    { first: 0 },
  ],
  ['pages from 0 by default', listing({ page: { ...INTEGER, default: 0 } }, ITEMS), { first: 0 }],
  [
    'offsets from 1',
    listing(
      { startIndex: described(INTEGER, 'The 1-based index') },
      pageOf({ totalResults: INTEGER }),
    ),
    { style: 'offset', first: 1 },
  ],
  [
    'brackets',
    listing({ 'page[number]': INTEGER, 'page[size]': INTEGER }, ITEMS),
    { param: 'page[number]', limit: 'page[size]' },
  ],
  [
    'an object of page parameters',
    listing({ page: objectOf({ number: INTEGER, size: INTEGER }) }, ITEMS),
    { within: ['query', 'page'], param: 'number', limit: 'size' },
  ],
  [
    'a Link header told of in words',
    listing({ after: described(STRING, 'As in the `link` header') }, ITEMS),
    { style: 'link' },
  ],
  [
    'HAL',
    listing(
      {},
      objectOf({
        _embedded: objectOf({ pets: ITEMS }),
        _links: objectOf({ next: objectOf({ href: STRING }) }),
      }),
    ),
    { style: 'url', next: ['_links', 'next', 'href'] },
  ],
  [
    'OData',
    listing({}, objectOf({ value: ITEMS, '@odata.nextLink': STRING })),
    { style: 'url', next: ['@odata.nextLink'] },
  ],
  [
    'next beside previous',
    listing({}, pageOf({ next: STRING, previous: STRING })),
    { style: 'url' },
  ],
  [
    'an address, though there is a cursor parameter',
    listing({ cursor: STRING }, pageOf({ next: ADDRESS })),
    { style: 'url' },
  ],
])('guesses %s', async (_, operation, expected) => {
  expect(await guessOf(operation)).toMatchObject(expected)
})

test.each<[string, object]>([
  ['a limit alone', listing({ limit: INTEGER }, ITEMS)],
  ['a cursor that no reply gives', listing({ cursor: STRING }, ITEMS)],
  ['a cursor that no parameter takes', listing({}, pageOf({ next_cursor: STRING }))],
  ['a cursor in a text', listing({ cursor: STRING }, objectOf({ text: STRING, cursor: STRING }))],
  ['a page of a document', listing({ page: INTEGER }, objectOf({ text: STRING }))],
  ['a page by its name', listing({ page: STRING }, ITEMS)],
  ['a page with errors', listing({ page: INTEGER }, objectOf({ data: STRING, errors: ITEMS }))],
  ['a reply with two lists', listing({ page: INTEGER }, objectOf({ cats: ITEMS, dogs: ITEMS }))],
  ['an offset alone', listing({ offset: INTEGER }, ITEMS)],
  [
    'the offset of a time zone',
    listing({ offset: described(INTEGER, 'Minutes from UTC'), limit: INTEGER }, ITEMS),
  ],
  ['after a date', listing({ after: DATE }, pageOf({ has_more: BOOLEAN }))],
  [
    'after a time, in words',
    listing({ after: described(INTEGER, 'A Unix timestamp') }, pageOf({ has_more: BOOLEAN })),
  ],
  ['after an id, with no word of more', listing({ after: STRING }, ITEMS)],
  [
    'after an item that has no id',
    listing({ after: STRING }, objectOf({ data: arrayOf(STRING), has_more: BOOLEAN })),
  ],
  ['a sender', listing({ from: STRING }, pageOf({ next: STRING }))],
  ['an access token', listing({ token: STRING }, pageOf({ next_cursor: STRING }))],
  ['first as a size', listing({ first: INTEGER }, pageOf({ total: INTEGER }))],
  ['the next episode', listing({}, objectOf({ id: INTEGER, tags: ITEMS, next_url: ADDRESS }))],
  ['the Link header of one thing', listing({}, objectOf({ id: INTEGER }), LINK)],
])('does not guess from %s', async (_, operation) => {
  expect(await guessOf(operation)).toBeUndefined()
})

test('a mutation does not page', async () => {
  expect(await guessOf(listing({ page: INTEGER }, ITEMS), 'post')).toBeUndefined()
})

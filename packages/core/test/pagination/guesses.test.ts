import { expect, test } from 'vitest'
import { arrayOf, INTEGER, objectOf, STRING } from '../support/wire.ts'
import {
  BOOLEAN,
  createListOperation,
  createPageSchema,
  guessPagination,
  ITEMS,
  LINK,
  URL_STRING,
} from './support.ts'

const addDescription = (schema: object, description: string) => ({ ...schema, description })
const DATE = { type: 'string', format: 'date-time' }

test.each<[string, object, object]>([
  [
    'a token',
    createListOperation({ pageToken: STRING }, createPageSchema({ nextPageToken: STRING })),
    { style: 'cursor', param: 'pageToken', next: ['nextPageToken'] },
  ],
  [
    'a cursor that comes back by its own name',
    createListOperation(
      { continue: STRING },
      createPageSchema({ metadata: objectOf({ continue: STRING }) }),
    ),
    { style: 'cursor', next: ['metadata', 'continue'] },
  ],
  [
    'the next cursor, not the echo',
    createListOperation(
      { cursor: STRING },
      createPageSchema({ cursor: STRING, next_cursor: STRING }),
    ),
    { next: ['next_cursor'] },
  ],
  [
    'an offset that the response returns',
    createListOperation(
      { start: INTEGER },
      createPageSchema({ nextPageStart: INTEGER, isLastPage: BOOLEAN }),
    ),
    { style: 'cursor', param: 'start', isLast: ['isLastPage'] },
  ],
  [
    'an offset, where the cursor needs a flag',
    createListOperation(
      { marker: STRING, usemarker: BOOLEAN, offset: INTEGER, limit: INTEGER },
      createPageSchema({ next_marker: STRING }),
    ),
    { style: 'offset' },
  ],
  [
    'a list in an envelope',
    createListOperation(
      { page: INTEGER },
      objectOf({ tabs: ITEMS, data: createPageSchema({ total: INTEGER }) }),
    ),
    { items: ['data', 'items'], total: ['data', 'total'] },
  ],
  [
    'fields that all members of a union have',
    createListOperation(
      { offset: INTEGER },
      {
        oneOf: [
          createPageSchema({ total: INTEGER, a: STRING }),
          createPageSchema({ total: INTEGER }),
        ],
      },
    ),
    { style: 'offset', total: ['total'] },
  ],
  [
    'a number that is declared as a string',
    createListOperation({ page: { ...STRING, default: '1' } }, ITEMS),
    { style: 'page', first: 1 },
  ],
  [
    'pages from 0 by description',
    createListOperation({ page: addDescription(INTEGER, 'Zero-based') }, ITEMS),
    { first: 0 },
  ],
  [
    'pages from 0 by default',
    createListOperation({ page: { ...INTEGER, default: 0 } }, ITEMS),
    { first: 0 },
  ],
  [
    'offsets from 1',
    createListOperation(
      { startIndex: addDescription(INTEGER, 'The 1-based index') },
      createPageSchema({ totalResults: INTEGER }),
    ),
    { style: 'offset', first: 1 },
  ],
  [
    'brackets',
    createListOperation({ 'page[number]': INTEGER, 'page[size]': INTEGER }, ITEMS),
    { param: 'page[number]', limit: 'page[size]' },
  ],
  [
    'an object of page parameters',
    createListOperation({ page: objectOf({ number: INTEGER, size: INTEGER }) }, ITEMS),
    { within: ['query', 'page'], param: 'number', limit: 'size' },
  ],
  [
    'a Link header mentioned in a description',
    createListOperation({ after: addDescription(STRING, 'As in the `link` header') }, ITEMS),
    { style: 'link' },
  ],
  [
    'HAL',
    createListOperation(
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
    createListOperation({}, objectOf({ value: ITEMS, '@odata.nextLink': STRING })),
    { style: 'url', next: ['@odata.nextLink'] },
  ],
  [
    'next beside previous',
    createListOperation({}, createPageSchema({ next: STRING, previous: STRING })),
    { style: 'url' },
  ],
  [
    'a URL, though there is a cursor parameter',
    createListOperation({ cursor: STRING }, createPageSchema({ next: URL_STRING })),
    { style: 'url' },
  ],
])('guesses %s', async (_, operation, expected) => {
  expect(await guessPagination(operation)).toMatchObject(expected)
})

test.each<[string, object]>([
  ['a limit alone', createListOperation({ limit: INTEGER }, ITEMS)],
  ['a cursor that no response returns', createListOperation({ cursor: STRING }, ITEMS)],
  [
    'a cursor that no parameter takes',
    createListOperation({}, createPageSchema({ next_cursor: STRING })),
  ],
  [
    'a cursor in a text',
    createListOperation({ cursor: STRING }, objectOf({ text: STRING, cursor: STRING })),
  ],
  ['a page of a document', createListOperation({ page: INTEGER }, objectOf({ text: STRING }))],
  ['a page by its name', createListOperation({ page: STRING }, ITEMS)],
  [
    'a page with errors',
    createListOperation({ page: INTEGER }, objectOf({ data: STRING, errors: ITEMS })),
  ],
  [
    'a response with two lists',
    createListOperation({ page: INTEGER }, objectOf({ cats: ITEMS, dogs: ITEMS })),
  ],
  ['an offset alone', createListOperation({ offset: INTEGER }, ITEMS)],
  [
    'the offset of a time zone',
    createListOperation(
      { offset: addDescription(INTEGER, 'Minutes from UTC'), limit: INTEGER },
      ITEMS,
    ),
  ],
  ['after a date', createListOperation({ after: DATE }, createPageSchema({ has_more: BOOLEAN }))],
  [
    'after a time, by description',
    createListOperation(
      { after: addDescription(INTEGER, 'A Unix timestamp') },
      createPageSchema({ has_more: BOOLEAN }),
    ),
  ],
  ['after an id, with no has-more flag', createListOperation({ after: STRING }, ITEMS)],
  [
    'after an item that has no id',
    createListOperation({ after: STRING }, objectOf({ data: arrayOf(STRING), has_more: BOOLEAN })),
  ],
  ['a sender', createListOperation({ from: STRING }, createPageSchema({ next: STRING }))],
  [
    'an access token',
    createListOperation({ token: STRING }, createPageSchema({ next_cursor: STRING })),
  ],
  [
    'first as a size',
    createListOperation({ first: INTEGER }, createPageSchema({ total: INTEGER })),
  ],
  [
    'the next episode',
    createListOperation({}, objectOf({ id: INTEGER, tags: ITEMS, next_url: URL_STRING })),
  ],
  ['the Link header of a single entity', createListOperation({}, objectOf({ id: INTEGER }), LINK)],
])('does not guess from %s', async (_, operation) => {
  expect(await guessPagination(operation)).toBeUndefined()
})

test('a mutation is not paginated', async () => {
  expect(
    await guessPagination(createListOperation({ page: INTEGER }, ITEMS), 'post'),
  ).toBeUndefined()
})

import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { buildIr } from '../support/ir.ts'
import { sendJson } from '../support/server.ts'
import { catchError, INTEGER, pathsOf, STRING, serve } from '../support/wire.ts'
import {
  BOOLEAN,
  collectIds,
  collectPages,
  createItems,
  createListOperation,
  createPageSchema,
  ITEMS,
  LINK,
  URL_STRING,
} from './support.ts'

const LISTS = {
  byCursor: createListOperation({ cursor: STRING }, createPageSchema({ next_cursor: STRING })),
  byLastItem: createListOperation({ after: INTEGER }, createPageSchema({ has_more: BOOLEAN })),
  byOffset: createListOperation({ offset: INTEGER }, createPageSchema({ total: INTEGER })),
  byPage: createListOperation({ page: INTEGER }, createPageSchema({ total: INTEGER })),
  byUrl: createListOperation({}, createPageSchema({ next: URL_STRING })),
  byLink: createListOperation({ limit: INTEGER }, createPageSchema(), LINK),
}
const required = {
  ...createListOperation({}, ITEMS),
  parameters: [{ name: 'page', in: 'query', required: true, schema: INTEGER }],
}
const { api, server, root, output } = await serve(
  { paths: pathsOf('get', { ...LISTS, required, plain: createListOperation({}, ITEMS) }) },
  { hooks: false },
)

/** Serves 11 items, two at a time, with the fields of every style. */
function serveItems() {
  server.requests.length = 0
  server.handler = ({ url }, response) => {
    const [name, value = 0] = [...new URL(url, server.url).searchParams][0] ?? []
    const start = name === 'page' ? (Number(value) - 1) * 2 : Number(value)
    const end = start + 2
    const next = end < 11 ? `?at=${end}` : null
    if (next) response.setHeader('link', `<${next}>; rel=next`)
    const items = createItems(11).slice(start, end)
    sendJson(response, { items, total: 11, has_more: !!next, next, next_cursor: next && `${end}` })
  }
}

test.each(Object.keys(LISTS))('%s yields every page, each with the options', async (name) => {
  serveItems()
  const pages = await collectPages(api[`${name}Pages`](undefined, { headers: { 'x-run': '1' } }))
  expect(collectIds(pages)).toEqual(collectIds(createItems(11)))
  expect(server.requests.map(({ headers }) => headers['x-run']).join('')).toBe('111111')
})

test('a page is requested only when the loop asks for it', async () => {
  serveItems()
  api.byPagePages()
  for await (const page of api.byPagePages({ query: { page: 3 } })) {
    if (page.items[0].id === 7) break
  }
  expect(server.requests.map(({ url }) => url)).toEqual(['/byPage?page=3', '/byPage?page=4'])
})

test('a loop may take the items out of its page', async () => {
  serveItems()
  const items = []
  for await (const page of api.byOffsetPages()) items.push(...page.items.splice(0))
  expect(items).toEqual(createItems(11))
})

test('an abort ends the loop, between pages or during a request', async () => {
  serveItems()
  const between = new AbortController()
  const pages = api.byPagePages({}, { signal: between.signal })
  await pages.next()
  between.abort()
  expect(await catchError(pages.next())).toBe(between.signal.reason)
  expect(server.requests).toHaveLength(1)

  const during = new AbortController()
  server.handler = () => during.abort()
  const error = await catchError(api.byPagePages({}, { signal: during.signal }).next())
  expect(error).toBe(during.signal.reason)
})

test("a failure throws the operation's error", async () => {
  server.handler = (_, response) => sendJson(response, {}, 500)
  expect(api.byPage.isError(await catchError(collectPages(api.byPagePages())))).toBe(true)
})

test('the types follow the operation', async () => {
  const source = `
    import * as api from 'virtual:api'
    for await (const page of api.requiredPages()) same<typeof page, api.RequiredData>(true)
    for await (const { data } of api.byLinkPages()) same<typeof data, api.ByLinkData>(true)
    // @ts-expect-error a page is a number
    api.byPagePages({ query: { page: 'a' } })
    // @ts-expect-error this operation is not paginated
    api.plainPages()`
  expect(await compile(root, { 'app.ts': source })).toBe('')
})

test.each([
  ['byPage', false],
  ['byPagePages', true],
])('a bundle of %s has the iterator: %s', async (name, hasIterator) => {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from './index.js'`, resolveDir: output },
    format: 'esm',
    bundle: true,
    write: false,
  })
  const code = outputFiles[0]?.text ?? ''
  expect([code.includes('iteratePages'), code.includes('parseLinks')]).toEqual([hasIterator, false])
})

test('the new names give way to every other, with a warning only for a list', async () => {
  const plain = createListOperation({}, ITEMS)
  const { api: ir, warnings } = await buildIr({
    paths: pathsOf('get', {
      book: required,
      bookPages: plain,
      bookSuspense: plain,
      mockPet: required,
      site: plain,
      sitePages: plain,
    }),
    components: { schemas: { PetPages: STRING } },
  })
  expect(ir.operations).toMatchObject([
    { names: { pages: 'bookPages_', suspenseInfiniteHook: 'useBookSuspenseInfinite_' } },
    { name: 'bookPages' },
    { names: { infiniteHook: 'useBookSuspenseInfinite' } },
    { names: { pages: 'mockPetPages_' } },
    {},
    { name: 'sitePages' },
  ])
  expect(ir.schemas[0]?.names.mock).toBe('mockPetPages')
  const messages = warnings.map(({ message }) => message).join()
  expect(messages).toContain('bookPages_')
  expect(messages).not.toContain('sitePages')
})

import { expect, test } from 'vitest'
import { sendJson } from '../support/server.ts'
import { arrayOf, INTEGER, jsonOf, pathsOf, serve } from '../support/wire.ts'
import { declare } from './lamps.ts'

const paths = pathsOf('get', {
  listLamps: { parameters: [declare('X-Tenant', 'header', INTEGER)] },
  byHeader: { parameters: [declare('X-Key', 'header')], security: [{ header: [] }] },
  byQuery: { parameters: [declare('api_key', 'query')], security: [{ query: [] }] },
  unsecured: { parameters: [declare('X-Key', 'header')] },
  search: { parameters: [declare('q', 'query')], responses: { 200: jsonOf(arrayOf(INTEGER)) } },
})
const securitySchemes = {
  header: { type: 'apiKey', in: 'header', name: 'x-key' },
  query: { type: 'apiKey', in: 'query', name: 'api_key' },
}
const { api, server, sent, load } = await serve(
  { paths, components: { securitySchemes } },
  {
    zod: { validate: 'request' },
    convert: { camelCase: true },
    operations: { search: { pagination: { style: 'link' } } },
  },
)
const { createClient } = await load('client.js')

test("a required header may come from the client's or the call's headers", async () => {
  const headers = { 'x-tenant': '4' }
  for (const options of [{ headers }, { apiClient: createClient({ headers }) }]) {
    expect((await sent(api.listLamps(undefined, options))).headers['x-tenant']).toBe('4')
  }
  await expect(api.listLamps()).rejects.toThrow('headers.X-Tenant: Invalid input')
})

test("the input's own value is still checked", async () => {
  const apiClient = createClient({ headers: { 'x-tenant': '4' } })
  const call = api.listLamps({ headers: { 'X-Tenant': 'four' } }, { apiClient })
  await expect(call).rejects.toThrow('headers.X-Tenant: Invalid input')
})

test('a credential counts where it is sent', async () => {
  const apiClient = createClient({ auth: { header: 'one', query: async () => 'two' } })
  expect((await sent(api.byHeader({}, { apiClient }))).headers['x-key']).toBe('one')
  expect((await sent(api.byQuery({}, { apiClient }))).url).toBe('/byQuery?api_key=two')
  await expect(api.unsecured({}, { apiClient })).rejects.toThrow('headers.X-Key')
  await expect(api.byQuery()).rejects.toThrow('query.apiKey')
})

test('the link to the next page counts for a required query parameter', async () => {
  server.handler = ({ url }, response) => {
    if (!url.includes('page')) response.setHeader('link', '<?q=desk&page=2>; rel="next"')
    sendJson(response, [1])
  }
  const pages = []
  for await (const { data } of api.searchPages({ query: { q: 'desk' } })) pages.push(data)
  expect(pages).toEqual([[1], [1]])
})

test('without `convert`, a credential counts under its own name', async () => {
  const plain = await serve(
    { paths, components: { securitySchemes } },
    { zod: { validate: 'request' } },
  )
  ;(await plain.load('client.js')).client.configure({ auth: { query: 'two' } })
  expect((await plain.sent(plain.api.byQuery())).url).toBe('/byQuery?api_key=two')
})

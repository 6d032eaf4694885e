import { MutationObserver, QueryClient, skipToken } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { sendJson } from '../support/server.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING, serve } from '../support/wire.ts'
import { declare } from './lamps.ts'

const ORG = declare('org_id', 'path', { type: 'integer', format: 'int64' })
const parameters = [
  ORG,
  declare('as_of', 'query', { type: 'string', format: 'date-time' }),
  declare('view', 'query', objectOf({ sort_by: STRING }), { style: 'deepObject', required: false }),
  declare('api_key', 'query'),
]
const paths = {
  '/orgs/{org_id}/lamps': {
    get: {
      operationId: 'listLamps',
      parameters,
      security: [{ key: [] }],
      responses: { 200: jsonOf(arrayOf(INTEGER)) },
    },
    post: { operationId: 'createLamp', parameters: [ORG] },
  },
}
const { api, server, sent, load, root } = await serve(
  {
    paths,
    components: { securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'api_key' } } },
  },
  {
    globalParameters: ['org_id', 'as_of', 'view'],
    zod: { validate: 'request' },
    convert: { camelCase: true, dates: true, int64: 'bigint' },
    operations: { listLamps: { pagination: { style: 'link' } } },
  },
)
const BIG = 9007199254740993n
const AS_OF = 'as_of=2030-01-02T00%3A00%3A00.000Z'
const { client } = await load('client.js')
client.configure({ auth: { key: 'k' }, parameters: { org_id: BIG, as_of: new Date('2030-01-02') } })

test("the client's values are converted, and a call's own win under the app's names", async () => {
  expect(api.listLamps.url()).toBe(`${server.url}/orgs/${BIG}/lamps?${AS_OF}`)
  expect((await sent(api.listLamps())).url).toBe(`/orgs/${BIG}/lamps?${AS_OF}&api_key=k`)
  const call = api.listLamps({ path: { orgId: 1n }, query: { asOf: new Date(0) } })
  expect((await sent(call)).url).toMatch(/^\/orgs\/1\/lamps\?as_of=1970-[^&]+&api_key=k$/)
  expect(api.listLampsOptions().queryFn).not.toBe(skipToken)
})

test('the next page gets them under the names that are sent', async () => {
  server.handler = ({ url }, response) => {
    if (!url.includes('page')) response.setHeader('link', '<?page=2>; rel="next"')
    sendJson(response, [1])
  }
  for await (const { data } of api.listLampsPages()) expect(data).toEqual([1])
  expect(server.requests.at(-1)?.url).toBe(`/orgs/${BIG}/lamps?page=2&${AS_OF}&api_key=k`)
})

test.each([undefined, BIG])('a mutation with the org %s compares every digit', async (orgId) => {
  const queryClient = new QueryClient()
  const keys = [undefined, BIG, BIG - 1n].map((orgId) => api.listLamps.key({ path: { orgId } }))
  for (const key of keys) queryClient.setQueryData(key, [])
  const observer = new MutationObserver<unknown, Error, object>(
    queryClient,
    api.createLampOptions(),
  )
  await observer.mutate({ path: { orgId } })
  expect(keys.map((key) => queryClient.getQueryState(key)?.isInvalidated)).toEqual([
    true,
    true,
    false,
  ])
})

test("the setting has the option's names and the app's types", async () => {
  const source = `
import { client } from 'virtual:api/client'

client.configure({ parameters: { org_id: 1n, as_of: () => new Date(), view: { sortBy: 'name' } } })
// @ts-expect-error
client.configure({ parameters: { as_of: '2030-01-02' } })
`
  expect(await compile(root, { 'types.ts': source })).toBe('')
})

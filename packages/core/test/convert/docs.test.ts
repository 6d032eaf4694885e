import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.ts'
import { writeFiles } from '../support/folders.ts'
import { jsonOf, objectOf } from '../support/wire.ts'
import { DATE_TIME, INT64, respondWithJson, serveConverted } from './support.ts'

const page = readFileSync(new URL('../../../../docs/convert.md', import.meta.url), 'utf8')
const listBlocks = (start: string) =>
  [...page.matchAll(/^```(\w+\n.*?)^```/gms)]
    .filter(([, block]) => block.startsWith(start))
    .map(([, block]) => block.slice(block.indexOf('\n') + 1))

const [json] = listBlocks('json')
const [usage] = listBlocks('ts\n// order.ts')
const [money] = listBlocks('ts\n// src/formats/money.ts')
const [builtIn, withFormat] = listBlocks('ts\n// openapi-hooks.config.ts').map((code) =>
  new Function('defineConfig', code.replace(/^import .*/m, '').replace('export default', 'return'))(
    Object,
  ),
)

const order = jsonOf(
  objectOf({ order_id: INT64, placed_at: DATE_TIME, total: { type: 'string', format: 'money' } }, [
    'placed_at',
  ]),
)
const SPEC = {
  paths: {
    '/orders/{order_id}': {
      parameters: [{ name: 'order_id', in: 'path', required: true, schema: INT64 }],
      get: { operationId: 'getOrder', responses: { 200: { description: '', ...order } } },
      put: { operationId: 'updateOrder', requestBody: order },
    },
  },
}

test('the first sample compiles, reads the order and sends it back as it came', async () => {
  const { root, server, load, getLastRequest, output } = await serveConverted(SPEC, builtIn)
  server.handler = respondWithJson(json)
  writeFiles(root, { 'order.ts': usage })
  const alias = { 'virtual:api': join(output, 'index.js') }
  await build({
    entryPoints: [join(root, 'order.ts')],
    outfile: join(root, 'order.mjs'),
    bundle: true,
    format: 'esm',
    alias,
  })
  expect((await load('../../order.mjs')).year).toBe(2031)
  expect(getLastRequest()).toMatchObject({
    url: '/orders/9007199254740993',
    body: json.replace(/\s/g, ''),
  })
  expect(await compile(root)).toBe('')
})

test("the format's module compiles, and converts both ways", async () => {
  const options = { ...withFormat, output: 'generated/api' }
  const { api, root, server, getLastRequest } = await serveConverted(SPEC, options, {
    'src/formats/money.ts': money,
  })
  server.handler = respondWithJson('{"total":"19.05"}')
  const path = { order_id: 1 }
  const body = await api.getOrder({ path })
  await api.updateOrder({ path, body })
  expect([body.total.cents, getLastRequest().body]).toEqual([1905n, '{"total":"19.05"}'])
  expect(await compile(root)).toBe('')
})

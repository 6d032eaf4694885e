import axios from 'axios'
import { expect, test } from 'vitest'
import { serveGraphql } from '../graphql/shelter.ts'
import { compile } from '../support/compile.ts'
import { sendJson } from '../support/server.ts'
import { catchError, objectOf } from '../support/wire.ts'
import { DATE_TIME, INT64, refTo, respondWithJson, serveEchoes } from './support.ts'

const BIG = 9007199254740993n
const LAMP = objectOf({ lamp_id: INT64, lit_at: DATE_TIME }, ['lamp_id'])

const { api, server, getLastRequest, load, root } = await serveEchoes(
  { saveLamp: refTo('Lamp') },
  { Lamp: LAMP },
  { paths: true },
)

test("an int64 keeps its digits through axios and its interceptors' changes", async () => {
  const { createClient, fromAxios } = await load('client.js')
  const instance = axios.create({ proxy: false })
  instance.interceptors.request.use((config) => ({ ...config, data: { lamp: config.data } }))
  instance.interceptors.response.use((response) => response.data.lamp)
  server.handler = respondWithJson(`{"lamp":{"lamp_id":${BIG}}}`)
  const apiClient = createClient({ fetch: fromAxios(instance) })
  expect(await api.saveLamp({ body: { lampId: BIG } }, { apiClient })).toEqual({ lampId: BIG })
  expect(getLastRequest().body).toBe(`{"lamp":{"lamp_id":${BIG}}}`)
})

test('a call by path is converted, and the types for openapi-fetch are those of the wire', async () => {
  const source = `
import { api, type components, type paths } from 'virtual:api/paths'
type Wire = { lamp_id: number; lit_at?: string }
same<components['schemas']['Lamp'], Wire>(true)
same<paths['/saveLamp']['post']['responses'][200]['content']['application/json'], Wire>(true)
const lamp = await api.post('/saveLamp', { body: { lampId: 1n } })
same<typeof lamp, { lampId: bigint; litAt?: Date }>(true)`
  expect(await compile(root, { 'use.ts': source })).toBe('')
})

test("a GraphQL result is converted, and so is an error's partial one", async () => {
  const { api, server } = await serveGraphql({ convert: { dates: true } })
  const born = new Date('2031-03-04T05:06:07Z')
  server.handler = (_, response) => sendJson(response, { data: { pet: { born } } })
  expect(await api.pet({ body: { id: '1' } })).toStrictEqual({ born })

  const errors = [{ message: 'No owner' }]
  server.handler = (_, response) => sendJson(response, { data: { pet: { born } }, errors })
  const { body } = await catchError(api.pet({ body: { id: '1' } }))
  expect(body).toStrictEqual({ data: { pet: { born } }, errors })
})

import { expect, test } from 'vitest'
import { makeProject } from '../support/folders.ts'
import { generateIn } from '../support/generate.ts'
import { specWith } from '../support/project.ts'
import { startServer } from '../support/server.ts'

const server = await startServer((_, response) =>
  response
    .writeHead(409, { 'content-type': 'application/json', 'set-cookie': 'session=secret' })
    .end('{ "message": "Taken" }'),
)
const root = makeProject({ 'openapi.json': specWith('getA', 'getB') })
const generateApi = (name: string) => generateIn(root, { name, baseUrl: server.url, hooks: false })
const shop = await generateApi('shop')
const { getA, getB } = await shop.load()
const { ApiError } = await shop.load('client.js')
const other = await (await generateApi('other')).load()

const roundTrip = (value: unknown) => JSON.parse(JSON.stringify(value))

test('JSON keeps what the error says, and no response header', async () => {
  const { error } = await getA.safe()
  expect(roundTrip(error)).toMatchObject({
    name: 'ApiError',
    message: 'getA failed: 409 Taken',
    kind: 'http',
    operation: 'getA',
    status: 409,
    body: { message: 'Taken' },
  })
  expect(JSON.stringify(error)).not.toContain('secret')
})

test('only its own operation of its own API recognizes the JSON, however often it is stored', async () => {
  const json = roundTrip((await getA.safe()).error)
  const revived = Object.assign(new ApiError('http', 'getA', ''), json)
  for (const error of [json, roundTrip(json), revived, roundTrip(revived)]) {
    expect([getA, getB, other.getA].map(({ isError }) => isError(error))).toEqual([
      true,
      false,
      false,
    ])
  }
  expect(json).not.toBeInstanceOf(ApiError)
})

test('an error that the app made is recognized too, even if it is renamed', () => {
  const error = new ApiError('network', 'getA', 'offline')
  expect(getA.isError(roundTrip(error))).toBe(true)
  expect(getA.isError(Object.assign(error, { name: 'OfflineError' }))).toBe(true)
})

test.each([null, undefined, 'getA', 0, { operation: 'getA' }, { name: 'ApiError' }, new Error()])(
  '%j is not an error of the operation',
  (value) => expect(getA.isError(value)).toBe(false),
)

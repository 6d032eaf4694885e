import assert from 'node:assert/strict'
import { test } from 'node:test'
import { addToy, Size, type Toy, type ToyInput, toy, toyAddedStream } from 'virtual:toys'
import { client } from 'virtual:toys/client'
import { collectItems } from '../support/async.ts'
import { baseUrl } from '../support/backend.ts'
import { assertType } from '../support/types.ts'

const ball: Toy = { id: '1', name: 'Ball', size: Size.SMALL }
client.configure({ baseUrl: `${baseUrl}/graphql` })

test("a query gives its field's value", async () => {
  assert.deepEqual(await toy({ body: { id: '1' } }), ball)
})

test('a mutation gives what `select` names', async () => {
  const input: ToyInput = { name: 'Rope' }
  const added = await addToy({ body: { input } })
  assertType<typeof added, { id: string; title: string }>(true)
  assert.deepEqual(added, { id: '2', title: 'Rope' })
})

test('a subscription streams', async () => {
  assert.deepEqual(await collectItems(toyAddedStream()), [ball])
})

test('a response with errors is an error with partial data', async () => {
  const { error } = await toy.safe({ body: { id: '9' } })
  assert.ok(error?.status === 200)
  assert.deepEqual(
    [error.kind, error.body.errors[0]?.message, error.body.data?.toy],
    ['http', 'No such toy', null],
  )
})

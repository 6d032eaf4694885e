import { readLogsStream, readMe } from 'virtual:api'
import { expect, test } from 'vitest'
import { collect } from '../support/pages.ts'
import { answer, signIn } from './client/app.ts'

test('signing in makes later calls work', async () => {
  expect((await readMe.safe()).error?.status).toBe(401)
  await signIn('user', 'p&ss +é')
  expect((await readMe()).id).toBe(1)
})

test('a StreamingResponse is a stream of events or of JSON Lines', async () => {
  expect(await answer('to be 42')).toBe('to be 42')
  expect((await collect(readLogsStream())).map(({ text }) => text)).toEqual(['a', 'b'])
})

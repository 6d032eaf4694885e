import * as api from 'virtual:api'
import { expect, expectTypeOf, test } from 'vitest'
import { collect } from '../support/pages.ts'
import { signUp } from './account.ts'
import { signIn, watchTitles } from './client/blog.ts'

const TITLES = ['a', 'b', 'c', 'd', 'e']

const { username, password } = await signUp()
await signIn(username, password)
for (const title of TITLES) await api.postsCreate({ body: { title, tags: ['live'] } })

test('signs in', async () => {
  expect(await api.authGetProfile()).toMatchObject({ username })
})

test('reads an @Sse route to its end', async () => {
  const events = await collect(api.appCountDownStream({ path: { from: 3 } }))
  expect(events).toEqual([{ left: 3 }, { left: 2 }, 'Liftoff'])
})

test("fails with the message of an @Sse route's error", async () => {
  await expect(collect(api.appCountDownStream({ path: { from: 20 } }))).rejects.toThrow(
    'the server sent an error: Too long a count',
  )
})

test('types the events of an @Sse route by its @ApiOkResponse', async () => {
  const posts = await collect(api.postsWatchStream({ query: { tag: 'live' } }))
  expectTypeOf(posts).toEqualTypeOf<api.BlogPost[]>()
  expect(posts).toMatchObject([{ title: 'a' }, { title: 'b' }])
})

test('resumes after the last event when the server closes the stream', async () => {
  const titles: string[] = []
  for await (const title of watchTitles('live')) {
    if (titles.push(title) === TITLES.length) break
  }
  expect(titles).toEqual(TITLES)
})

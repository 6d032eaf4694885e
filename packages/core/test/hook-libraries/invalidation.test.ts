import { describe, expect, test } from 'vitest'
import { HOOK_LIBRARY_NAMES } from '../../src/config/hook-libraries.ts'
import { createBlog, createBlogSpec, createGate } from '../invalidation/blog.ts'
import { compile } from '../support/compile.ts'
import { createDriver, until } from './drivers.ts'

const TYPES = `import * as api from 'virtual:api'
api.useUpdateTag({ optimistic: true })
api.useDeletePost({ optimistic: Math.random() > 0.5, raw: true })
// @ts-expect-error a new post has no copies yet
api.useCreatePost({ optimistic: true })
// @ts-expect-error the input does not say which user this is
api.useUpdateProfile({ optimistic: true })
// @ts-expect-error the spec does not say what an action changes
api.useLikePost({ optimistic: true })
`

describe.each(HOOK_LIBRARY_NAMES)('%s', async (hooks) => {
  const { api, root, server, start } = await createDriver(hooks, createBlogSpec(true))
  const send = hooks === 'swr' ? 'trigger' : 'mutateAsync'
  const rename = (id: number, name: string) => ({ path: { id }, body: { name } })

  /** Shows plain, raw and infinite queries. The last has two pages, and tag 7 is on both. */
  async function open(options: object = {}) {
    const { mount } = start()
    const blog = createBlog()
    server.handler = blog.handler
    const { read } = await mount(() => ({
      post: api.useGetPost({ path: { id: 1 } }),
      other: api.useGetPost({ path: { id: 2 } }),
      raw: api.useGetHome({}, { raw: true }),
      list: api.useListPostsInfinite(),
      updateTag: api.useUpdateTag(options),
      deleteTag: api.useDeleteTag(options),
      updateProfile: api.useUpdateProfile(),
    }))
    const count = (text: string) =>
      JSON.stringify(['post', 'raw', 'list'].map((name) => read()[name].data)).split(text).length -
      1
    await until(() => expect([count('tag 7'), !!read().other.data]).toEqual([3, true]))
    await (hooks === 'swr' ? read().list.setSize(2) : read().list.fetchNextPage())
    await until(() => expect(count('tag 7')).toBe(4))
    blog.calls.length = 0
    return { blog, read, count }
  }

  test('a rename reaches plain, raw and infinite queries, each with one request', async () => {
    const { blog, read, count } = await open()
    await read().updateTag[send](rename(7, 'renamed'))
    await until(() => expect(count('renamed')).toBe(4))
    expect(blog.calls.toSorted()).toEqual([
      'GET /home',
      'GET /posts/1',
      'GET /posts?page=1',
      'GET /posts?page=2',
      'PATCH /tags/7',
    ])
  })

  test('the entities of a response are followed', async () => {
    const { read, count } = await open()
    await read().updateProfile[send]({ body: { name: 'renamed' } })
    await until(() => expect(count('renamed')).toBe(4))
  })

  test('`optimistic: true` shows at once, and a failure takes back only its own edit', async () => {
    const { blog, read, count } = await open({ optimistic: true })
    const [update, removal] = [createGate(), createGate()]
    blog.before = async (call) =>
      ({ PATCH: update, DELETE: removal })[call.split(' ')[0] as 'PATCH']?.opened
    const updated = read().updateTag[send](rename(7, 'renamed'))
    await until(() => expect(count('renamed')).toBe(4))
    const removed = read().deleteTag[send]({ path: { id: 7 } })
    await until(() => expect([count('renamed'), count('tag 7')]).toEqual([0, 0]))
    removal.open(500)
    await expect(removed).rejects.toMatchObject({ status: 500 })
    await until(() => expect(count('renamed')).toBe(4))
    expect(blog.calls).toHaveLength(2)
    update.open()
    await updated
    await until(() => expect(blog.calls).toHaveLength(6))
    expect(count('renamed')).toBe(4)
  })

  test('the types take `optimistic: true` only where the entity can be told', async () => {
    // Vue Query's own declarations do not compile with these settings.
    expect(await compile(root, { 'app.ts': TYPES })).not.toMatch(/^(app\.ts|generated)/m)
  })
})

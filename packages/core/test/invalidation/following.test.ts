import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createGate } from './blog.ts'
import { eventually } from './held-responses.ts'
import { rename, retitle, serveBlog, URLS } from './screen.ts'
import { byId } from './shelter.ts'

const { api, getOptions, open } = await serveBlog()

describe.each([
  ['named', true],
  ['inline', false],
])('with %s schemas', async (_, hasNamedSchemas) => {
  const { open } = await serveBlog({}, hasNamedSchemas)

  test.each<[string, string, object, string[]]>([
    ['a rename with no response', 'updateTag', rename(7, 'new'), ['/home', '/posts', '/posts/1']],
    ['a delete', 'deleteTag', byId(2), ['/posts', '/posts/2']],
    ['a shorter copy', 'updateUser', rename(1, 'Ann'), ['/home', '/posts', '/posts/2']],
    ['the same item at another path', 'updateProfile', { body: { name: 'Bo' } }, ['/users/2']],
    ['an action with no response', 'likePost', byId(1), ['/home', '/posts', '/posts/1']],
  ])('%s reaches every copy', async (_, name, input, expected) => {
    const { send, settle, listOutdated } = await open()
    await send(name, input)
    const fetched = await settle()
    expect(listOutdated()).toEqual([])
    expect(fetched).toEqual(expect.arrayContaining(expected))
    expect(fetched).toEqual([...new Set(fetched)])
  })

  test.each<[string, object]>([
    ['updateTag', rename(7, 'new')],
    ['deleteTag', byId(7)],
  ])('%s reaches an embedded copy when no other query is cached', async (name, input) => {
    const { send, settle } = await open(['/posts/1', '/posts/2'], [])
    await send(name, input)
    expect(await settle()).toEqual(['/posts/1'])
  })

  test('no series of mutations leaves a query outdated, or fetches one that is off screen', async () => {
    const id = fc.integer({ min: 1, max: 2 })
    const text = fc.constantFrom('a', 'b')
    const mutation = fc.oneof(
      fc.tuple(
        fc.constantFrom('updateTag', 'updateUser'),
        fc.tuple(id, text).map((args) => rename(...args)),
      ),
      fc.tuple(
        fc.constant('updatePost'),
        fc.tuple(id, text).map((args) => retitle(...args)),
      ),
      fc.tuple(fc.constantFrom('likePost', 'deleteTag'), id.map(byId)),
      fc.tuple(fc.constant('updateProfile'), fc.record({ body: fc.record({ name: text }) })),
    )
    const series = fc.array(mutation, { minLength: 1, maxLength: 4 })
    const property = fc.asyncProperty(fc.subarray(URLS), series, async (onScreen, mutations) => {
      const { send, settle, listOutdated } = await open(onScreen)
      for (const [name, input] of mutations) {
        await send(name, input)
        const fetched = await settle()
        expect(fetched).toEqual(onScreen.filter((url) => fetched.includes(url)).sort())
        expect(listOutdated()).toEqual([])
      }
    })
    await fc.assert(property, { seed: 15, numRuns: 30 })
  })
})

test('a query that holds no outdated copy is left alone', async () => {
  const { send, settle } = await open(['/posts/2', '/home', '/posts/1'], [])
  await send('updatePost', retitle(1, 'New'))
  expect(await settle()).not.toContain('/posts/1')
  await send('updateTag', rename(7, 'new'))
  expect(await settle()).toEqual(['/home', '/posts/1'])
})

test('a change that only a refetch reveals is followed too', async () => {
  const { blog, send, settle, listOutdated } = await open()
  blog.addToPost = () => ({ isOld: true })
  await send('createPost', { body: { title: 'New' } })
  expect(await settle()).toEqual(expect.arrayContaining(['/home', '/posts/1', '/posts/2']))
  expect(listOutdated()).toEqual([])
})

test('a field that changes on every read starts no loop', async () => {
  const { blog, send, settle } = await open()
  let reads = 0
  blog.addToPost = () => ({ views: reads++ })
  for (const id of [1, 2]) {
    await send('likePost', byId(id))
    const fetched = await settle()
    expect(fetched).toEqual([...new Set(fetched)])
  }
  expect(await settle()).toEqual([])
})

test('a response that was in flight during the mutation is checked when it arrives', async () => {
  const { blog, show, send, settle, listOutdated } = await open([], [])
  const { open: respond, opened } = createGate()
  blog.after = async (call) => call.startsWith('GET') && opened
  for (const url of ['/posts/1', '/users/1']) show(getOptions(url))
  await eventually(() => expect(blog.calls).toHaveLength(2))
  await send('updateProfile', { body: { name: 'Bo' } })
  respond()
  expect(await settle()).toEqual(['/posts/1', '/posts/1', '/users/1'])
  expect(listOutdated()).toEqual([])
})

test('the queries of another API and of another scope are never touched', async () => {
  const { blog, client, send, settle } = await open([], [])
  const [, ...key] = api.getPost.key(byId(1))
  const keys = [
    ['other', ...key],
    ['api', ...key, 'scope', 'west'],
    ['api', ...key],
  ]
  for (const each of keys) client.setQueryData(each, blog.read('/posts/1'))
  await send('updateTag', rename(7, 'new'), { invalidates: [api.getPost] })
  await settle()
  expect(keys.map((each) => client.getQueryState(each)?.isInvalidated)).toEqual([
    false,
    false,
    true,
  ])
})

test('cached data with a cycle breaks nothing', async () => {
  const { client, send, settle, listOutdated } = await open()
  const cycle: Record<string, unknown> = { id: 7, name: 'tag 7' }
  cycle.tags = [cycle]
  client.setQueryData(api.getPost.key(byId(9)), cycle)
  await send('updateTag', rename(7, 'new'))
  await settle()
  expect(listOutdated()).toEqual([])
})

test.each([false, { only: [] }])('`invalidates: %j` follows nothing', async (invalidates) => {
  const { send, settle } = await open()
  await send('updateUser', rename(1, 'Ann'), { invalidates })
  expect(await settle()).toEqual([])
})

describe('a burst', () => {
  const countLists = (fetched: string[]) => fetched.filter((url) => url === '/posts').length
  const names = [...'abcdefgh']

  /** Stops the clock of the longest wait, so that a slow machine does not change the counts. */
  async function withoutTimeLimit(run: () => Promise<unknown>) {
    const original = globalThis.setTimeout
    const spy = vi
      .spyOn(globalThis, 'setTimeout')
      .mockImplementation((callback, ms, ...args) =>
        original(callback, ms === 200 ? 60_000 : ms, ...args),
      )
    await run().finally(() => spy.mockRestore())
  }

  test('of parallel mutations refetches each query once', async () => {
    const { send, settle, listOutdated } = await open()
    await withoutTimeLimit(() =>
      Promise.all(names.map((name) => send('updateTag', rename(7, name)))),
    )
    const fetched = await settle()
    expect([countLists(fetched), listOutdated()]).toEqual([1, []])
    expect(fetched).toEqual([...new Set(fetched)])
  })

  test('of awaited mutations refetches after the first and after the last', async () => {
    const { send, settle, listOutdated } = await open()
    await withoutTimeLimit(async () => {
      for (const name of names) await send('updateTag', rename(7, name))
    })
    expect([countLists(await settle()), listOutdated()]).toEqual([2, []])
  })

  test('does not wait for a slow mutation to end', async () => {
    const { blog, send } = await open()
    const { open: respond, opened } = createGate()
    blog.before = async (call) => call.includes('like') && opened
    const slow = send('likePost', byId(2))
    await send('updateTag', rename(7, 'new'))
    await eventually(() => expect(blog.calls).toContain('GET /tags'))
    respond()
    await slow
  })
})

describe('the options', () => {
  const costly = { operations: { getHome: { autoInvalidate: false } } }

  test.each<[object, string[]]>([
    [{ invalidation: 'paths' }, ['/tags']],
    [{ invalidation: 'all' }, URLS.toSorted()],
    [{ invalidation: false }, []],
    [costly, ['/posts', '/posts/1', '/tags']],
    [{ ...costly, invalidation: 'all' }, URLS.filter((url) => url !== '/home').sort()],
    [{ operations: { listTags: { autoInvalidate: false } }, invalidation: 'paths' }, []],
    [
      { operations: { updateTag: { invalidates: { only: ['getHome'] } }, ...costly.operations } },
      ['/home'],
    ],
    [{ operations: { updateTag: { invalidates: false } }, invalidation: 'all' }, []],
  ])('%j', async (options, expected) => {
    const { send, settle } = await (await serveBlog(options)).open()
    await send('updateTag', rename(7, 'new'))
    expect(await settle()).toEqual(expected)
  })

  test('`logInvalidation` explains each mutation in one line, except in production', async () => {
    const logged = vi.spyOn(console, 'info').mockImplementation(() => {})
    const { open } = await serveBlog({ logInvalidation: true })
    const { send, settle } = await open(['/tags', '/posts/1', '/users/2'], [])
    logged.mockClear()
    await send('updateTag', rename(7, 'new'))
    await settle()
    await send('updateUser', rename(2, 'Bo'), { invalidates: [api.listTags] })
    await settle()
    await send('updateUser', rename(2, 'Bo'), { invalidates: false })
    vi.stubEnv('NODE_ENV', 'production')
    await send('updateTag', rename(7, 'newer'))
    await settle()
    vi.unstubAllEnvs()
    expect(logged.mock.calls.flat()).toEqual([
      '[openapi-hooks] updateTag: invalidated listTags() [above it in the path], getPost(id: 1) [holds { id: 7, name: "tag 7" }]',
      '[openapi-hooks] updateUser: wrote getUser(id: 2); invalidated listTags() [named by `invalidates`], getPost(id: 1) [holds { id: 2, name: "user 2" }]',
      '[openapi-hooks] updateUser: nothing was invalidated',
    ])
    logged.mockRestore()
  })
})

// `optimistic: true`, and optimistic edits that are restored from storage.
import { dehydrate, hydrate, onlineManager, QueryClient } from '@tanstack/react-query'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { buildIr } from '../support/ir.ts'
import { arrayOf, INTEGER, jsonOf, objectOf, STRING, serve } from '../support/wire.ts'
import { createGate } from './blog.ts'
import { eventually } from './held-responses.ts'
import { rename, retitle, serveBlog, URLS } from './screen.ts'
import { byId, createSpec, PET, PETS, ref } from './shelter.ts'

const { api, load, getOptions, open } = await serveBlog()

type Screen = Awaited<ReturnType<typeof open>>

const readAll = ({ getState }: Screen) => JSON.stringify(URLS.map((url) => getState(url)?.data))

/** Starts an optimistic mutation. The returned function lets it succeed, or fail with a status. */
async function start({ blog, send }: Screen, name: string, input: object) {
  const { open: respond, opened } = createGate()
  const count = blog.calls.length
  blog.before = async (call) => (call.startsWith('GET') ? undefined : opened)
  const ended = send(name, input, { optimistic: true }).catch(() => {})
  await eventually(() => expect(blog.calls.length).toBeGreaterThan(count))
  return (status?: number) => {
    respond(status)
    return ended
  }
}

describe.each([
  ['named', true],
  ['inline', false],
])('with %s schemas', async (_, hasNamedSchemas) => {
  const { open } = await serveBlog({}, hasNamedSchemas)

  test('an update shows in every copy, and in no other entity with that id', async () => {
    const screen = await open()
    const before = readAll(screen)
    const end = await start(screen, 'updateTag', rename(2, 'new'))
    expect(readAll(screen)).toBe(before.replaceAll('tag 2', 'new'))
    await end(500)
    expect(readAll(screen)).toBe(before)
    expect(await screen.settle()).toEqual([])
  })

  test('a field that has another type in the response is not shown', async () => {
    const screen = await open()
    const before = readAll(screen)
    const end = await start(screen, 'updatePost', { ...byId(1), body: { title: 'New', tags: [2] } })
    expect(readAll(screen)).toBe(before.replaceAll('post 1', 'New'))
    await end(500)
  })

  test('a deleted entity leaves every list, which is then refetched', async () => {
    const screen = await open()
    const before = readAll(screen)
    const end = await start(screen, 'deleteTag', byId(7))
    expect(readAll(screen)).toBe(before.replace(/,?{"id":7,"name":"tag 7"}/g, ''))
    await end()
    expect(await screen.settle()).toEqual(['/home', '/posts', '/posts/1', '/tags'])
  })
})

test('a field that the entity does not have is not shown', async () => {
  const screen = await open()
  const before = readAll(screen)
  const end = await start(screen, 'updateUser', { ...byId(2), body: { name: 'Bo', password: 'x' } })
  expect(readAll(screen)).toBe(before.replaceAll('user 2', 'Bo'))
  await end(500)
})

test('a delete leaves the item itself, and an object that holds it', async () => {
  const screen = await open()
  const end = await start(screen, 'deletePost', byId(1))
  expect(['/posts', '/posts/1', '/home'].map((url) => screen.getState(url)?.data)).toMatchObject([
    { items: [{ id: 2 }] },
    { id: 1 },
    { pinned: { id: 1 } },
  ])
  await end(500)
})

test('a failure takes back only its own edit', async () => {
  const screen = await open()
  const before = readAll(screen)
  const endTag = await start(screen, 'updateTag', rename(7, 'first'))
  const endSameTag = await start(screen, 'updateTag', rename(7, 'second'))
  const endPost = await start(screen, 'updatePost', retitle(1, 'New'))
  await endTag(500)
  expect(readAll(screen)).toBe(before.replaceAll('tag 7', 'second').replaceAll('post 1', 'New'))
  await endSameTag(500)
  expect(readAll(screen)).toBe(before.replaceAll('post 1', 'New'))
  await endPost()
  await screen.settle()
  expect(screen.listOutdated()).toEqual([])
})

test('a number is edited only under the same parent', async () => {
  const issue = () => objectOf({ number: INTEGER, title: STRING })
  const { api, server } = await serve(
    createSpec({
      'GET /repos/{repo}/issues': ['listIssues', arrayOf(issue())],
      'GET /repos/{repo}/issues/{number}': ['getIssue', issue()],
      'GET /issues': ['searchIssues', arrayOf(issue())],
      'DELETE /repos/{repo}/issues/{number}': ['deleteIssue'],
    }),
  )
  const client = new QueryClient()
  const keys = [
    ...[1, 2].map((repo) => api.listIssues.key({ path: { repo } })),
    api.searchIssues.key(),
  ]
  for (const key of keys) client.setQueryData(key, [{ number: 7 }])
  server.handler = () => {}
  client
    .getMutationCache()
    .build(client, api.deleteIssueOptions({ optimistic: true }))
    .execute({ path: { repo: 1, number: 7 } })
    .catch(() => {})
  await eventually(() =>
    expect(keys.map((key) => client.getQueryData<[]>(key)?.length)).toEqual([0, 1, 1]),
  )
})

const buildBody = (schema: object) => ({ requestBody: jsonOf(schema) })
const NAME = buildBody(objectOf({ name: STRING }))

test.each<[string, Parameters<typeof createSpec>[0], object | undefined]>([
  [
    'an id in the body',
    { 'PUT /pets': ['change', PET, buildBody(PET)] },
    { source: ['body', 'id'], edit: { fields: ['name'] } },
  ],
  [
    'an envelope around the body',
    {
      'PUT /pets/{petId}': [
        'change',
        objectOf({ pet: PET }),
        buildBody(objectOf({ pet: objectOf({ name: STRING }) })),
      ],
    },
    { source: ['path', 'petId'], edit: { source: ['body', 'pet'], fields: ['name'] } },
  ],
  [
    'a link leaves only its own list',
    {
      'GET /pets': ['pets', PETS],
      'GET /pets/{id}': ['pet', PET],
      'GET /me/favorites': ['favorites', PETS],
      'DELETE /me/favorites/{petId}': ['change'],
    },
    { queries: ['favorites'], properties: [], edit: { kind: 'remove' } },
  ],
  [
    'a property that also holds a look-alike is not edited',
    {
      'GET /a': ['a', objectOf({ id: INTEGER, best: PET })],
      'GET /b': ['b', objectOf({ id: INTEGER, best: ref('Photo') })],
      'PUT /pets/{id}': ['change', PET, NAME],
    },
    { properties: [], similar: ['best'] },
  ],
  [
    'a field tells another entity in the same property apart',
    {
      'GET /a': ['a', objectOf({ id: INTEGER, best: PET })],
      'GET /b': ['b', objectOf({ id: INTEGER, best: objectOf({ id: INTEGER, url: STRING }) })],
      'PUT /pets/{id}': ['change', PET, NAME],
    },
    { properties: ['best'], foreignFields: ['url'] },
  ],
  [
    'a link to an entity that has only a collection',
    {
      'GET /pets': ['pets', PETS],
      'GET /rooms/{id}': ['room', objectOf({ id: INTEGER, pets: PETS })],
      'DELETE /rooms/{id}/pets/{petId}': ['change'],
    },
    { queries: [], properties: ['pets'], isLocal: true },
  ],
  [
    'an item that is read only as part of its parent',
    {
      'GET /cart': ['cart', objectOf({ data: objectOf({ items: PETS }) })],
      'PATCH /cart/items/{itemId}': ['change', undefined, NAME],
    },
    { queries: ['cart'], edit: { fields: ['name'] } },
  ],
  ['a create', { 'POST /pets': ['change', PET, NAME] }, undefined],
  ['a path without an id', { 'PATCH /me': ['change', PET, NAME] }, undefined],
  ['the id of another entity', { 'PUT /cart/pets/{productId}': ['change', PET, NAME] }, undefined],
  [
    'an action',
    { 'GET /pets/{id}': ['pet', PET], 'POST /pets/{id}/copy': ['change', PET, NAME] },
    undefined,
  ],
  [
    'a JSON Patch',
    { 'PATCH /pets/{id}': ['change', PET, buildBody(arrayOf(objectOf({ op: STRING })))] },
    undefined,
  ],
])('the entity of %s', async (_, routes, expected) => {
  const { operations } = (await buildIr(createSpec(routes))).api
  const { entity } = operations.find(({ name }) => name === 'change') ?? {}
  if (expected) expect(entity).toMatchObject(expected)
  else expect(entity?.edit).toBeUndefined()
})

test.each(['a function', 'true'])(
  'a restored edit by %s is shown once, and taken back',
  async (kind) => {
    const { optimistic } = await load('client.js')
    const addMark = () =>
      optimistic(getOptions('/users/1'), (user: { name: string }) => ({
        ...user,
        name: `${user.name}+`,
      }))
    const options = { optimistic: kind === 'true' || addMark }
    const { blog, client, send } = await open([], ['/users/1'])
    onlineManager.setOnline(false)
    onTestFinished(() => onlineManager.setOnline(true))
    send('updateUser', rename(1, 'user 1+'), options).catch(() => {})
    await eventually(() => expect(dehydrate(client).mutations).toHaveLength(1))

    const restored = new QueryClient()
    restored.setMutationDefaults(api.updateUser.key(), api.updateUserOptions(options))
    hydrate(restored, JSON.parse(JSON.stringify(dehydrate(client))))
    const getState = () => restored.getQueryState<{ name: string }>(getOptions('/users/1').queryKey)
    let shown: string | undefined
    blog.before = async () => {
      shown = getState()?.data?.name
      return 400
    }
    onlineManager.setOnline(true)
    await restored.resumePausedMutations()
    expect([shown, getState()?.isInvalidated]).toEqual(['user 1+', true])
  },
)

test("options that are also the mutation's defaults still call the app's callbacks, once", async () => {
  const { blog, client, send } = await open([], ['/users/1'])
  const onError = vi.fn()
  client.setDefaultOptions({ mutations: { onError } })
  client.setMutationDefaults(api.updateUser.key(), api.updateUserOptions({ optimistic: true }))
  blog.before = async () => 400
  await expect(send('updateUser', rename(1, 'Bo'), { optimistic: true })).rejects.toMatchObject({
    status: 400,
  })
  expect(onError).toHaveBeenCalledTimes(1)
})

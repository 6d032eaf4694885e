import * as api from 'virtual:checked'
import { createClient } from 'virtual:checked/client'
import { describe, expect, expectTypeOf, inject, test } from 'vitest'
import { signUp } from './account.ts'

const { user, username } = await signUp()

describe('auth', () => {
  test('sends the bearer token', async () => {
    expect(await api.authGetProfile()).toEqual({ id: user.id, username, bio: null })
  })

  test('fails without a token', async () => {
    const apiClient = createClient({ baseUrl: inject('origin') })
    await expect(api.authGetProfile({}, { apiClient })).rejects.toMatchObject({
      status: 401,
      message: 'authGetProfile failed: 401 Unauthorized',
    })
  })

  test('says why a sign-in failed', async () => {
    const call = api.authSignIn({ body: { username, password: 'wrong' } })
    await expect(call).rejects.toThrow('401 Wrong username or password')
  })
})

describe('with the CLI plugin', () => {
  test('creates, reads, updates and deletes', async () => {
    const body = { title: 'Crème brûlée', tags: ['food'], metadata: { serves: [2, 4] } }
    const post = await api.postsCreate({ body })
    expect(post).toMatchObject({ ...body, status: 'draft', author: user, publishedAt: null })
    expectTypeOf(post.status).toEqualTypeOf<'draft' | 'published'>()
    expectTypeOf(post.createdAt).toBeString()

    const path = { id: `${post.id}` }
    await api.postsUpdate({ path, body: { content: 'Whisk.' } })
    expect(await api.postsFindOne({ path })).toEqual({ ...post, content: 'Whisk.' })

    const removed = await api.postsRemove({ path })
    expectTypeOf(removed).toBeNull()
    expect(removed).toBeNull()
    await expect(api.postsFindOne({ path })).rejects.toMatchObject({ status: 404 })
  })

  test('leaves out an undefined field, and sends a null one', async () => {
    const update = (bio: string | null | undefined) =>
      api.usersUpdate({ path: { id: user.id }, body: { bio } })
    await update('Cook')
    expect((await update(undefined)).bio).toBe('Cook')
    expect((await update(null)).bio).toBeNull()
  })

  test('runs a bulk action, whose 201 has no body', async () => {
    const { id } = await api.postsCreate({ body: { title: 'Soon' } })
    const before = await api.postsGetStats()
    expect(await api.postsPublishMany({ body: { ids: [id] } })).toBeNull()
    expect((await api.postsGetStats()).published).toBe(before.published + 1)
  })
})

describe('without the CLI plugin', () => {
  test('takes any fields in a DTO, and returns what is undescribed as unknown', async () => {
    const note = await api.notesCreate({ body: { text: 'Buy eggs' } })
    expectTypeOf(note).toBeUnknown()
    expect(note).toEqual({ id: expect.any(Number), text: 'Buy eggs', color: null })

    const path = { id: `${(note as api.Note).id}` }
    await api.notesReplace({ path, body: { text: 'Buy milk' } })
    expect(await api.notesFindOne({ path })).toMatchObject({ text: 'Buy milk' })
    expect(await api.notesRemove({ path })).toBe(`This action removes a #${path.id} note`)
    expect(await api.notesFindOne({ path })).toBeNull()
  })

  test('reports a nullable string that is described as an object', async ({ onTestFinished }) => {
    const note = await api.notesCreate({ body: { text: 'Paint', color: 'red' } })
    onTestFinished(async () => {
      await api.notesRemove({ path: { id: `${(note as api.Note).id}` } })
    })
    await expect(api.notesFindRecent()).rejects.toMatchObject({ kind: 'validation' })

    const messages: string[] = []
    const apiClient = createClient({
      baseUrl: inject('origin'),
      onInvalidResponse: ({ message }) => messages.push(message),
    })
    expect(await api.notesFindRecent({}, { apiClient })).toContainEqual(note)
    expect(messages).toEqual([expect.stringContaining('color')])
  })
})

describe('a primitive, which is described as JSON and sent as text/html', () => {
  test('is the text for a string', async () => {
    expect(await api.appGetHello()).toBe('Hello World!')
  })

  test('is the text for a string that looks like a number', async () => {
    expect(await api.appGetVersion()).toBe('1.10')
  })

  test('is parsed for a number or a boolean', async () => {
    expect(await api.postsCount({ query: { tag: 'unused' } })).toBe(0)
    expect(await api.appIsHealthy()).toBe(true)
  })
})

describe('errors', () => {
  test('types the body of a declared status', async () => {
    const { error } = await api.postsFindOne.safe({ path: { id: '0' } })
    if (error?.status !== 404) return expect.unreachable()
    expectTypeOf(error.body).toEqualTypeOf<api.ErrorDto>()
    expect(error.body).toEqual({
      statusCode: 404,
      error: 'Not Found',
      message: 'Post #0 not found',
    })
    expect(error.message).toBe('postsFindOne failed: 404 Post #0 not found')
  })

  test("has the ValidationPipe's messages", async () => {
    const { error } = await api.postsCreate.safe({ body: { title: '' } })
    if (error?.status !== 400) return expect.unreachable()
    expectTypeOf(error.body.message).toEqualTypeOf<string[]>()
    expect(error.body.message).toEqual(['title should not be empty'])
    expect(error.message).toBe('postsCreate failed: 400 title should not be empty')
  })
})

import * as api from 'virtual:checked'
import { createClient } from 'virtual:checked/client'
import { AuthorSchema } from 'virtual:checked/zod'
import { describe, expect, expectTypeOf, inject, test } from 'vitest'
import { signUp } from './account.ts'

const baseUrl = inject('origin')
const credentials = await signUp()
const author = await api.authorsCreate({
  body: { name: 'Anon', email: 'anon@example.com', website: 'https://example.com', slug: 'anon' },
})
const createBook = (title: string) => api.booksCreate({ body: { title, author_id: author.id } })

describe('auth', () => {
  test('sends the token, and gets no write-only field back', async () => {
    const { username } = credentials
    const me = await api.usersMeRetrieve()
    expectTypeOf(me).not.toHaveProperty('password')
    expect(me).toEqual({ id: expect.any(Number), username, email: '', last_login: null })
  })

  test('sends basic credentials in UTF-8', async () => {
    const apiClient = createClient({ baseUrl, auth: { basicAuth: credentials } })
    expect((await api.usersMeRetrieve({}, { apiClient })).username).toBe(credentials.username)
  })

  test('reads without credentials, but cannot write', async () => {
    const apiClient = createClient({ baseUrl })
    const path = { id: author.id }
    expect(await api.authorsRetrieve({ path }, { apiClient })).toEqual(author)
    await expect(api.authorsDestroy({ path }, { apiClient })).rejects.toMatchObject({
      status: 401,
      message: 'authorsDestroy failed: 401 Authentication credentials were not provided.',
    })
  })
})

describe('a ModelViewSet', () => {
  test('creates, reads, replaces, updates and deletes', async () => {
    const fields = { title: 'Été', price: '9.50', details: { editions: [1, 2] } }
    const book = await api.booksCreate({ body: { ...fields, author_id: author.id } })
    expect(book).toMatchObject({ ...fields, author, genre: '', cover: null, review_count: 0 })
    expectTypeOf(book.genre).toEqualTypeOf<'novel' | 'poetry' | '' | undefined>()

    const path = { id: book.id }
    await api.booksUpdate({ path, body: { title: 'Hiver', author_id: author.id, genre: 'poetry' } })
    await api.booksPartialUpdate({ path, body: { price: null, genre: undefined } })
    const changes = { title: 'Hiver', genre: 'poetry', price: null }
    expect(await api.booksRetrieve({ path })).toEqual({ ...book, ...changes })

    const removed = await api.booksDestroy({ path })
    expectTypeOf(removed).toBeNull()
    expect(removed).toBeNull()
    await expect(api.booksRetrieve({ path })).rejects.toMatchObject({ status: 404 })
  })

  test('takes a UUID as its key, and numbers as choices', async () => {
    const book = await createBook('Reviewed')
    const { id } = await api.reviewsCreate({ body: { book: book.id, stars: 4 } })
    const review = await api.reviewsPartialUpdate({ path: { id }, body: { stars: 5 } })
    expectTypeOf(review.stars).toEqualTypeOf<1 | 2 | 3 | 4 | 5>()
    expect(review).toMatchObject({ id, stars: 5, owner: credentials.username })
  })

  test('runs a bulk action', async () => {
    const ids = [(await createBook('One')).id, (await createBook('Two')).id]
    const before = await api.booksStatsRetrieve()
    expect(await api.booksSellOutCreate({ body: { ids } })).toBeNull()
    expect(await api.booksStatsRetrieve()).toEqual({ ...before, in_stock: before.in_stock - 2 })
  })
})

describe('habits', () => {
  test("accepts '' in a blank email, URL or slug, though the exported schema does not", async () => {
    const blank = await api.authorsCreate({ body: { name: 'Blank' } })
    expect(blank).toMatchObject({ email: '', website: '', slug: '', born: null })
    const issues = AuthorSchema.safeParse(blank).error?.issues
    expect(issues?.map(({ path }) => path.join())).toEqual(['email', 'website', 'slug'])
  })

  test('reports the null of an empty FileField, and still returns the data', async () => {
    await expect(api.tagsCreate({ body: { name: 'plain' } })).rejects.toMatchObject({
      kind: 'validation',
    })
    const messages: string[] = []
    const apiClient = createClient({
      baseUrl,
      onInvalidResponse: ({ message }) => messages.push(message),
    })
    const tag = await api.tagsRetrieve({ path: { name: 'plain' } }, { apiClient })
    expect(tag).toEqual({ name: 'plain', icon: null })
    expect(messages).toEqual([expect.stringContaining('icon')])
  })

  test('returns the JSON of an @api_view, which is described as having no body', async () => {
    const data = await api.helloRetrieve()
    expectTypeOf(data).toBeUnknown()
    expect(data).toEqual({ message: 'Hello, world!' })
  })

  test('returns a page that is described as HTML', async () => {
    const { id } = await createBook('Été')
    const html = await api.booksPageRetrieve({ path: { id } })
    expect(html).toBe('<!DOCTYPE html><html><h1>Été</h1></html>')
  })
})

describe('errors', () => {
  test('types the body of a declared status', async () => {
    const { error } = await api.booksRetrieve.safe({ path: { id: 0 } })
    if (error?.status !== 404) return expect.unreachable()
    expectTypeOf(error.body).toEqualTypeOf<{ detail: string }>()
    expect(error.body).toEqual({ detail: 'Not found.' })
    expect(error.message).toBe('booksRetrieve failed: 404 Not found.')
  })

  test("has a serializer's errors by field", async () => {
    const { error } = await api.authorsCreate.safe({ body: { name: '', email: 'none' } })
    expect(error?.message).toBe('authorsCreate failed: 400 name: This field may not be blank.')
    expect(error?.body).toEqual({
      name: ['This field may not be blank.'],
      email: ['Enter a valid email address.'],
    })
  })
})

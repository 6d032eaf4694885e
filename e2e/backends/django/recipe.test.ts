import * as api from 'virtual:api'
import { createClient } from 'virtual:api/client'
import { expect, expectTypeOf, inject, onTestFinished, test, vi } from 'vitest'
import { collect } from '../support/pages.ts'
import { signUp } from './account.ts'
import { setCover, signIn } from './client/library.ts'

const credentials = await signUp()
await signIn(credentials.username, credentials.password)
const author = await api.authorsCreate({ body: { name: 'Illustrated' } })
const createBook = (title: string) => api.booksCreate({ body: { title, author_id: author.id } })

/** Fills in Django's login form as a browser would, and returns the cookies of the session. */
async function logIn() {
  const url = `${inject('origin')}/api-auth/login/`
  const readCookies = ({ headers }: Response) =>
    Object.fromEntries(headers.getSetCookie().map((cookie) => cookie.split(/[=;]/, 2)))
  const { csrftoken } = readCookies(await fetch(url))
  const response = await fetch(url, {
    method: 'POST',
    headers: { cookie: `csrftoken=${csrftoken}` },
    body: new URLSearchParams({ ...credentials, csrfmiddlewaretoken: csrftoken }),
    redirect: 'manual',
  })
  return readCookies(response)
}

test('writes in a session only with the CSRF token', async () => {
  const { sessionid, csrftoken } = await logIn()
  const cookie = `csrftoken=${csrftoken}`
  const apiClient = createClient({ auth: { cookieAuth: sessionid }, headers: { cookie } })
  const write = () => api.authorsCreate({ body: { name: 'In session' } }, { apiClient })
  expect((await api.usersMeRetrieve({}, { apiClient })).username).toBe(credentials.username)
  await expect(write()).rejects.toThrow('403 CSRF Failed')

  vi.stubGlobal('document', { cookie: `theme=dark; ${cookie}` })
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(await write()).toMatchObject({ name: 'In session' })
})

test('uploads to an optional FileField, and leaves the other fields alone', async () => {
  const book = await createBook('Covered')
  const covered = await setCover(book.id, new File(['cover'], 'front.png'))
  expect(covered).toEqual({ ...book, cover: `${inject('origin')}/media/covers/front.png` })
})

test('uploads to a required FileField', async () => {
  const body = { book: (await createBook('Annotated')).id, file: new File(['1.10'], 'notes.txt') }
  const { id } = await api.attachmentsCreate({ body })
  expect(await (await api.attachmentsDownloadRetrieve({ path: { id } })).text()).toBe('1.10')
})

test('sends a list, a boolean and a JSONField beside a file', async () => {
  const tags = ['new', 'signed']
  for (const name of tags) await api.tagsCreate({ body: { name } })
  const fields = { title: 'Boxed', tags, in_stock: false, details: { editions: [1, 2] } }
  const cover = new File(['cover'], 'box.png')
  const book = await api.booksCreate({ body: { ...fields, author_id: author.id, cover } })
  expect(book).toMatchObject({ ...fields, cover: expect.stringMatching(/box\.png$/) })
})

test('sends a body without its optional file as JSON, so null and [] arrive', async () => {
  const { name } = await api.tagsCreate({ body: { name: 'used' } })
  const body = { title: 'Cleared', author_id: author.id, price: '1.00', tags: [name] }
  const path = { id: (await api.booksCreate({ body })).id }
  const cleared = { price: null, tags: [], cover: null }
  expect(await api.booksPartialUpdate({ path, body: cleared })).toMatchObject(cleared)
})

test('reads a StreamingHttpResponse of JSON Lines', async () => {
  const books = [await createBook('First'), await createBook('Second')]
  const query = { id__in: books.map(({ id }) => id) }
  const lines = await collect(api.booksDumpRetrieveStream({ query }))
  expectTypeOf(lines).toEqualTypeOf<api.Book[]>()
  expect(lines).toEqual(books)
})

import * as api from 'virtual:checked'
import { download } from 'virtual:checked/client'
import { expect, expectTypeOf, test } from 'vitest'
import { collect } from '../support/pages.ts'
import { signUp } from './account.ts'

await signUp()
const author = await api.authorsCreate({ body: { name: 'Exported' } })
const book = await api.booksCreate({ body: { title: 'Été', price: '9.50', author_id: author.id } })

const BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte)

test('uploads a FormData where the default spec has no file, and downloads the bytes', async () => {
  const body = new FormData()
  body.set('book', `${book.id}`)
  body.set('file', new File([BYTES], 'résumé.pdf'))
  const { id } = await api.attachmentsCreate({ body }, { mediaType: 'multipart/form-data' })

  const blob = await api.attachmentsDownloadRetrieve({ path: { id } })
  expectTypeOf(blob).toEqualTypeOf<Blob>()
  expect(new Uint8Array(await blob.arrayBuffer())).toEqual(BYTES)

  const file = await download(api.attachmentsDownloadRetrieve, { path: { id } })
  expect([file.name, file.type, file.size]).toEqual(['résumé.pdf', 'application/pdf', 256])
})

test('reads streamed CSV from an action that has no renderer for it', async () => {
  const input = { query: { author: author.id } }
  const options = { headers: { accept: '*/*' } }
  expect(await api.booksExportRetrieve(input, options)).toBe('Été,9.50\r\n')
  expect((await download(api.booksExportRetrieve, input, options)).name).toBe('books.csv')
})

test('reads an event stream', async () => {
  const reviews = [
    await api.reviewsCreate({ body: { book: book.id, stars: 2, text: 'Too\nlong' } }),
    await api.reviewsCreate({ body: { book: book.id, stars: 5 } }),
  ]
  const events = await collect(api.booksEventsRetrieveStream({ path: { id: book.id } }))
  expectTypeOf(events).toEqualTypeOf<api.Review[]>()
  expect(events).toEqual(reviews)
})

test('fails to open a missing stream', async () => {
  const events = api.booksEventsRetrieveStream({ path: { id: 0 } })
  await expect(collect(events)).rejects.toMatchObject({ kind: 'http', status: 404 })
})

import * as api from 'virtual:api'
import { client } from 'virtual:api/client'
import { call, query, type Subject } from '../support/freshness/scenario.ts'
import { testFreshness } from '../support/freshness/suite.ts'
import { backend } from './setup.ts'

/** Creates two authors, seven books that alternate between them, two tags and two reviews. */
async function createLibrary(baseUrl: string) {
  client.configure({ baseUrl })
  const credentials = { username: 'librarian', password: 'made-up-password' }
  await api.usersCreate({ body: credentials })
  const { token } = await api.tokenCreate({ body: credentials })
  const config = { baseUrl, auth: { tokenAuth: `Token ${token}` } }
  client.configure(config)

  for (const name of ['First', 'Second']) await api.authorsCreate({ body: { name } })
  for (const name of ['classic', 'signed']) await api.tagsCreate({ body: { name } })
  for (let id = 1; id <= 7; id++) {
    const tags = id <= 2 ? ['classic'] : []
    await api.booksCreate({ body: { title: `Book ${id}`, author_id: 2 - (id % 2), tags } })
  }
  const review = await api.reviewsCreate({ body: { book: 1, stars: 3 } })
  const spam = await api.reviewsCreate({ body: { book: 1, stars: 1 } })
  return { config, review: { id: review.id }, spam: { id: spam.id } }
}

// A bookshop's back office. A book embeds its author, names its tags and counts its reviews.
const seed: Subject['seed'] = async ({ origin }) => {
  const { config, review, spam } = await createLibrary(origin)
  const [one, two] = [{ id: 1 }, { id: 2 }]
  return {
    config,
    queries: {
      me: query(api.usersMeRetrieve, {}),
      books: query(api.booksList, {}, 'infinite'),
      'books in stock': query(api.booksList, { query: { in_stock: true } }, 'raw'),
      'books of author 1': query(api.booksList, { query: { author: 1 } }),
      'book 1': query(api.booksRetrieve, { path: one }),
      'book 2': query(api.booksRetrieve, { path: two }),
      'book 1 preview': query(api.booksPageRetrieve, { path: one }),
      stats: query(api.booksStatsRetrieve, {}),
      authors: query(api.authorsList, {}),
      'author 1': query(api.authorsRetrieve, { path: one }),
      'book 1 reviews': query(api.reviewsList, { query: { book: 1 } }),
      'latest reviews': query(api.reviewsList, {}),
      tags: query(api.tagsList, {}),
      attachments: query(api.attachmentsList, {}),
    },
    mutations: {
      'add an author': call(api.authorsCreate, { body: { name: 'Third' } }),
      'add a book': call(api.booksCreate, { body: { title: 'New', author_id: 1 } }),
      'retitle book 1': call(api.booksPartialUpdate, { path: one, body: { title: 'Uno' } }),
      'rename author 1': call(api.authorsPartialUpdate, { path: one, body: { name: 'Renamed' } }),
      'review book 2': call(api.reviewsCreate, { body: { book: 2, stars: 5 } }),
      'edit a review': call(api.reviewsPartialUpdate, { path: review, body: { stars: 4 } }),
      'delete a review': call(api.reviewsDestroy, { path: spam }),
      'add a tag': call(api.tagsCreate, { body: { name: 'rare' } }),
      'tag book 1': call(api.booksPartialUpdate, {
        path: one,
        body: { tags: ['classic', 'rare'] },
      }),
      'delete a tag': call(api.tagsDestroy, { path: { name: 'classic' } }),
      'attach a file': call(api.attachmentsCreate, {
        body: { book: 1, file: new File(['a'], 'sample.txt') },
      }),
      'sell out in bulk': call(api.booksSellOutCreate, { body: { ids: [1, 3] } }),
      'move book 3 to author 2': call(api.booksUpdate, {
        path: { id: 3 },
        body: { title: 'Book 3', author_id: 2 },
      }),
      'delete book 2': call(api.booksDestroy, { path: two }),
    },
  }
}

testFreshness({ backend, seed }, { changed: 52, paths: { stale: 19, refetches: 36 } })

import { attachmentsCreate, authorsCreate, authorsPartialUpdate, booksCreate } from 'virtual:api'
import { client, retry } from 'virtual:api/client'

client.configure({
  baseUrl: process.env.API_URL,
  auth: { tokenAuth: `Token ${process.env.API_TOKEN}` },
})
client.use(retry({ methods: ['PATCH'] }))

export async function POST() {
  const { id } = await authorsCreate({ body: { name: 'Rene' } })
  const author = await authorsPartialUpdate({ path: { id }, body: { name: 'Renée' } })
  const book = await booksCreate({ body: { title: 'From Next', author_id: id } })
  const file = new File(['Chapter one'], 'draft.txt')
  const attachment = await attachmentsCreate({ body: { book: book.id, file } })
  return Response.json({ author, attachment })
}

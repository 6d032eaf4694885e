// Calls the server that the outer test started. It is copied once for each Jest environment.
import { addPhoto, getMotto, listKites, watchGustsStream } from 'virtual:api'
import { client } from 'virtual:api/client'

client.configure({ baseUrl: process.env.API_URL, timeout: 60_000 })

test('reads JSON, a string and a stream as UTF-8', async () => {
  expect(await listKites()).toEqual([{ id: 1, name: '凧' }])
  expect(await getMotto()).toBe('Volé')
  expect((await watchGustsStream().next()).value).toBe('é')
})

test('uploads a file', async () => {
  const { data } = await addPhoto.raw({ body: { photo: new Blob(['é']) } })
  expect(data).toContain('\r\n\r\né\r\n')
})

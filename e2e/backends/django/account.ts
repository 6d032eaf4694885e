import { randomUUID } from 'node:crypto'
import { tokenCreate, usersCreate } from 'virtual:checked'
import { client } from 'virtual:checked/client'
import { inject } from 'vitest'

/** Registers a new user, and gives that user's token to the client of `virtual:checked`. */
export async function signUp() {
  client.configure({ baseUrl: inject('origin') })
  const credentials = { username: randomUUID(), password: `pässwörd:${randomUUID()}` }
  await usersCreate({ body: credentials })
  const { token } = await tokenCreate({ body: credentials })
  client.configure({ auth: { tokenAuth: `Token ${token}` } })
  return credentials
}

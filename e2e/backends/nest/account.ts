import { randomUUID } from 'node:crypto'
import { authSignIn, usersCreate } from 'virtual:checked'
import { client } from 'virtual:checked/client'
import { inject } from 'vitest'

/** Registers a new user, and signs the client of `virtual:checked` in as that user. */
export async function signUp() {
  client.configure({ baseUrl: inject('origin') })
  const credentials = { username: randomUUID(), password: randomUUID() }
  const user = await usersCreate({ body: credentials })
  const { access_token } = await authSignIn({ body: credentials })
  client.configure({ auth: { bearer: access_token } })
  return { ...credentials, user }
}

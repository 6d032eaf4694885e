'use server'

import { createSession } from 'virtual:api'
import { cookies } from 'next/headers'

export async function signIn(form: FormData): Promise<void> {
  const { token } = await createSession({ body: { name: String(form.get('name')) } })
  const jar = await cookies()
  jar.set('session', token, { httpOnly: true, sameSite: 'lax' })
}

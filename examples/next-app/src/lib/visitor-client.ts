import { type Client, createClient } from 'virtual:api/client'
import { cookies } from 'next/headers'

/** A client for this request alone. The shared one serves every visitor, so it gets no token. */
export async function visitorClient(): Promise<Client> {
  const token = (await cookies()).get('session')?.value
  return createClient({ headers: token ? { authorization: `Bearer ${token}` } : {} })
}

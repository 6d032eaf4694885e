import { type Client, createClient } from 'virtual:api/client'
import { cookies } from 'next/headers'

/** Creates a client for one request. The shared client serves all visitors, so it has no token. */
export async function visitorClient(): Promise<Client> {
  const token = (await cookies()).get('session')?.value
  return createClient({ headers: token ? { authorization: `Bearer ${token}` } : {} })
}

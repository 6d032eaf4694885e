import { refreshSession } from 'virtual:api'
import { client, refreshAuth } from 'virtual:api/client'
import { useSyncExternalStore } from 'react'

/** The token is undefined on page load. The first 401 then tries to get one with the cookie. */
let token: string | null | undefined
const listeners = new Set<() => void>()

export function setToken(value: string | null): void {
  token = value
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useIsLoggedOut = (): boolean => useSyncExternalStore(subscribe, () => token === null)

client.configure({ auth: { token: () => token } })
client.use(
  refreshAuth({
    refresh: async () => setToken((await refreshSession()).token),
    onFailure: () => setToken(null),
  }),
)

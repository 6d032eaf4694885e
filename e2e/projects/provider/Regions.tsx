'use client'

import { useGetGreetingSuspense } from 'virtual:api'
import { createClient } from 'virtual:api/client'
import { ApiProvider } from 'virtual:api/provider'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, Suspense, useMemo, useState, version } from 'react'

export interface Session {
  apiUrl: string
  token: string
}

function Greeting(): ReactNode {
  const { data, refetch } = useGetGreetingSuspense()
  return (
    <button type="button" onClick={() => refetch()}>
      {data}
    </button>
  )
}

function Region({ name, apiUrl, token }: Session & { name: string }): ReactNode {
  const client = useMemo(
    () => createClient({ scope: name, baseUrl: `${apiUrl}/${name}`, auth: { token: () => token } }),
    [name, apiUrl, token],
  )
  return (
    <ApiProvider client={client}>
      <Greeting />
    </ApiProvider>
  )
}

export function Regions({ apiUrl, token: firstToken }: Session): ReactNode {
  const [queryClient] = useState(() => new QueryClient())
  const [token, setToken] = useState(firstToken)
  return (
    <QueryClientProvider client={queryClient}>
      <h1>{version}</h1>
      <input value={token} onChange={({ target }) => setToken(target.value)} />
      <Suspense>
        <Region name="east" apiUrl={apiUrl} token={token} />
        <Region name="west" apiUrl={apiUrl} token={token} />
      </Suspense>
    </QueryClientProvider>
  )
}

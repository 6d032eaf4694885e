import { listKites } from 'virtual:api'
import { createClient, type Middleware, refreshAuth, retry } from 'virtual:api/client'
import type { ReactNode } from 'react'

const REPEATERS: Record<string, Middleware> = {
  retry: retry({ delay: 1 }),
  refreshAuth: refreshAuth({ refresh() {} }),
  async own(request, next) {
    const response = await next(request.clone())
    return response.ok ? response : next(request)
  },
}

interface Props {
  searchParams: Promise<{ prefix: string; setup: string }>
}

/** Makes the same call twice in one render. */
export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const { prefix, setup } = await searchParams
  const apiClient = createClient({ baseUrl: process.env.API_URL + prefix, timeout: 60_000 })
  apiClient.use(REPEATERS[setup])
  const results = [await listKites.safe({}, { apiClient }), await listKites.safe({}, { apiClient })]
  return <p>{results.map(({ error }) => error?.message ?? 'fine').join()}</p>
}

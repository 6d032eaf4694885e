import { listPets } from 'virtual:api'
import { createClient, refreshAuth, retry } from 'virtual:api/client'
import { Suspense } from 'react'
import { Hooks } from './hooks'

async function Names({ prefix, cache }: { prefix: string; cache?: RequestCache }) {
  const apiClient = createClient({ baseUrl: process.env.API_URL + prefix, timeout: 60_000 })
  apiClient.use(retry({ delay: 1 }))
  apiClient.use(refreshAuth({ refresh() {} }))
  const { data, error } = await listPets.safe({}, { apiClient, cache })
  return <p>{`${cache ?? 'dynamic'}${prefix}: ${error?.status ?? data?.[0].name}`}</p>
}

export default function Page() {
  return (
    <>
      <Names prefix="" cache="force-cache" />
      <Suspense>
        <Names prefix="" />
      </Suspense>
      <Suspense>
        <Names prefix="/always/503" cache="force-cache" />
      </Suspense>
      <Hooks />
    </>
  )
}

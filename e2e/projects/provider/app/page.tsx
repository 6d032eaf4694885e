import { getGreeting } from 'virtual:api'
import { cookies } from 'next/headers'
import type { ReactNode } from 'react'
import { Regions } from '../Regions'

export default async function Page(): Promise<ReactNode> {
  const token = (await cookies()).get('token')?.value ?? ''
  return (
    <main data-operation={getGreeting.url()}>
      <Regions apiUrl={process.env.API_URL ?? ''} token={token} />
    </main>
  )
}

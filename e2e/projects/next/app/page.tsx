import { listKites, listRepairs } from 'virtual:api'
import { connection } from 'next/server'
import type { ReactNode } from 'react'
import { title } from 'title'
import { Kites } from '../Kites'

export default async function Page(): Promise<ReactNode> {
  await connection()
  const kites = await listKites({ query: { limit: 1 } }, { next: { revalidate: 60 } })
  return (
    <>
      <a href={listRepairs.url()}>{title}</a>
      <Kites initialData={kites} />
    </>
  )
}

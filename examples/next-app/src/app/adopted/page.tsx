import { connection } from 'next/server'
import { type ReactNode, Suspense } from 'react'
import { AdoptedPets } from './AdoptedPets.tsx'

export default async function Adopted(): Promise<ReactNode> {
  await connection()
  return (
    <>
      <h1>Adopted</h1>
      <Suspense fallback="Loading…">
        <AdoptedPets />
      </Suspense>
    </>
  )
}

import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { write } from '../../../writes'

interface Props {
  searchParams: Promise<Record<string, string>>
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const query = await searchParams

  async function writeInAction(): Promise<void> {
    'use server'
    await write(new URLSearchParams(query))
    redirect('/')
  }

  await write(new URLSearchParams(query))
  return <form action={writeInAction} />
}

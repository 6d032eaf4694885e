'use client'

import { type DehydratedState, HydrationBoundary } from '@tanstack/react-query'
import { type ReactNode, useMemo } from 'react'
import { deserialize } from '../lib/serializer.ts'

export function Hydrate({ text, children }: { text: string; children: ReactNode }): ReactNode {
  const state = useMemo(() => deserialize<DehydratedState>(text), [text])
  return <HydrationBoundary state={state}>{children}</HydrationBoundary>
}

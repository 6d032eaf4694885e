'use client'

import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'

/** Without a `staleTime`, the browser would immediately refetch the data from the server. */
const defaultOptions = { queries: { staleTime: 60_000 } }

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(() => new QueryClient({ defaultOptions }))
  return <QueryClientProvider client={queryClient}>{children}</QueryClientProvider>
}

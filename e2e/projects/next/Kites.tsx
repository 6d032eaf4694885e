'use client'

import { type Kite, useListKites } from 'virtual:api'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'

interface Props {
  initialData: Kite[]
}

function Names({ initialData }: Props): ReactNode {
  const { data } = useListKites(undefined, { initialData })
  return <p>{data?.map(({ name }) => name).join()}</p>
}

export function Kites(props: Props): ReactNode {
  const [queryClient] = useState(() => new QueryClient())
  return (
    <QueryClientProvider client={queryClient}>
      <Names {...props} />
    </QueryClientProvider>
  )
}

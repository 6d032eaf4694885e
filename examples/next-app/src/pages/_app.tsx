import { HydrationBoundary } from '@tanstack/react-query'
import type { AppProps } from 'next/app'
import type { ReactNode } from 'react'
import { Providers } from '../components/Providers.tsx'
import '../styles.css'

export default function App({ Component, pageProps }: AppProps): ReactNode {
  return (
    <Providers>
      <HydrationBoundary state={pageProps.queries}>
        <Component {...pageProps} />
      </HydrationBoundary>
    </Providers>
  )
}

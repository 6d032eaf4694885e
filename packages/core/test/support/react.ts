import './dom.ts'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook, waitFor } from '@testing-library/react'
import { createElement, type ReactNode, Suspense } from 'react'
import { afterEach } from 'vitest'

export { act } from '@testing-library/react'

afterEach(cleanup)

/** Waits until the check stops throwing, for as long as a busy machine may need. */
export const until = (check: () => unknown) => waitFor(check, { timeout: 20_000, interval: 10 })

/** Renders a hook under a new query client that does not retry. */
export function mount<Result, Props>(hook: (props: Props) => Result, initialProps?: Props) {
  const queryClient = new QueryClient({
    // A test reads the result after the render, so React Query cannot see what it uses.
    defaultOptions: { queries: { retry: false, notifyOnChangeProps: 'all' } },
  })
  const wrapper = ({ children }: { children: ReactNode }) =>
    createElement(
      QueryClientProvider,
      { client: queryClient },
      createElement(Suspense, {}, children),
    )
  const keys = () =>
    queryClient
      .getQueryCache()
      .getAll()
      .map(({ queryKey }) => queryKey)
  return { ...renderHook(hook, { wrapper, initialProps }), queryClient, keys }
}

import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'
import { Pets } from './Pets'

createRoot(document.querySelector('main') as HTMLElement).render(
  <QueryClientProvider client={new QueryClient()}>
    <Pets />
  </QueryClientProvider>,
)

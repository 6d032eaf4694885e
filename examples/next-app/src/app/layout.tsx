import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Providers } from '../components/Providers.tsx'
import '../styles.css'

export const metadata: Metadata = { title: 'Pet shelter' }

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <nav>
          <a href="/">Pets</a>
          <a href="/adopted">Adopted</a>
          <a href="/donations">Donations</a>
          <a href="/account">Account</a>
          <a href="/classic">Pages Router</a>
        </nav>
        <main>
          <Providers>{children}</Providers>
        </main>
      </body>
    </html>
  )
}

'use client'

import { useGetVisitor } from 'virtual:api'
import type { ReactNode } from 'react'

/** The browser cannot read the token. The proxy takes it from the cookie. */
export function Greeting(): ReactNode {
  const { data } = useGetVisitor()
  return <p role="status">{data && `Welcome back, ${data.name}.`}</p>
}

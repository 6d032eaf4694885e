import type { ReactNode } from 'react'
import { Shelter } from './Shelter.tsx'
import { Login } from './session/Login.tsx'
import { useIsLoggedOut } from './session/session.ts'

export function App(): ReactNode {
  return useIsLoggedOut() ? <Login /> : <Shelter />
}

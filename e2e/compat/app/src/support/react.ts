import { afterEach } from 'node:test'
import { createElement, type ReactNode, Suspense } from 'react'
import { createRoot, type Root } from 'react-dom/client'
import { waitForValue } from './async.ts'

const roots: Root[] = []

afterEach(() => {
  for (const root of roots.splice(0)) root.unmount()
})

/** Gives a function that reads what the hook gave in the latest render. */
export async function mountHook<Result>(
  useResult: () => Result,
  wrap: (children: ReactNode) => ReactNode = (children) => children,
): Promise<() => Result> {
  let latest: Result | undefined
  function Probe() {
    // The libraries render again only for members that were read, and a spread reads them all.
    latest = { ...useResult() }
    return null
  }
  const root = createRoot(document.createElement('div'))
  roots.push(root)
  root.render(wrap(createElement(Suspense, {}, createElement(Probe))))
  await waitForValue(() => latest !== undefined, true)
  return () => latest as Result
}

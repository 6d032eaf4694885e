// Not by name, which a Server Component may not do even for hooks that it never calls.
import React from 'react'

/**
 * Holds the value of the latest render, and nothing after unmounting. An insertion effect runs
 * before any effect of a child, and Strict Mode does not rehearse it.
 */
export function useLatest<Value>(value: Value): { current: Value | undefined } {
  const latest = React.useRef<Value | undefined>(value)
  React.useInsertionEffect(() => {
    latest.current = value
    return () => {
      latest.current = undefined
    }
  })
  return latest
}

// Default import: named hook imports fail to build in Server Components, even if unused.
import React from 'react'

/**
 * Returns a ref to the value of the latest render. The ref is empty after unmounting. It uses an
 * insertion effect, which runs before any child's effect and which Strict Mode does not run twice.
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

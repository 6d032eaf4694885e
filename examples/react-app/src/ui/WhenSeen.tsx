import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react'

/** Renders the last item of a list, and calls back when it is scrolled into view. */
export function WhenSeen({ onSeen }: { onSeen(): void }): ReactNode {
  const item = useRef<HTMLLIElement>(null)
  const notify = useEffectEvent(onSeen)

  useEffect(() => {
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) notify()
    })
    if (item.current) observer.observe(item.current)
    return () => observer.disconnect()
  }, [])

  return (
    <li ref={item} className="empty">
      Loading…
    </li>
  )
}

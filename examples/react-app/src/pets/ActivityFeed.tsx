import { useWatchActivityStream } from 'virtual:api'
import type { ReactNode } from 'react'

export function ActivityFeed(): ReactNode {
  const { items, status, start } = useWatchActivityStream({}, { maxItems: 3 })

  return (
    <section className="card panel activity" aria-label="Activity">
      <h2>Activity</h2>
      {status === 'streaming' && <span className="badge live">live</span>}
      {(status === 'done' || status === 'error') && (
        <button type="button" onClick={() => start()}>
          Reconnect
        </button>
      )}
      <ul className="muted" aria-live="polite">
        {items.toReversed().map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
    </section>
  )
}

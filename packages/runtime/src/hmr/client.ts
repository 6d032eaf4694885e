// Runs in the page under a dev server. It is never part of a generated folder.

import type { QueryOperation, Refresher } from '../hooks/shared/query.js'
import type { InternalClient } from '../http/client.js'

interface Hot {
  on<Payload>(event: string, listener: (payload: Payload) => void): void
  send(event: string): void
}

type Exports = Record<string, object>

/** Every version of each API's module that the page has run. Importers hold on to the old ones. */
const versions = new Map<string, Exports[]>()
const clients = new Map<string, InternalClient>()
const caches = new Set<Refresher>()

/** An options factory or a stream that has a plan of its own counts too. */
const isOperation = (value: object): value is QueryOperation =>
  typeof value === 'function' && 'descriptor' in value

function overwrite(old: object, current: object): void {
  if (isOperation(old) && isOperation(current)) {
    old.descriptor = current.descriptor
  } else if (typeof old === 'object' && typeof current === 'object') {
    for (const key of Object.keys(old)) Reflect.deleteProperty(old, key)
    Object.defineProperties(old, Object.getOwnPropertyDescriptors(current))
  }
}

/** Makes the operations and enums of a module's earlier versions act as the new ones do. */
export function adoptModule(api: string, exports: Exports): void {
  const earlier = versions.get(api) ?? []
  for (const [name, current] of Object.entries(exports)) {
    if (isOperation(current)) current.onQuery = (cache) => caches.add(cache)
    for (const old of earlier) if (Object.hasOwn(old, name)) overwrite(old[name] as object, current)
  }
  versions.set(api, [...earlier, exports])
}

export function adoptClient(api: string, client: InternalClient): void {
  clients.set(api, client)
}

function refetch(queryKey: string[]): void {
  for (const cache of caches) cache.invalidateQueries({ queryKey })
}

export function listen(hot: Hot): void {
  hot.on<{ api: string; baseUrl: string }>('openapi-hooks:base-url', ({ api, baseUrl }) => {
    Object.assign(clients.get(api)?.defaults ?? {}, { baseUrl })
  })
  hot.on<{ api: string; names?: string[] }>('openapi-hooks:changed', ({ api, names }) => {
    for (const key of names?.map((name) => [api, name]) ?? [[api]]) refetch(key)
  })
  // Vite reloads the page if its first update finds an overlay open, so ours goes before that.
  hot.on('openapi-hooks:hide-overlay', () => {
    for (const overlay of document.querySelectorAll('vite-error-overlay')) {
      const plugin = overlay.shadowRoot?.querySelector('.plugin')?.textContent
      if (plugin?.includes('openapi-hooks')) overlay.remove()
    }
  })

  // A page that imported a name before the spec had it never started, so nothing can be swapped.
  let isStuck = false
  addEventListener('error', ({ error }) => {
    isStuck ||= error instanceof SyntaxError && /export|binding/i.test(error.message)
  })
  hot.on('openapi-hooks:names-changed', () => isStuck && location.reload())
  hot.send('openapi-hooks:hello')
}

// The dev server injects this module into the page. It is never part of a generated folder.

import type { QueryInvalidator, QueryOperation } from '../hooks/shared/query.js'
import type { InternalClient } from '../http/client.js'

/** The part of Vite's `import.meta.hot` that this module uses. */
interface HotContext {
  on<Payload>(event: string, listener: (payload: Payload) => void): void
  send(event: string): void
}

type ModuleExports = Record<string, object>

/** Every version of each API's module that the page has run. Importers keep using old ones. */
const versions = new Map<string, ModuleExports[]>()
const clients = new Map<string, InternalClient>()
const caches = new Set<QueryInvalidator>()

/** Also true for an options factory or a stream function that has its own `descriptor`. */
const isOperation = (value: object): value is QueryOperation =>
  typeof value === 'function' && 'descriptor' in value

function overwriteExport(old: object, current: object): void {
  if (isOperation(old) && isOperation(current)) {
    old.descriptor = current.descriptor
  } else if (typeof old === 'object' && typeof current === 'object') {
    for (const key of Object.keys(old)) Reflect.deleteProperty(old, key)
    Object.defineProperties(old, Object.getOwnPropertyDescriptors(current))
  }
}

/** Updates the operations and enums of a module's earlier versions to match the new version. */
export function adoptModule(api: string, exports: ModuleExports): void {
  const earlier = versions.get(api) ?? []
  for (const [name, current] of Object.entries(exports)) {
    if (isOperation(current)) current.onQuery = (cache) => caches.add(cache)
    for (const old of earlier) {
      if (Object.hasOwn(old, name)) overwriteExport(old[name] as object, current)
    }
  }
  versions.set(api, [...earlier, exports])
}

/** Registers an API's client, so that the dev server can change its base URL. */
export function adoptClient(api: string, client: InternalClient): void {
  clients.set(api, client)
}

function refetchQueries(queryKey: string[]): void {
  for (const cache of caches) cache.invalidateQueries({ queryKey })
}

/** Subscribes to the dev server's events. */
export function listen(hot: HotContext): void {
  hot.on<{ api: string; baseUrl: string }>('openapi-hooks:base-url', ({ api, baseUrl }) => {
    Object.assign(clients.get(api)?.defaults ?? {}, { baseUrl })
  })
  hot.on<{ api: string; names?: string[] }>('openapi-hooks:changed', ({ api, names }) => {
    const queryKeys = names?.map((name) => [api, name]) ?? [[api]]
    for (const queryKey of queryKeys) refetchQueries(queryKey)
  })
  // Vite reloads the page if an overlay is open at its first update, so ours is removed earlier.
  hot.on('openapi-hooks:hide-overlay', () => {
    for (const overlay of document.querySelectorAll('vite-error-overlay')) {
      const plugin = overlay.shadowRoot?.querySelector('.plugin')?.textContent
      if (plugin?.includes('openapi-hooks')) overlay.remove()
    }
  })

  // A page that imports a name missing from the spec never starts, so it cannot be hot-updated. It
  // is reloaded when the exported or the imported names change.
  let hasImportError = false
  addEventListener('error', ({ error }) => {
    hasImportError ||= error instanceof SyntaxError && /export|binding/i.test(error.message)
  })
  hot.on('openapi-hooks:names-changed', () => hasImportError && location.reload())
  hot.on('vite:afterUpdate', () => hot.send('openapi-hooks:updated'))
  hot.send('openapi-hooks:hello')
}

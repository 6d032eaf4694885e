import type { DevEnvironment, EnvironmentModuleNode } from 'vite'
import { useOf } from './importers.ts'

/**
 * Runs `index.js` again in the pages, and the components that use it, so that they render anew.
 * Any other importer is left alone, unless it imports one of `changedNames`.
 */
export async function swap(
  environment: DevEnvironment,
  index: EnvironmentModuleNode,
  changedNames: Set<string>,
): Promise<void> {
  const timestamp = Math.max(Date.now(), index.lastHMRTimestamp + 1)
  // Unlike Vite's own update, this gives a new URL to the one module and not to its importers.
  const renew = (module: EnvironmentModuleNode): void => {
    environment.moduleGraph.invalidateModule(module)
    module.lastHMRTimestamp = timestamp
  }
  const refreshed = new Set([index])
  const relinked = new Set<EnvironmentModuleNode>()

  renew(index)
  // It grows by the modules that pass the exports on.
  const sources = new Set([index])
  for (const source of sources) {
    for (const importer of [...source.importers]) {
      const { names, reexports, isRefreshable } = await useOf(source, importer, environment)
      if (reexports !== 'none') sources.add(importer)
      // The page's copy of an `export *` keeps the names that it had when it ran.
      if (reexports === 'all' && changedNames.size > 0) renew(importer)
      if (isRefreshable) refreshed.add(importer)
      else if (names.some((name) => changedNames.has(name))) relinked.add(importer)
    }
  }

  for (const module of refreshed) renew(module)
  const updates = [...refreshed].map(
    ({ url }) => ({ type: 'js-update', path: url, acceptedPath: url, timestamp }) as const,
  )
  if (changedNames.size > 0) environment.hot.send('openapi-hooks:names-changed')
  environment.hot.send({ type: 'update', updates })
  for (const module of relinked) await environment.reloadModule(module)
}

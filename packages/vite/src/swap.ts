import type { DevEnvironment, EnvironmentModuleNode } from 'vite'
import { analyzeImporter } from './importers.ts'

/**
 * Runs `index.js` again in the open pages, and re-renders the components that import it. Other
 * importers are left alone, unless they import one of `changedNames`.
 */
export async function swapIndexModule(
  environment: DevEnvironment,
  index: EnvironmentModuleNode,
  changedNames: Set<string>,
): Promise<void> {
  const timestamp = Math.max(Date.now(), index.lastHMRTimestamp + 1)
  // Unlike Vite's own update, this gives a new URL to the module but not to its importers.
  const invalidateWithoutImporters = (module: EnvironmentModuleNode): void => {
    environment.moduleGraph.invalidateModule(module)
    module.lastHMRTimestamp = timestamp
  }
  const refreshed = new Set([index])
  const modulesToReload = new Set<EnvironmentModuleNode>()

  invalidateWithoutImporters(index)
  // The Set grows during the loop, by each module that re-exports from one in it.
  const sources = new Set([index])
  for (const source of sources) {
    for (const importer of [...source.importers]) {
      const { names, reexports, isRefreshable } = await analyzeImporter(
        source,
        importer,
        environment,
      )
      if (reexports !== 'none') sources.add(importer)
      // In the page, an `export *` keeps the names that it had when it first ran.
      if (reexports === 'all' && changedNames.size > 0) invalidateWithoutImporters(importer)
      if (isRefreshable) refreshed.add(importer)
      else if (names.some((name) => changedNames.has(name))) modulesToReload.add(importer)
    }
  }

  for (const module of refreshed) invalidateWithoutImporters(module)
  const updates = [...refreshed].map(
    ({ url }) => ({ type: 'js-update', path: url, acceptedPath: url, timestamp }) as const,
  )
  if (changedNames.size > 0) environment.hot.send('openapi-hooks:names-changed')
  environment.hot.send({ type: 'update', updates })
  for (const module of modulesToReload) await environment.reloadModule(module)
}

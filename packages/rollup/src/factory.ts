import { type Config, PLUGIN_NAME, SessionPool } from '@openapi-hooks/core/internal'
import { createUnplugin, type UnpluginInstance } from 'unplugin'
import { setUpEsbuild } from './esbuild.ts'
import { createRollupHooks } from './rollup.ts'

/**
 * The plugin for Rollup, Rolldown and esbuild. It uses their own hooks, because under esbuild
 * unplugin's `resolveId` takes the generated files out of the `file` namespace.
 */
export function createRollupUnplugin(
  options: Config | undefined,
): UnpluginInstance<undefined, false> {
  const sessions = new SessionPool(options)
  return createUnplugin<undefined, false>(() => ({
    name: PLUGIN_NAME,
    rollup: createRollupHooks(sessions, 'rollup'),
    rolldown: createRollupHooks(sessions, 'rolldown'),
    esbuild: { setup: (build) => setUpEsbuild(build, sessions) },
  }))
}

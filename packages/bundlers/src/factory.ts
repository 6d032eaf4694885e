import type { Logger } from '@openapi-hooks/core/generator/reporter'
import { prefixed } from '@openapi-hooks/core/host-log'
import type { Config } from '@openapi-hooks/core/options/types'
import { PLUGIN_NAME } from '@openapi-hooks/core/plugin'
import { createUnplugin, type UnpluginInstance } from 'unplugin'
import type { Compiler } from 'webpack'
import { applyToCompiler } from './compiler.ts'
import { setUpEsbuild } from './esbuild.ts'
import { rollupHooks } from './rollup.ts'
import { Sessions } from './sessions.ts'

/**
 * The plugin for every bundler here. unplugin's common hooks do not serve: under webpack they never
 * see a `virtual:` id, and under esbuild they take the generated files out of the `file` namespace.
 */
export function unpluginFor(options: Config | undefined): UnpluginInstance<undefined, false> {
  const sessions = new Sessions(options)
  // Rspack has all that is used of webpack's API.
  const applyToRspack = (compiler: object, logger?: Logger) =>
    applyToCompiler(compiler as Compiler, sessions, logger)

  return createUnplugin<undefined, false>(() => ({
    name: PLUGIN_NAME,
    webpack: (compiler) => applyToCompiler(compiler, sessions),
    rspack: (compiler) => applyToRspack(compiler),
    rsbuild: {
      // Rsbuild silences the log of its compilers, and its early versions have none of their own.
      setup({ modifyRspackConfig, logger = console }) {
        modifyRspackConfig(({ plugins }) => {
          plugins.push({ apply: (compiler: object) => applyToRspack(compiler, prefixed(logger)) })
        })
      },
    },
    rollup: rollupHooks(sessions),
    rolldown: rollupHooks(sessions),
    esbuild: { setup: (build) => setUpEsbuild(build, sessions) },
  }))
}

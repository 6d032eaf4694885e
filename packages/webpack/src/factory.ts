import {
  type BundlerPackage,
  type Config,
  createPrefixedLogger,
  type Logger,
  PLUGIN_NAME,
  SessionPool,
} from '@openapi-hooks/core/internal'
import { createUnplugin, type UnpluginInstance } from 'unplugin'
import type { Compiler } from 'webpack'
import { applyToCompiler } from './compiler.ts'

/**
 * The plugin for webpack, Rspack and Rsbuild. It uses their own hooks, because unplugin's
 * `resolveId` never sees a `virtual:` id under webpack.
 */
export function createWebpackUnplugin(
  options: Config | undefined,
): UnpluginInstance<undefined, false> {
  const sessions = new SessionPool(options)
  // Rspack implements every part of webpack's API that we use.
  const applyToRspack = (compiler: object, bundler: BundlerPackage, logger?: Logger) =>
    applyToCompiler(compiler as Compiler, sessions, bundler, logger)

  return createUnplugin<undefined, false>(() => ({
    name: PLUGIN_NAME,
    webpack: (compiler) => applyToCompiler(compiler, sessions, 'webpack'),
    rspack: (compiler) => applyToRspack(compiler, '@rspack/core'),
    rsbuild: {
      // Rsbuild silences its compilers' loggers, and its early versions have no logger of their
      // own.
      setup({ modifyRspackConfig, logger = console }) {
        modifyRspackConfig(({ plugins }) => {
          plugins.push({
            apply: (compiler: object) =>
              applyToRspack(compiler, '@rsbuild/core', createPrefixedLogger(logger)),
          })
        })
      },
    },
  }))
}

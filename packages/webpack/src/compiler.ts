import { existsSync } from 'node:fs'
import {
  type BundlerPackage,
  getErrorMessage,
  type Logger,
  PLUGIN_NAME,
  type Session,
  type SessionMode,
  type SessionPool,
  VIRTUAL_ID,
} from '@openapi-hooks/core/internal'
import type { Compilation, Compiler } from 'webpack'
import { keepCacheFresh } from './compiler-cache.ts'

/** Connects a webpack or Rspack compiler to a session. */
export function applyToCompiler(
  compiler: Compiler,
  sessions: SessionPool,
  bundler: BundlerPackage,
  hostLogger?: Logger,
): void {
  const { hooks, webpack } = compiler
  let session: Session | undefined
  let compilation: Compilation | undefined
  let startError: unknown
  let isStarting = false
  // These wait for the end of the compilation, which Rspack's threads change during resolving.
  const unknownModuleErrors: unknown[] = []

  function rebuild(): void {
    if (!isStarting) compiler.watching?.invalidate()
  }

  async function start(mode: SessionMode): Promise<void> {
    const logger = hostLogger ?? compiler.getInfrastructureLogger(PLUGIN_NAME)
    const joined = await sessions.join(compiler, { root: compiler.context, mode, logger, bundler })
    if (!session) keepCacheFresh(compiler, joined.project)
    session = joined
    session.errorListeners.add(rebuild)
    isStarting = true
    // Keep the error for the compilation, because a hook that throws would end watch mode.
    startError = await session.start().then(
      () => undefined,
      (error) => error,
    )
    isStarting = false
  }

  function stop(): Promise<void> {
    session?.errorListeners.delete(rebuild)
    return sessions.leave(compiler)
  }

  function report(cause: unknown): void {
    const error = new webpack.WebpackError(`[${PLUGIN_NAME}] ${getErrorMessage(cause)}`)
    error.stack = cause instanceof Error ? cause.stack : ''
    compilation?.errors.push(error)
  }

  function resolveVirtualModule(id: string): string | undefined {
    try {
      // Resolve even a file that an error kept from being written, so that the compiler watches for
      // it.
      return session?.project.modules.get(id) ?? session?.project.resolve(id)
    } catch (error) {
      unknownModuleErrors.push(error)
      return undefined
    }
  }

  function applyResolver(target: Compiler): void {
    // webpack treats `virtual:` ids as URLs, so they never reach a resolver plugin.
    new webpack.NormalModuleReplacementPlugin(VIRTUAL_ID, (data) => {
      data.request = resolveVirtualModule(data.request) ?? data.request
    }).apply(target)
    // webpack's child compilers inherit that plugin, and Rspack's do not.
    if (!('rspack' in target)) return
    target.hooks.thisCompilation.tap(PLUGIN_NAME, (parent) => {
      parent.hooks.childCompiler.tap(PLUGIN_NAME, applyResolver)
    })
  }

  /**
   * Drops the "cannot resolve" error of each import, which would bury the error that explains them.
   */
  function dropResolveErrors({ errors }: Compilation): void {
    const files = startError && session ? [...session.project.modules.values()] : []
    const messages = files.filter((file) => !existsSync(file)).map((file) => `resolve '${file}'`)
    for (let index = errors.length - 1; messages.length > 0 && index >= 0; index--) {
      if (messages.some((echo) => errors[index]?.message.includes(echo))) errors.splice(index, 1)
    }
  }

  hooks.beforeRun.tapPromise(PLUGIN_NAME, () => start('build'))
  hooks.watchRun.tapPromise(PLUGIN_NAME, () => start('watch'))
  hooks.thisCompilation.tap(PLUGIN_NAME, (current) => {
    compilation = current
    if (startError) report(startError)
  })
  hooks.afterCompile.tap(PLUGIN_NAME, (current) => {
    if (!current.compiler.isChild()) unknownModuleErrors.splice(0).forEach(report)
    dropResolveErrors(current)
  })
  hooks.watchClose.tap(PLUGIN_NAME, () => void stop())
  hooks.shutdown.tapPromise(PLUGIN_NAME, stop)
  applyResolver(compiler)
}

import { existsSync } from 'node:fs'
import {
  getErrorMessage,
  type Logger,
  type Mode,
  PLUGIN_NAME,
  type Session,
  type SessionPool,
  VIRTUAL_ID,
} from '@openapi-hooks/core/internal'
import type { Compilation, Compiler } from 'webpack'
import { keepCacheFresh } from './compiler-cache.ts'

/** Sets up webpack or Rspack. */
export function applyToCompiler(
  compiler: Compiler,
  sessions: SessionPool,
  hostLogger?: Logger,
): void {
  const { hooks, webpack } = compiler
  let session: Session | undefined
  let compilation: Compilation | undefined
  let fault: unknown
  let isStarting = false

  function rebuild(): void {
    if (!isStarting) compiler.watching?.invalidate()
  }

  async function start(mode: Mode): Promise<void> {
    const logger = hostLogger ?? compiler.getInfrastructureLogger(PLUGIN_NAME)
    const joined = await sessions.join(compiler, { root: compiler.context, mode, logger })
    if (!session) keepCacheFresh(compiler, joined.project)
    session = joined
    session.errorListeners.add(rebuild)
    isStarting = true
    // A hook that throws would end the watching.
    fault = await session.start().then(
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

  function fileOf(id: string): string | undefined {
    try {
      // Also a file that a fault has kept from being written, so that the compiler watches for it.
      return session?.project.modules.get(id) ?? session?.project.resolve(id)
    } catch (error) {
      report(error)
      return undefined
    }
  }

  function resolveIn(target: Compiler): void {
    // A resolver never sees these ids, which are taken for URLs.
    new webpack.NormalModuleReplacementPlugin(VIRTUAL_ID, (data) => {
      data.request = fileOf(data.request) ?? data.request
    }).apply(target)
    // webpack's child compilers inherit that plugin, and Rspack's do not.
    if (!('rspack' in target)) return
    target.hooks.thisCompilation.tap(PLUGIN_NAME, (parent) => {
      parent.hooks.childCompiler.tap(PLUGIN_NAME, resolveIn)
    })
  }

  /** The fault says why there is no file, and an error for each import of it would bury that. */
  function dropEchoes({ errors }: Compilation): void {
    const files = fault && session ? [...session.project.modules.values()] : []
    const echoes = files.filter((file) => !existsSync(file)).map((file) => `resolve '${file}'`)
    for (let index = errors.length - 1; echoes.length > 0 && index >= 0; index--) {
      if (echoes.some((echo) => errors[index]?.message.includes(echo))) errors.splice(index, 1)
    }
  }

  hooks.beforeRun.tapPromise(PLUGIN_NAME, () => start('build'))
  hooks.watchRun.tapPromise(PLUGIN_NAME, () => start('watch'))
  hooks.thisCompilation.tap(PLUGIN_NAME, (current) => {
    compilation = current
    if (fault) report(fault)
  })
  hooks.afterCompile.tap(PLUGIN_NAME, dropEchoes)
  hooks.watchClose.tap(PLUGIN_NAME, () => void stop())
  hooks.shutdown.tapPromise(PLUGIN_NAME, stop)
  resolveIn(compiler)
}

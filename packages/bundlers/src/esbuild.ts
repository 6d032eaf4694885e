import type { Place } from '@openapi-hooks/core/diagnostics/diagnostic'
import { GenerationError, messageOf } from '@openapi-hooks/core/diagnostics/error'
import { printable, shortPath } from '@openapi-hooks/core/diagnostics/format'
import type { Logger } from '@openapi-hooks/core/generator/reporter'
import { prefixed } from '@openapi-hooks/core/host-log'
import { VIRTUAL_ID } from '@openapi-hooks/core/plugin'
import type { Location, LogLevel, PartialMessage, PluginBuild } from 'esbuild'
import type { Sessions } from './sessions.ts'

const LEVELS: LogLevel[] = ['verbose', 'debug', 'info', 'warning', 'error', 'silent']

/** A plugin can give esbuild messages only during a build, and a run may come between two. */
function loggerAt(level: LogLevel = 'warning'): Logger {
  const printerOf = (own: LogLevel) => (message: string) => {
    if (LEVELS.indexOf(own) >= LEVELS.indexOf(level)) console.error(message)
  }
  return prefixed({
    info: printerOf('info'),
    warn: printerOf('warning'),
    error: printerOf('error'),
  })
}

/** esbuild counts columns in bytes from 0, and can mark one only in a line that has its start. */
function locationOf({ file, line, column, excerpt, caret }: Place): Partial<Location> {
  const spot =
    caret === column - 1
      ? { column: Buffer.byteLength(excerpt.slice(0, caret)), lineText: printable(excerpt) }
      : { column: column - 1 }
  return { file: shortPath(file), line, ...spot }
}

function messagesOf(error: unknown): PartialMessage[] {
  if (!(error instanceof GenerationError)) return [{ text: messageOf(error), detail: error }]
  return error.diagnostics.map(({ code, message, fix, place }) => ({
    text: printable(`${message} [${code}]`),
    notes: fix ? [{ text: printable(fix) }] : [],
    location: place ? locationOf(place) : null,
  }))
}

export function setUpEsbuild(build: PluginBuild, sessions: Sessions): void {
  const { absWorkingDir: root = process.cwd(), logLevel } = build.initialOptions
  const join = () =>
    sessions.join(build, { root, mode: 'build-or-watch', logger: loggerAt(logLevel) })
  let hasFailed = false

  build.onStart(async () => {
    const errors = await join()
      .then((session) => session.start())
      .then(() => [], messagesOf)
    hasFailed = errors.length > 0
    return { errors }
  })

  build.onResolve({ filter: VIRTUAL_ID }, async ({ path: id, kind }) => {
    const session = await join().catch(() => undefined)
    // esbuild takes files to watch only from here, and goes on resolving after a failed start.
    const watchFiles = session ? [session.signalPath] : []
    if (!session || hasFailed) return { external: true, watchFiles }
    try {
      const file = session.project.resolve(id)
      if (!file) return undefined
      // esbuild's own resolver follows links, and reads `sideEffects`.
      const { path, sideEffects, errors } = await build.resolve(file, { kind, resolveDir: root })
      return { path, sideEffects, errors, watchFiles }
    } catch (error) {
      return { errors: messagesOf(error), watchFiles }
    }
  })

  build.onDispose(() => void sessions.leave(build))
}

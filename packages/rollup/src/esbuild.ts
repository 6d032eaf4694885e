import {
  createPrefixedLogger,
  GenerationError,
  getErrorMessage,
  type Logger,
  type SessionPool,
  type SourceLocation,
  stripControlCharacters,
  toDisplayPath,
  VIRTUAL_ID,
} from '@openapi-hooks/core/internal'
import type { Location, LogLevel, PartialMessage, PluginBuild } from 'esbuild'

const LEVELS: LogLevel[] = ['verbose', 'debug', 'info', 'warning', 'error', 'silent']

/**
 * Logs to the console, because esbuild takes messages only during a build and a run may come
 * between two.
 */
function createLogger(level: LogLevel = 'warning'): Logger {
  const createPrinter = (own: LogLevel) => (message: string) => {
    if (LEVELS.indexOf(own) >= LEVELS.indexOf(level)) console.error(message)
  }
  return createPrefixedLogger({
    info: createPrinter('info'),
    warn: createPrinter('warning'),
    error: createPrinter('error'),
  })
}

/**
 * esbuild counts columns in bytes from 0, and can only mark one in an excerpt that starts its line.
 */
function toEsbuildLocation({
  file,
  line,
  column,
  excerpt,
  caret,
}: SourceLocation): Partial<Location> {
  const spot =
    caret === column - 1
      ? {
          column: Buffer.byteLength(excerpt.slice(0, caret)),
          lineText: stripControlCharacters(excerpt),
        }
      : { column: column - 1 }
  return { file: toDisplayPath(file), line, ...spot }
}

function toEsbuildMessages(error: unknown): PartialMessage[] {
  if (!(error instanceof GenerationError)) return [{ text: getErrorMessage(error), detail: error }]
  return error.diagnostics.map(({ code, message, fix, place }) => ({
    text: stripControlCharacters(`${message} [${code}]`),
    notes: fix ? [{ text: stripControlCharacters(fix) }] : [],
    location: place ? toEsbuildLocation(place) : null,
  }))
}

export function setUpEsbuild(build: PluginBuild, sessions: SessionPool): void {
  const { absWorkingDir: root = process.cwd(), logLevel } = build.initialOptions
  const join = () =>
    sessions.join(build, {
      bundler: 'esbuild',
      root,
      mode: 'build-or-watch',
      logger: createLogger(logLevel),
    })
  let hasFailed = false

  build.onStart(async () => {
    const errors = await join()
      .then((session) => session.start())
      .then(() => [], toEsbuildMessages)
    hasFailed = errors.length > 0
    return { errors }
  })

  build.onResolve({ filter: VIRTUAL_ID }, async ({ path: id, kind }) => {
    const session = await join().catch(() => undefined)
    // esbuild accepts files to watch only from this hook, and still calls it after a failed start.
    const watchFiles = session ? [session.signalPath] : []
    if (!session || hasFailed) return { external: true, watchFiles }
    try {
      const file = session.project.resolve(id)
      if (!file) return undefined
      // esbuild's own resolver follows links, and reads `sideEffects`.
      const { path, sideEffects, errors } = await build.resolve(file, { kind, resolveDir: root })
      return { path, sideEffects, errors, watchFiles }
    } catch (error) {
      return { errors: toEsbuildMessages(error), watchFiles }
    }
  })

  build.onDispose(() => void sessions.leave(build))
}

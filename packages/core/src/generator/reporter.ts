import type { ResolvedOptions } from '../config/options.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { GenerationError } from '../diagnostics/error.ts'
import { formatWarnings, toDisplayPath } from '../diagnostics/format.ts'
import type { Changes } from './changes.ts'

export interface Logger {
  info(message: string): void
  warn(message: string): void
  error(message: string): void
}

const MAX_NAMES_SHOWN = 3
const NO_CHANGE = 'no operation changed'

export const formatCount = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`

function formatChanges(changes: Changes): string {
  const phrases = Object.entries(changes).flatMap(([verb, names]: [string, string[]]) => {
    const hidden = names.length - MAX_NAMES_SHOWN
    const more = hidden > 0 ? ` and ${hidden} more` : ''
    return names.length > 0 ? `${verb} ${names.slice(0, MAX_NAMES_SHOWN).join(', ')}${more}` : []
  })
  return phrases.join('; ') || NO_CHANGE
}

/** Logs the runs of one API, in as few lines as possible. */
export class Reporter {
  readonly #options: ResolvedOptions
  readonly #logger: Logger | undefined
  #shownMessages = new Set<string>()
  #hasFailed = false

  constructor(options: ResolvedOptions, logger: Logger | undefined) {
    this.#options = options
    this.#logger = logger
  }

  logGenerated(operations: number, changes: Changes | undefined): void {
    const { name, output } = this.#options
    const text = changes
      ? formatChanges(changes)
      : `${formatCount(operations, 'operation')} in ${toDisplayPath(output)}`
    this.#logger?.info(`${name}: ${text}`)
    this.#hasFailed = false
  }

  /** Logs nothing, unless the last line in the log is an error that has since been fixed. */
  logCacheHit(): void {
    if (this.#hasFailed) this.#logger?.info(`${this.#options.name}: ${NO_CHANGE}`)
    this.#hasFailed = false
  }

  /** Logs each warning once for as long as it applies, even if an edit moves it to another line. */
  logNewWarnings(warnings: Diagnostic[]): void {
    const unseen = warnings.filter(({ message }) => !this.#shownMessages.has(message))
    this.#shownMessages = new Set(warnings.map(({ message }) => message))
    for (const line of formatWarnings(unseen)) this.#logger?.warn(line)
  }

  /** Logs warnings about an event, such as a failed download, each time that it happens. */
  logWarnings(warnings: Diagnostic[]): void {
    for (const line of formatWarnings(warnings)) this.#logger?.warn(line)
  }

  logError(error: Error): void {
    this.#hasFailed = true
    // Any other error is a bug in this package, and its stack helps to find it.
    this.#logger?.error(error instanceof GenerationError ? error.message : String(error.stack))
  }
}

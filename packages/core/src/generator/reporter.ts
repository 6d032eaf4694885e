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

function describe(changes: Changes): string {
  const phrases = Object.entries(changes).flatMap(([verb, names]: [string, string[]]) => {
    const hidden = names.length - MAX_NAMES_SHOWN
    const more = hidden > 0 ? ` and ${hidden} more` : ''
    return names.length > 0 ? `${verb} ${names.slice(0, MAX_NAMES_SHOWN).join(', ')}${more}` : []
  })
  return phrases.join('; ') || NO_CHANGE
}

/** Says what one API's runs did, in few lines. */
export class Reporter {
  readonly #options: ResolvedOptions
  readonly #logger: Logger | undefined
  #shown = new Set<string>()
  #hasFailed = false

  constructor(options: ResolvedOptions, logger: Logger | undefined) {
    this.#options = options
    this.#logger = logger
  }

  generated(operations: number, changes: Changes | undefined): void {
    const { name, output } = this.#options
    const text = changes
      ? describe(changes)
      : `${formatCount(operations, 'operation')} in ${toDisplayPath(output)}`
    this.#logger?.info(`${name}: ${text}`)
    this.#hasFailed = false
  }

  /** Silent, unless the last word would otherwise be an error that no longer holds. */
  reused(): void {
    if (this.#hasFailed) this.#logger?.info(`${this.#options.name}: ${NO_CHANGE}`)
    this.#hasFailed = false
  }

  /** A warning is shown once for as long as it holds, even when an edit moves it. */
  warnings(warnings: Diagnostic[]): void {
    const unseen = warnings.filter(({ message }) => !this.#shown.has(message))
    this.#shown = new Set(warnings.map(({ message }) => message))
    for (const line of formatWarnings(unseen)) this.#logger?.warn(line)
  }

  /** Warnings of something that has just happened, which are shown each time. */
  events(warnings: Diagnostic[]): void {
    for (const line of formatWarnings(warnings)) this.#logger?.warn(line)
  }

  failed(error: Error): void {
    this.#hasFailed = true
    // Anything else is a bug of ours, and its stack helps to find it.
    this.#logger?.error(error instanceof GenerationError ? error.message : String(error.stack))
  }
}

import { isAbsolute, relative } from 'node:path'
import type { Diagnostic, SourceLocation } from './diagnostic.ts'

const MAX_ERRORS_SHOWN = 10

/**
 * Replaces control characters with spaces, so that text from a spec cannot control the terminal.
 */
export const stripControlCharacters = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e]/gu, ' ')

/**
 * Makes a path relative to the working directory if it is inside it. A URL is returned as it is.
 */
export function toDisplayPath(file: string): string {
  if (!isAbsolute(file)) return file
  const path = relative(process.cwd(), file)
  return path.startsWith('..') ? file : path || '.'
}

function formatHeadline({ code, message, place }: Diagnostic): string {
  const prefix = place ? `${toDisplayPath(place.file)}:${place.line}:${place.column}: ` : ''
  return stripControlCharacters(`${prefix}${message} [${code}]`)
}

/** Formats the source line, with a `^` under the column. */
export function formatCodeFrame({ line, excerpt, caret }: SourceLocation): string {
  const gutter = ' '.repeat(String(line).length)
  return `  ${line} | ${stripControlCharacters(excerpt)}\n  ${gutter} | ${' '.repeat(caret)}^`
}

export function formatError(error: Diagnostic): string {
  const frame = error.place && formatCodeFrame(error.place)
  const fix = error.fix && `  ${stripControlCharacters(error.fix)}`
  return [formatHeadline(error), frame, fix].filter(Boolean).join('\n')
}

export function formatErrors(errors: Diagnostic[]): string {
  const shown = errors.slice(0, MAX_ERRORS_SHOWN).map(formatError)
  const hiddenCount = errors.length - shown.length
  if (hiddenCount > 0) shown.push(`…and ${hiddenCount} more errors`)
  return shown.join('\n\n')
}

/** Each old package has a fix of its own, so those warnings are never grouped. */
const getGroupKey = ({ code, message }: Diagnostic): string =>
  code === 'old-version' ? message : code

/** Returns one line for each code, because a spec often repeats the same mistake many times. */
export function formatWarnings(warnings: Diagnostic[]): string[] {
  return [...new Set(warnings.map(getGroupKey))].map((key) => {
    const group = warnings.filter((warning) => getGroupKey(warning) === key)
    const first = group[0] as Diagnostic
    const fix = first.fix ? ` ${stripControlCharacters(first.fix)}` : ''
    const more = group.length > 1 ? ` (and ${group.length - 1} more of this kind)` : ''
    return formatHeadline(first) + fix + more
  })
}

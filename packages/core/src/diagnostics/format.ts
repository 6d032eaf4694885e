import { isAbsolute, relative } from 'node:path'
import type { Diagnostic, SourceLocation } from './diagnostic.ts'

const MAX_ERRORS_SHOWN = 10

/** A spec must not steer the terminal, so control characters are shown as spaces. */
export const stripControlCharacters = (text: string): string =>
  text.replace(/[\p{Cc}\u202a-\u202e]/gu, ' ')

/** A path as the user would type it. */
export function toDisplayPath(file: string): string {
  if (!isAbsolute(file)) return file
  const path = relative(process.cwd(), file)
  return path.startsWith('..') ? file : path || '.'
}

function formatHeadline({ code, message, place }: Diagnostic): string {
  const where = place ? `${toDisplayPath(place.file)}:${place.line}:${place.column}: ` : ''
  return stripControlCharacters(`${where}${message} [${code}]`)
}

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
  const hidden = errors.length - shown.length
  return [...shown, ...(hidden > 0 ? [`…and ${hidden} more errors`] : [])].join('\n\n')
}

/** One line for each code, since a spec tends to make the same slip many times. */
export function formatWarnings(warnings: Diagnostic[]): string[] {
  return [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const group = warnings.filter((warning) => warning.code === code)
    const first = group[0] as Diagnostic
    const fix = first.fix ? ` ${stripControlCharacters(first.fix)}` : ''
    const more = group.length > 1 ? ` (and ${group.length - 1} more of this kind)` : ''
    return formatHeadline(first) + fix + more
  })
}

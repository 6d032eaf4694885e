import { isAbsolute, relative } from 'node:path'
import type { Diagnostic, Place } from './diagnostic.ts'

const MAX_ERRORS_SHOWN = 10

/** A spec must not steer the terminal, so control characters are shown as spaces. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e]/gu, ' ')

/** A path as the user would type it. */
export function shortPath(file: string): string {
  if (!isAbsolute(file)) return file
  const path = relative(process.cwd(), file)
  return path.startsWith('..') ? file : path || '.'
}

function headline({ code, message, place }: Diagnostic): string {
  const where = place ? `${shortPath(place.file)}:${place.line}:${place.column}: ` : ''
  return printable(`${where}${message} [${code}]`)
}

export function codeFrame({ line, excerpt, caret }: Place): string {
  const gutter = ' '.repeat(String(line).length)
  return `  ${line} | ${printable(excerpt)}\n  ${gutter} | ${' '.repeat(caret)}^`
}

export function formatError(error: Diagnostic): string {
  const frame = error.place && codeFrame(error.place)
  const fix = error.fix && `  ${printable(error.fix)}`
  return [headline(error), frame, fix].filter(Boolean).join('\n')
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
    const fix = first.fix ? ` ${printable(first.fix)}` : ''
    const more = group.length > 1 ? ` (and ${group.length - 1} more of this kind)` : ''
    return headline(first) + fix + more
  })
}

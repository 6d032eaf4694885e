import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { isObject, type JsonObject } from '../../utils/json.ts'

/**
 * Unwraps a pattern that is written as a JavaScript literal: `/^a$/` becomes `^a$`. No string could
 * match it as written, so the intent is clear.
 */
export const unwrapRegexLiteral = (pattern: string): string =>
  /^\/(\^.*)\/[gu]*$/s.exec(pattern)?.[1] ?? pattern

/** Returns the flags with which JavaScript can compile a pattern, or undefined if it cannot. */
export function getPatternFlags(pattern: string): 'u' | '' | undefined {
  // Syntax from other languages, such as `\A`, would compile without `u` but match plain letters.
  if (/(?<!\\)\\[AzZhQRXK]|\[\[:\w+:\]/.test(pattern)) return undefined
  // A literal that is still wrapped has a flag, such as `i`, that a pattern cannot express.
  if (pattern.startsWith('/^')) return undefined
  // JSON Schema recommends `u`, but that flag rejects the needless escapes in many patterns.
  const candidates = /\\[pP]{/.test(pattern) ? (['u'] as const) : (['u', ''] as const)
  return candidates.find((flags) => {
    try {
      new RegExp(pattern, flags)
      return true
    } catch {
      return false
    }
  })
}

/** Warns about each `pattern` and `patternProperties` key that JavaScript cannot compile. */
export function checkPatterns(raw: JsonObject, diagnostics: DiagnosticCollector): void {
  const check = (source: string, site: NodePosition): void => {
    if (getPatternFlags(source) !== undefined) return
    diagnostics.warn(
      'bad-pattern',
      site,
      'JavaScript cannot compile this pattern, so it is not checked.',
      'Write it as an ECMAScript regular expression.',
    )
  }
  const { pattern, patternProperties } = raw
  if (typeof pattern === 'string') check(unwrapRegexLiteral(pattern), [raw, 'pattern'])
  if (isObject(patternProperties)) {
    for (const key of Object.keys(patternProperties)) check(key, [patternProperties, key])
  }
}

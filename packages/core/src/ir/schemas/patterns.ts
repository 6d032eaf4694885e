import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { isObject, type JsonObject } from '../../utils/json.ts'

/** Some tools write a JavaScript literal, `/^a$/`. No text could match that, so its meaning is plain. */
export const sourceOf = (pattern: string): string =>
  /^\/(\^.*)\/[gu]*$/s.exec(pattern)?.[1] ?? pattern

/** The flags under which JavaScript compiles a pattern, or undefined when there are none. */
export function flagsFor(pattern: string): 'u' | '' | undefined {
  // Without `u`, these would compile, but as plain letters.
  if (/(?<!\\)\\[AzZhQRXK]|\[\[:\w+:\]/.test(pattern)) return undefined
  // A literal that `sourceOf` has left has a flag that a pattern cannot carry.
  if (pattern.startsWith('/^')) return undefined
  // JSON Schema asks for `u`, but it refuses the needless escapes that many patterns have.
  const candidates = /\\[pP]{/.test(pattern) ? (['u'] as const) : (['u', ''] as const)
  return candidates.find((flags) => {
    try {
      return new RegExp(pattern, flags)
    } catch {
      return false
    }
  })
}

export function checkPatterns(raw: JsonObject, diagnostics: DiagnosticCollector): void {
  const { pattern, patternProperties } = raw
  const written = [
    ...(typeof pattern === 'string' ? [[sourceOf(pattern), [raw, 'pattern']] as const] : []),
    ...(isObject(patternProperties)
      ? Object.keys(patternProperties).map((key) => [key, [patternProperties, key]] as const)
      : []),
  ]
  for (const [source, site] of written) {
    if (flagsFor(source) !== undefined) continue
    diagnostics.warn(
      'bad-pattern',
      site,
      'JavaScript cannot compile this pattern, so it is not checked.',
      'Write it as an ECMAScript regular expression.',
    )
  }
}

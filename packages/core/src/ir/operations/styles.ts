import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Location, Style, StyleName } from '../../model/messages.ts'
import { isTrue, type JsonObject } from '../../utils/json.ts'

const DELIMITED: StyleName[] = ['spaceDelimited', 'pipeDelimited', 'tabDelimited']

/** The styles of each location, default first. Swagger 2 allows delimited styles everywhere. */
const STYLES: Record<Location, [StyleName, ...StyleName[]]> = {
  path: ['simple', 'label', 'matrix', ...DELIMITED],
  query: ['form', 'deepObject', ...DELIMITED],
  header: ['simple', ...DELIMITED],
  cookie: ['form', 'cookie'],
}

/** Reads `style`, `explode` and `allowReserved` from a parameter or a form field's encoding. */
export function readStyle(
  raw: JsonObject,
  location: Location,
  diagnostics: DiagnosticCollector,
): Style {
  const allowed = STYLES[location]
  const name = allowed.find((style) => style === raw.style) ?? allowed[0]
  if (raw.style != null && raw.style !== name) {
    const message = `The style "${raw.style}" is not valid for a ${location} value, so "${name}" is used.`
    diagnostics.warn(
      'bad-parameter',
      [raw, 'style'],
      message,
      didYouMean(String(raw.style), allowed) ?? 'Remove `style`, or choose a valid one.',
    )
  }
  // `style: simple` is invalid in a query, but its author wants comma-separated values.
  const explodesByDefault = (name === 'form' && raw.style !== 'simple') || name === 'cookie'
  return {
    name,
    explode: raw.explode == null ? explodesByDefault : isTrue(raw.explode),
    allowReserved: isTrue(raw.allowReserved),
  }
}

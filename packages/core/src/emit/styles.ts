import type { Location, Style } from '../ir/api.ts'
import type { RuntimeImports } from './imports.ts'
import { literal } from './text.ts'

const SEPARATORS: Partial<Record<Style['name'], string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

function bareTextStyle({ name, explode }: Style, imports: RuntimeImports): string | undefined {
  const separator = SEPARATORS[name]
  if (separator) return imports.call('styles', 'joined', literal(separator))
  if (name === 'json') return imports.use('styles', 'jsonText')
  if (name === 'formText') return imports.use('forms', 'formText')
  if (name === 'text' || (name === 'simple' && !explode)) return undefined
  return imports.use('styles', explode ? `${name}Exploded` : name)
}

/** The serializer of a path or header value, or undefined for the default. */
export function textStyle(
  style: Style,
  location: 'path' | 'header',
  imports: RuntimeImports,
): string | undefined {
  if (location === 'header' && style.name === 'json') return imports.use('styles', 'jsonHeader')
  const bare = bareTextStyle(style, imports)
  if (!style.allowReserved || location === 'header') return bare
  return imports.call('styles', 'reservedInPath', bare ?? imports.use('styles', 'simple'))
}

function barePairStyle(style: Style, imports: RuntimeImports): string | undefined {
  const { name, explode } = style
  if (name === 'deepObject') return imports.use('styles', name)
  if (name === 'json' || name === 'formText' || name === 'text') {
    return imports.call(
      'styles',
      'single',
      bareTextStyle(style, imports) ?? imports.use('styles', 'simple'),
    )
  }
  return explode ? undefined : imports.call('styles', 'delimited', literal(SEPARATORS[name] ?? ','))
}

/** The serializer of a query, cookie or form value, or undefined for the default. */
export function pairStyle(
  style: Style,
  location: Location,
  imports: RuntimeImports,
): string | undefined {
  const bare = barePairStyle(style, imports)
  const orDefault = () => bare ?? imports.use('styles', 'exploded')
  if (style.name === 'cookie') return imports.call('cookies', 'unencoded', orDefault())
  if (!style.allowReserved) return bare
  return location === 'cookie'
    ? imports.call('cookies', 'reservedInCookie', orDefault())
    : imports.call('styles', 'reservedInQuery', orDefault())
}

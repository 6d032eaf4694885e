import type { Location, Style } from '../../model/api.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toStringLiteral } from '../text.ts'

const SEPARATORS: Partial<Record<Style['name'], string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

function printBaseTextStyle({ name, explode }: Style, imports: RuntimeImports): string | undefined {
  const separator = SEPARATORS[name]
  if (separator)
    return imports.call('http/serializers/styles', 'joined', toStringLiteral(separator))
  if (name === 'json') return imports.use('http/serializers/styles', 'jsonText')
  if (name === 'formText') return imports.use('http/serializers/urlencoded', 'formText')
  if (name === 'text' || (name === 'simple' && !explode)) return undefined
  return imports.use('http/serializers/styles', explode ? `${name}Exploded` : name)
}

/** The serializer of a path or header value, or undefined for the default. */
export function printTextStyle(
  style: Style,
  location: 'path' | 'header',
  imports: RuntimeImports,
): string | undefined {
  if (location === 'header' && style.name === 'json')
    return imports.use('http/serializers/styles', 'jsonHeader')
  const bare = printBaseTextStyle(style, imports)
  if (!style.allowReserved || location === 'header') return bare
  return imports.call(
    'http/serializers/styles',
    'reservedInPath',
    bare ?? imports.use('http/serializers/styles', 'simple'),
  )
}

function printBasePairStyle(style: Style, imports: RuntimeImports): string | undefined {
  const { name, explode } = style
  if (name === 'deepObject') return imports.use('http/serializers/styles', name)
  if (name === 'json' || name === 'formText' || name === 'text') {
    return imports.call(
      'http/serializers/styles',
      'single',
      printBaseTextStyle(style, imports) ?? imports.use('http/serializers/styles', 'simple'),
    )
  }
  return explode
    ? undefined
    : imports.call('http/serializers/styles', 'delimited', toStringLiteral(SEPARATORS[name] ?? ','))
}

/** The serializer of a query, cookie or form value, or undefined for the default. */
export function printPairStyle(
  style: Style,
  location: Location,
  imports: RuntimeImports,
): string | undefined {
  const bare = printBasePairStyle(style, imports)
  const orDefault = () => bare ?? imports.use('http/serializers/styles', 'exploded')
  if (style.name === 'cookie')
    return imports.call('http/serializers/cookies', 'unencoded', orDefault())
  if (!style.allowReserved) return bare
  return location === 'cookie'
    ? imports.call('http/serializers/cookies', 'reservedInCookie', orDefault())
    : imports.call('http/serializers/styles', 'reservedInQuery', orDefault())
}

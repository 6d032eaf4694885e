// Prints the serializer for a parameter's `style`. A text style writes one string, as in a path or
// a header. A pair style writes `name=value` pairs, as in a query string.
import type { Location, Parameter, Style } from '../../model/messages.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toStringLiteral } from '../text.ts'

const STYLES_MODULE = 'http/serializers/styles'

const SEPARATORS: Partial<Record<Style['name'], string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
}

/** Prints a text style without regard to `allowReserved`. Returns undefined for the default. */
function printBaseTextStyle({ name, explode }: Style, imports: RuntimeImports): string | undefined {
  const separator = SEPARATORS[name]
  if (separator) {
    return imports.call(STYLES_MODULE, 'joined', toStringLiteral(separator))
  }
  if (name === 'json') return imports.use(STYLES_MODULE, 'jsonText')
  if (name === 'formText') return imports.use('http/serializers/urlencoded', 'formText')
  if (name === 'text' || (name === 'simple' && !explode)) return undefined
  return imports.use(STYLES_MODULE, explode ? `${name}Exploded` : name)
}

/** Prints the serializer of a header value. Returns undefined for the default. */
export const printHeaderStyle = (style: Style, imports: RuntimeImports): string | undefined =>
  style.name === 'json'
    ? imports.use(STYLES_MODULE, 'jsonHeader')
    : printBaseTextStyle(style, imports)

/** Prints the serializer of a value in `urlPath`. Returns undefined for the default. */
export function printPathStyle(
  { name, style, segments }: Parameter,
  urlPath: string,
  imports: RuntimeImports,
): string | undefined {
  let code = printBaseTextStyle(style, imports)
  const wrap = (wrapper: string) =>
    imports.call(STYLES_MODULE, wrapper, code ?? imports.use(STYLES_MODULE, 'simple'))
  if (segments) code = wrap('multiSegment')
  if (style.allowReserved) code = wrap('reservedInPath')
  if (segments && urlPath.startsWith(`/{${name}}`)) code = wrap('atPathStart')
  return code
}

/** Prints a pair style without regard to `allowReserved`. Returns undefined for the default. */
function printBasePairStyle(style: Style, imports: RuntimeImports): string | undefined {
  const { name, explode } = style
  if (name === 'deepObject') return imports.use(STYLES_MODULE, name)
  if (name === 'json' || name === 'formText' || name === 'text') {
    return imports.call(
      STYLES_MODULE,
      'single',
      printBaseTextStyle(style, imports) ?? imports.use(STYLES_MODULE, 'simple'),
    )
  }
  return explode
    ? undefined
    : imports.call(STYLES_MODULE, 'delimited', toStringLiteral(SEPARATORS[name] ?? ','))
}

/** Prints the serializer of a query, cookie or form value. Returns undefined for the default. */
export function printPairStyle(
  style: Style,
  location: Location,
  imports: RuntimeImports,
): string | undefined {
  const base = printBasePairStyle(style, imports)
  const printBaseOrDefault = () => base ?? imports.use(STYLES_MODULE, 'exploded')
  if (style.name === 'cookie') {
    return imports.call('http/serializers/cookies', 'unencoded', printBaseOrDefault())
  }
  if (!style.allowReserved) return base
  return location === 'cookie'
    ? imports.call('http/serializers/cookies', 'reservedInCookie', printBaseOrDefault())
    : imports.call(STYLES_MODULE, 'reservedInQuery', printBaseOrDefault())
}

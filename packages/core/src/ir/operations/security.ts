import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Spec } from '../../load/index.ts'
import type { SecurityScheme } from '../../model/behavior.ts'
import { isObject, type JsonObject, toArray, toText } from '../../utils/json.ts'
import { isToken } from './routes.ts'

type Placement = Omit<SecurityScheme, 'name' | 'description'>

function placementOf(raw: JsonObject): Placement | undefined {
  const lower = (value: unknown) => toText(value)?.toLowerCase() ?? ''
  const [type, scheme, location] = [lower(raw.type), lower(raw.scheme), lower(raw.in)]
  if (type === 'basic' || (type === 'http' && scheme === 'basic')) return { kind: 'basic' }
  if (/^(oauth2|openidconnect|bearer)$/.test(type) || (type === 'http' && scheme === 'bearer'))
    return { kind: 'bearer' }
  if (type === 'http' && isToken(scheme))
    return { kind: 'header', parameter: 'authorization', prefix: `${raw.scheme} ` }
  const parameter = toText(raw.name)
  if (type !== 'apikey' || !parameter) return undefined
  if (location === 'query') return { kind: location, parameter }
  return (location === 'header' || location === 'cookie') && isToken(parameter)
    ? { kind: location, parameter }
    : undefined
}

export interface Security {
  schemes: SecurityScheme[]
  /** The alternatives that an operation accepts, each a list of schemes needed together. */
  of(operation: JsonObject): string[][]
}

export function securityOf({ document, refs, diagnostics }: Spec): Security {
  const declared = refs.object(refs.object(document, 'components'), 'securitySchemes') ?? {}
  const schemes = Object.keys(declared).flatMap((name): SecurityScheme[] => {
    const raw = refs.object(declared, name) ?? {}
    const placement = placementOf(raw)
    if (placement) return [{ name, description: toText(raw.description), ...placement }]
    // A client certificate is the connection's business.
    if (raw.type !== 'mutualTLS') {
      diagnostics.warn(
        'bad-security',
        [declared, name],
        `The security scheme "${name}" does not say where its credential goes, and is left out.`,
      )
    }
    return []
  })

  const usable = new Set(schemes.map(({ name }) => name))
  const namesIn = (requirement: JsonObject): string[] =>
    Object.keys(requirement).flatMap((key) => {
      // OpenAPI 3.2 also allows a reference in place of the name.
      const name = Object.hasOwn(declared, key)
        ? key
        : key.replace(/^#\/components\/securitySchemes\//, '')
      if (!Object.hasOwn(declared, name)) {
        diagnostics.warn(
          'bad-security',
          [requirement, key],
          `There is no security scheme "${key}".`,
          didYouMean(key, usable),
        )
      }
      return usable.has(name) ? name : []
    })
  const alternativesOf = (security: unknown): string[][] => {
    const all = toArray(security).filter(isObject).map(namesIn)
    // Alternatives often differ only in their OAuth scopes.
    return [
      ...new Map(
        all.filter((names) => names.length > 0).map((names) => [JSON.stringify(names), names]),
      ).values(),
    ]
  }
  const common = alternativesOf(document.security)
  return { schemes, of: ({ security }) => (security == null ? common : alternativesOf(security)) }
}

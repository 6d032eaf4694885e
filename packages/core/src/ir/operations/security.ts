import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Spec } from '../../load/index.ts'
import type { SecurityScheme } from '../../model/behavior.ts'
import { coerceString, isObject, type JsonObject, toArray } from '../../utils/json.ts'
import { isToken } from './routes.ts'

type CredentialPlacement = Omit<SecurityScheme, 'name' | 'description'>

/** Returns where a scheme's credential goes, or undefined if the spec does not make that clear. */
function readCredentialPlacement(raw: JsonObject): CredentialPlacement | undefined {
  const toLowerCase = (value: unknown) => coerceString(value)?.toLowerCase() ?? ''
  const [type, scheme, location] = [
    toLowerCase(raw.type),
    toLowerCase(raw.scheme),
    toLowerCase(raw.in),
  ]
  if (type === 'basic' || (type === 'http' && scheme === 'basic')) return { kind: 'basic' }
  if (/^(oauth2|openidconnect|bearer)$/.test(type) || (type === 'http' && scheme === 'bearer')) {
    return { kind: 'bearer' }
  }
  if (type === 'http' && isToken(scheme)) {
    return { kind: 'header', parameter: 'authorization', prefix: `${raw.scheme} ` }
  }
  const parameter = coerceString(raw.name)
  if (type !== 'apikey' || !parameter) return undefined
  if (location === 'query') return { kind: location, parameter }
  return (location === 'header' || location === 'cookie') && isToken(parameter)
    ? { kind: location, parameter }
    : undefined
}

export interface Security {
  schemes: SecurityScheme[]
  /** Returns the ways to authenticate an operation, each as the schemes required together. */
  getRequirements(operation: JsonObject): string[][]
}

export function readSecurity({ document, refs, diagnostics }: Spec): Security {
  const declared = refs.getObject(refs.getObject(document, 'components'), 'securitySchemes') ?? {}
  const schemes = Object.keys(declared).flatMap((name): SecurityScheme[] => {
    const raw = refs.getObject(declared, name) ?? {}
    const placement = readCredentialPlacement(raw)
    if (placement) return [{ name, description: coerceString(raw.description), ...placement }]
    // A client certificate belongs to the connection and not to the request, so no warning is due.
    if (raw.type !== 'mutualTLS') {
      diagnostics.warn(
        'bad-security',
        [declared, name],
        `The security scheme "${name}" does not say where its credential goes, so it is ignored.`,
        'Check its `type`. An API key needs `in` and `name`, and HTTP needs `scheme`.',
      )
    }
    return []
  })

  const usable = new Set(schemes.map(({ name }) => name))
  const readSchemeNames = (requirement: JsonObject): string[] =>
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
          didYouMean(key, usable) ?? 'Declare it in `components.securitySchemes`.',
        )
      }
      return usable.has(name) ? name : []
    })
  const readAlternatives = (security: unknown): string[][] => {
    const alternatives = toArray(security)
      .filter(isObject)
      .map(readSchemeNames)
      .filter((names) => names.length > 0)
    // Remove duplicates: alternatives often differ only in their OAuth scopes.
    return [...new Map(alternatives.map((names) => [JSON.stringify(names), names])).values()]
  }
  const defaults = readAlternatives(document.security)
  return {
    schemes,
    getRequirements: ({ security }) => (security == null ? defaults : readAlternatives(security)),
  }
}

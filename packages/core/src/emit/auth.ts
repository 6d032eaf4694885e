import type { SecurityScheme } from '../model/behavior.ts'
import { escapeComment, toDocComment, toJsonLiteral, toObjectLiteral, toTypeKey } from './text.ts'

/** Prints a scheme for the runtime: `'bearer'`, `'basic'` or `[kind, parameter, prefix?]`. */
function printSecurityScheme({ kind, parameter = '', prefix }: SecurityScheme): string {
  if (kind === 'bearer' || kind === 'basic') return toJsonLiteral(kind)
  return toJsonLiteral(prefix ? [kind, parameter, prefix] : [kind, parameter])
}

/** Prints the `auth` of an operation's descriptor. Returns undefined if no scheme applies. */
export function printSecurityRequirements(
  alternatives: string[][],
  schemes: SecurityScheme[],
): string | undefined {
  if (alternatives.length === 0) return undefined
  const objects = alternatives.map((names) => {
    const needed = schemes.filter(({ name }) => names.includes(name))
    return toObjectLiteral(needed.map((scheme) => [scheme.name, printSecurityScheme(scheme)]))
  })
  return `[${objects.join(', ')}]`
}

/** Prints the type of the client's `auth` setting, which has a property for each scheme. */
export function printAuthType(schemes: SecurityScheme[]): string {
  const properties = schemes.map(({ name, kind, description }) => {
    const comment = toDocComment([description && escapeComment(description)])
    const type = kind === 'basic' ? 'Credential<Login>' : 'Credential'
    const lines = [comment, `${toTypeKey(name)}?: ${type}`].filter(Boolean)
    return lines.join('\n').replace(/^/gm, '  ')
  })
  return properties.length > 0 ? `{\n${properties.join('\n')}\n}` : 'never'
}

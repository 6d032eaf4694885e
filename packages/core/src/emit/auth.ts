import type { SecurityScheme } from '../model/behavior.ts'
import { escapeComment, toDocComment, toJsonLiteral, toObjectLiteral, toTypeKey } from './text.ts'

const printSecurityScheme = ({ kind, parameter = '', prefix }: SecurityScheme): string =>
  toJsonLiteral(
    kind === 'bearer' || kind === 'basic' ? kind : [kind, parameter, ...(prefix ? [prefix] : [])],
  )

/** The `auth` of a descriptor. */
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

/** The type of the client's `auth`. */
export function printAuthType(schemes: SecurityScheme[]): string {
  const members = schemes.map(({ name, kind, description }) => {
    const comment = toDocComment([description && escapeComment(description)])
    const type = kind === 'basic' ? 'Credential<Login>' : 'Credential'
    const lines = [comment, `${toTypeKey(name)}?: ${type}`].filter(Boolean)
    return lines.join('\n').replace(/^/gm, '  ')
  })
  return members.length > 0 ? `{\n${members.join('\n')}\n}` : 'never'
}

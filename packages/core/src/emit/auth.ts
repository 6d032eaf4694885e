import type { SecurityScheme } from '../ir/behaviour.ts'
import { commentText, docComment, jsonLiteral, objectLiteral, typeKey } from './text.ts'

const schemeOf = ({ kind, parameter = '', prefix }: SecurityScheme): string =>
  jsonLiteral(
    kind === 'bearer' || kind === 'basic' ? kind : [kind, parameter, ...(prefix ? [prefix] : [])],
  )

/** The `auth` of a descriptor. */
export function securityOf(
  alternatives: string[][],
  schemes: SecurityScheme[],
): string | undefined {
  if (alternatives.length === 0) return undefined
  const objects = alternatives.map((names) => {
    const needed = schemes.filter(({ name }) => names.includes(name))
    return objectLiteral(needed.map((scheme) => [scheme.name, schemeOf(scheme)]))
  })
  return `[${objects.join(', ')}]`
}

/** The type of the client's `auth`. */
export function authType(schemes: SecurityScheme[]): string {
  const members = schemes.map(({ name, kind, description }) => {
    const comment = docComment([description && commentText(description)])
    const type = kind === 'basic' ? 'Credential<Login>' : 'Credential'
    const lines = [comment, `${typeKey(name)}?: ${type}`].filter(Boolean)
    return lines.join('\n').replace(/^/gm, '  ')
  })
  return members.length > 0 ? `{\n${members.join('\n')}\n}` : 'never'
}

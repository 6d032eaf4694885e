import type { SecurityScheme } from '../ir/behaviour.ts'
import type { RuntimeImports } from './imports.ts'
import { commentText, docComment, literal, objectLiteral, typeKey } from './text.ts'

function schemeOf(
  { kind, parameter = '', prefix }: SecurityScheme,
  imports: RuntimeImports,
): string {
  if (kind === 'bearer' || kind === 'basic') return imports.use('auth-schemes', kind)
  const place = { header: 'inHeader', query: 'inQuery', cookie: 'inCookie' }[kind]
  return imports.call('auth-schemes', place, literal(parameter), prefix && literal(prefix))
}

/** The `auth` of a descriptor. */
export function securityOf(
  alternatives: string[][],
  schemes: SecurityScheme[],
  imports: RuntimeImports,
): string | undefined {
  if (alternatives.length === 0) return undefined
  const objects = alternatives.map((names) => {
    const needed = schemes.filter(({ name }) => names.includes(name))
    return objectLiteral(needed.map((scheme) => [scheme.name, schemeOf(scheme, imports)]))
  })
  return imports.call('auth', 'security', `[${objects.join(', ')}]`)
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

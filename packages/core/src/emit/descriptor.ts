import type { Api, Location, Operation } from '../ir/api.ts'
import type { Validate } from '../options/types.ts'
import { securityOf } from './auth.ts'
import { bodyOf, querystringOf, takesReadyValue } from './encoders.ts'
import type { RuntimeImports } from './imports.ts'
import { readerOf } from './readers.ts'
import { sparse } from './sparse.ts'
import { pairStyle, textStyle } from './styles.ts'
import { jsonLiteral, literal } from './text.ts'

/** Undefined where the usual key tells apart every two inputs that send different requests. */
function keyOf(
  { kind, body, querystring }: Operation,
  imports: RuntimeImports,
): string | undefined {
  if (kind !== 'query') return undefined
  if (querystring?.contents[0].format === 'json')
    return imports.use('exact-key', 'keyWithJsonQuery')
  return body?.contents.some(takesReadyValue) ? imports.use('exact-key', 'keyWithFiles') : undefined
}

/** What the runtime needs to know of an operation, less whatever is the default. */
export function descriptorOf(
  operation: Operation,
  api: Api,
  imports: RuntimeImports,
  validate?: Validate,
): string {
  const { name, method, urlPath, server, querystring, body, accept, offers, graphql } = operation
  const parametersIn = (location: Location) =>
    operation.parameters.filter((parameter) => parameter.in === location)
  const stylesIn = (location: Location) =>
    sparse(
      parametersIn(location).map(({ name, style }) => {
        const isText = location === 'path' || location === 'header'
        return [
          name,
          isText ? textStyle(style, location, imports) : pairStyle(style, location, imports),
        ]
      }),
    )
  const schemas = `$zod.${operation.names.zod}`
  const cookies = parametersIn('cookie')
  const apart = cookies
    .filter(({ style }) => style.name === 'cookie' && style.explode)
    .map(({ name }) => name)

  const send = graphql && imports.use('graphql', 'sendGraphql')
  const descriptor = sparse([
    ['name', literal(name)],
    ['method', literal(method)],
    ['path', literal(urlPath)],
    [
      'server',
      server === undefined ? undefined : imports.call('url', 'server', literal(server || '/')),
    ],
    ['pathStyles', stylesIn('path')],
    ['queryStyles', stylesIn('query')],
    ['headerStyles', stylesIn('header')],
    ['querystring', querystring && querystringOf(querystring, imports)],
    [
      'cookies',
      cookies.length > 0
        ? imports.call(
            'cookies',
            'cookies',
            stylesIn('cookie'),
            apart.length > 0 ? jsonLiteral(apart) : undefined,
          )
        : undefined,
    ],
    ['body', body && bodyOf(body, imports)],
    ['accept', accept === 'application/json' ? undefined : literal(accept)],
    ['offers', offers.length > 0 ? jsonLiteral(offers) : undefined],
    ['read', readerOf(operation, imports)],
    ['auth', securityOf(operation.security, api.securitySchemes)],
    [
      'send',
      validate
        ? imports.call('zod-validate', 'validating', schemas, literal(validate), send)
        : send,
    ],
    ['key', keyOf(operation, imports)],
  ]) as string
  if (!graphql) return descriptor
  const texts = [graphql.field, graphql.operationName, graphql.document].map(literal)
  return imports.call('graphql', 'graphql', descriptor, ...texts)
}

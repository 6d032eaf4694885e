import type { Validate } from '../../config/options.ts'
import type { Api, Location, Operation } from '../../model/api.ts'
import { securityOf } from '../auth.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { sparse } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'
import { bodyOf, querystringOf, takesReadyValue } from './encoders.ts'
import { readerOf } from './readers.ts'
import { pairStyle, textStyle } from './styles.ts'

/** Undefined where the usual key tells apart every two inputs that send different requests. */
function keyOf(
  { kind, body, querystring }: Operation,
  imports: RuntimeImports,
): string | undefined {
  if (kind !== 'query') return undefined
  if (querystring?.contents[0].format === 'json')
    return imports.use('http/exact-query-key', 'keyWithJsonQuery')
  return body?.contents.some(takesReadyValue)
    ? imports.use('http/exact-query-key', 'keyWithFiles')
    : undefined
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

  const send = graphql && imports.use('graphql/call', 'sendGraphql')
  const descriptor = sparse([
    ['name', toStringLiteral(name)],
    ['method', toStringLiteral(method)],
    ['path', toStringLiteral(urlPath)],
    [
      'server',
      server === undefined
        ? undefined
        : imports.call('http/url', 'server', toStringLiteral(server || '/')),
    ],
    ['pathStyles', stylesIn('path')],
    ['queryStyles', stylesIn('query')],
    ['headerStyles', stylesIn('header')],
    ['querystring', querystring && querystringOf(querystring, imports)],
    [
      'cookies',
      cookies.length > 0
        ? imports.call(
            'http/serializers/cookies',
            'cookies',
            stylesIn('cookie'),
            apart.length > 0 ? toJsonLiteral(apart) : undefined,
          )
        : undefined,
    ],
    ['body', body && bodyOf(body, imports)],
    ['accept', accept === 'application/json' ? undefined : toStringLiteral(accept)],
    ['offers', offers.length > 0 ? toJsonLiteral(offers) : undefined],
    ['read', readerOf(operation, imports)],
    ['auth', securityOf(operation.security, api.securitySchemes)],
    [
      'send',
      validate
        ? imports.call('zod/validate', 'validating', schemas, toStringLiteral(validate), send)
        : send,
    ],
    ['key', keyOf(operation, imports)],
  ]) as string
  if (!graphql) return descriptor
  const texts = [graphql.field, graphql.operationName, graphql.document].map(toStringLiteral)
  return imports.call('graphql/call', 'graphql', descriptor, ...texts)
}

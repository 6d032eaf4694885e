import type { Validate } from '../../config/options.ts'
import type { Api, Location, Operation } from '../../model/api.ts'
import { printSecurityRequirements } from '../auth.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'
import { acceptsNativeBody, printBodyEncoder, printQuerystringEncoder } from './encoders.ts'
import { printOperationReader } from './readers.ts'
import { printPairStyle, printTextStyle } from './styles.ts'

/** Undefined where the usual key tells apart every two inputs that send different requests. */
function printKeyFunction(
  { kind, body, querystring }: Operation,
  imports: RuntimeImports,
): string | undefined {
  if (kind !== 'query') return undefined
  if (querystring?.contents[0].format === 'json')
    return imports.use('http/exact-query-key', 'keyWithJsonQuery')
  return body?.contents.some(acceptsNativeBody)
    ? imports.use('http/exact-query-key', 'keyWithFiles')
    : undefined
}

/** What the runtime needs to know of an operation, less whatever is the default. */
export function printDescriptor(
  operation: Operation,
  api: Api,
  imports: RuntimeImports,
  validate?: Validate,
): string {
  const { name, method, urlPath, server, querystring, body, accept, offers, graphql } = operation
  const parametersIn = (location: Location) =>
    operation.parameters.filter((parameter) => parameter.in === location)
  const stylesIn = (location: Location) =>
    toSparseObjectLiteral(
      parametersIn(location).map(({ name, style }) => {
        const isText = location === 'path' || location === 'header'
        return [
          name,
          isText
            ? printTextStyle(style, location, imports)
            : printPairStyle(style, location, imports),
        ]
      }),
    )
  const schemas = `$zod.${operation.names.zod}`
  const cookies = parametersIn('cookie')
  const apart = cookies
    .filter(({ style }) => style.name === 'cookie' && style.explode)
    .map(({ name }) => name)

  const send = graphql && imports.use('graphql/call', 'sendGraphql')
  const descriptor = toSparseObjectLiteral([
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
    ['querystring', querystring && printQuerystringEncoder(querystring, imports)],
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
    ['body', body && printBodyEncoder(body, imports)],
    ['accept', accept === 'application/json' ? undefined : toStringLiteral(accept)],
    ['offers', offers.length > 0 ? toJsonLiteral(offers) : undefined],
    ['read', printOperationReader(operation, imports)],
    ['auth', printSecurityRequirements(operation.security, api.securitySchemes)],
    [
      'send',
      validate
        ? imports.call('zod/validate', 'validating', schemas, toStringLiteral(validate), send)
        : send,
    ],
    ['key', printKeyFunction(operation, imports)],
  ]) as string
  if (!graphql) return descriptor
  const texts = [graphql.field, graphql.operationName, graphql.document].map(toStringLiteral)
  return imports.call('graphql/call', 'graphql', descriptor, ...texts)
}

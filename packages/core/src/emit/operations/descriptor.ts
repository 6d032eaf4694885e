import type { ValidationMode } from '../../config/options.ts'
import type { Api, Operation } from '../../model/api.ts'
import type { Location, Parameter } from '../../model/messages.ts'
import { printSecurityRequirements } from '../auth.ts'
import { convertDescriptor, type DescriptorParts } from '../convert/descriptors.ts'
import type { Codecs } from '../convert/index.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toStringLiteral } from '../text.ts'
import { acceptsNativeBody, printBodyEncoder, printQuerystringEncoder } from './encoders.ts'
import { printCheckedStatuses, printOperationReader } from './readers.ts'
import { printHeaderStyle, printPairStyle, printPathStyle } from './styles.ts'
import { printUriFileWrapper } from './uri-files.ts'

/**
 * Prints the function that builds a query's cache key. Returns undefined when the default one is
 * enough to tell apart any two inputs that send different requests.
 */
function printKeyFunction(
  { kind, body, querystring }: Operation,
  imports: RuntimeImports,
): string | undefined {
  if (kind !== 'query') return undefined
  if (querystring?.contents[0].format === 'json') {
    return imports.use('http/exact-query-key', 'keyWithJsonQuery')
  }
  return body?.contents.some(acceptsNativeBody)
    ? imports.use('http/exact-query-key', 'keyWithFiles')
    : undefined
}

/** Prints the serializers of the parameters in one location that do not use the default style. */
function printParameterStyles(
  { parameters, urlPath }: Operation,
  location: Location,
  imports: RuntimeImports,
): string | undefined {
  const printStyle = (parameter: Parameter) => {
    if (location === 'path') return printPathStyle(parameter, urlPath, imports)
    if (location === 'header') return printHeaderStyle(parameter.style, imports)
    return printPairStyle(parameter.style, location, imports)
  }
  return toSparseObjectLiteral(
    parameters
      .filter((parameter) => parameter.in === location)
      .map((parameter) => [parameter.name, printStyle(parameter)]),
  )
}

function printCookieSerializer(operation: Operation, imports: RuntimeImports): string | undefined {
  const cookies = operation.parameters.filter((parameter) => parameter.in === 'cookie')
  if (cookies.length === 0) return undefined
  const explodedNames = cookies
    .filter(({ style }) => style.name === 'cookie' && style.explode)
    .map(({ name }) => name)
  return imports.call(
    'http/serializers/cookies',
    'cookies',
    printParameterStyles(operation, 'cookie', imports),
    explodedNames.length > 0 ? toJsonLiteral(explodedNames) : undefined,
  )
}

function printServer({ server }: Operation, imports: RuntimeImports): string | undefined {
  if (server === undefined) return undefined
  return imports.call('http/url', 'server', toStringLiteral(server || '/'))
}

/** Wraps the function that sends the request, so that it validates the app's values. */
function addValidation(
  send: string | undefined,
  operation: Operation,
  imports: RuntimeImports,
  validate: ValidationMode | undefined,
): string | undefined {
  if (!validate) return send
  const schemas = `$zod.${operation.names.zod}`
  const side = toStringLiteral(validate)
  const statuses = printCheckedStatuses(operation)
  return imports.call('zod/validate', 'validating', schemas, side, send, statuses)
}

/** Prints the object that describes an operation to the runtime. Default values are left out. */
export function printDescriptor(
  operation: Operation,
  api: Api,
  imports: RuntimeImports,
  validate?: ValidationMode,
  codecs?: Codecs,
): string {
  const { name, method, urlPath, querystring, body, accept, offers, graphql } = operation
  const isRead = method === 'GET' || method === 'HEAD'
  const plain: DescriptorParts = {
    send: graphql && imports.use('graphql/call', 'sendGraphql'),
    key: printKeyFunction(operation, imports),
  }
  const { encode, send, key, share } = codecs
    ? convertDescriptor(operation, plain, codecs, imports)
    : plain
  const descriptor = toSparseObjectLiteral([
    ['name', toStringLiteral(name)],
    ['method', toStringLiteral(method)],
    ['path', toStringLiteral(urlPath)],
    ['server', printServer(operation, imports)],
    ['pathStyles', printParameterStyles(operation, 'path', imports)],
    ['queryStyles', printParameterStyles(operation, 'query', imports)],
    ['headerStyles', printParameterStyles(operation, 'header', imports)],
    ['querystring', querystring && printQuerystringEncoder(querystring, imports)],
    ['cookies', printCookieSerializer(operation, imports)],
    ['body', body && printUriFileWrapper(printBodyEncoder(body, imports), body, api, imports)],
    ['accept', accept === 'application/json' ? undefined : toStringLiteral(accept)],
    ['offers', offers.length > 0 ? toJsonLiteral(offers) : undefined],
    ['read', printOperationReader(operation, imports)],
    ['auth', printSecurityRequirements(operation.security, api.securitySchemes)],
    ['callFetch', isRead ? undefined : imports.use('http/next-server', 'callFetch')],
    ['encode', encode],
    ['send', addValidation(send, operation, imports, validate)],
    ['key', key],
    ['share', share],
  ]) as string
  if (!graphql) return descriptor
  const literals = [graphql.field, graphql.operationName, graphql.document].map(toStringLiteral)
  return imports.call('graphql/call', 'graphql', descriptor, ...literals)
}

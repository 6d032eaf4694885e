// Prints `index.d.ts`, where `$` is the runtime's types, `$hooks` is the hook library's, and
// `$shared` is those of every hook library.
import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { Hooks } from '../../config/options.ts'
import { listEnumMembers } from '../../ir/schemas/constants.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Pagination } from '../../model/behavior.ts'
import { unique } from '../../utils/json.ts'
import { listHookExports } from '../hooks/exports.ts'
import { toJsonLiteral, toStringLiteral, toTypeKey } from '../text.ts'
import { printMemberDoc, printOperationDocs, printSchemaDoc } from './docs.ts'
import { createRawType, type TypeNode } from './nodes.ts'
import {
  buildDataType,
  buildErrorBodiesType,
  buildInputType,
  buildSuccessBodiesType,
  listMediaTypeVariants,
  type MediaTypeVariant,
} from './operations.ts'
import { printType } from './print.ts'
import { TypeBuilder } from './schemas.ts'

const withDoc = (doc: string, statement: string): string =>
  doc ? `${doc}\n${statement}` : statement

const declareType = (name: string, type: string, doc = ''): string =>
  withDoc(doc, `export type ${name} = ${type};\n`)

const declareConst = (name: string, type: string, doc: string): string =>
  withDoc(doc, `export declare const ${name}: ${type};\n`)

/** Declares a schema's type and, for an enum, the object that holds its values. */
function declareSchema({ name, schema, constants }: NamedSchema, types: TypeBuilder): string {
  // The members of a const object have comments of their own, so no list repeats them.
  const doc = printSchemaDoc(schema, name, !constants)
  const typeAlias = declareType(name, printType(types.build(schema)), doc)
  if (!constants) return typeAlias
  const members = new Map(listEnumMembers(schema).map((member) => [member.value, member]))
  const properties = constants.map(([key, value]) => ({
    key: `readonly ${toTypeKey(key)}`,
    comment: printMemberDoc(members.get(value)),
    type: createRawType(toJsonLiteral(value)),
  }))
  return typeAlias + declareConst(name, printType({ kind: 'object', properties }), doc)
}

function printErrorType(operation: Operation, types: TypeBuilder): string {
  const { graphql, names } = operation
  if (graphql) {
    // A GraphQL server answers 200 when a field fails, and may answer 400 for an invalid request.
    const body = `import('./runtime/index.js').GraphqlFailure<${toJsonLiteral(graphql.field)}, ${names.data}>`
    return `$.OperationError<{ 200: ${body}; 400: ${body} }>`
  }
  const bodies = buildErrorBodiesType(operation, types)
  return bodies ? `$.OperationError<${printType(bodies)}>` : '$.OperationError'
}

const changesTypes = ({ input, data }: MediaTypeVariant): boolean => !!(input || data)

/** The generic types of a raw result, without and with declared headers. */
const RAW_RESULT_TYPES = {
  call: ['$.RawResult', '$.RawResultWithHeaders'],
  hook: ['$shared.PlainResult', '$shared.PlainResultWithHeaders'],
} as const

/** Prints the type of a raw result. Returns undefined if the spec adds nothing to the default. */
function printRawResultType(
  { responses }: Operation,
  caller: keyof typeof RAW_RESULT_TYPES,
  data: string,
  bodies: TypeNode | undefined,
): string | undefined {
  const resolving = responses.filter(({ isSuccess, status }) => isSuccess || status === '304')
  const names = unique(resolving.flatMap(({ headers }) => headers)).map(toStringLiteral)
  if (names.length === 0 && !bodies) return undefined
  const [plain, withHeaders] = RAW_RESULT_TYPES[caller]
  const result =
    names.length > 0 ? `${withHeaders}<${data}, ${names.join(' | ')}>` : `${plain}<${data}>`
  return bodies ? `$.NarrowedByStatus<${result}, ${printType(bodies)}>` : result
}

/** Joins type arguments. A missing one is `never`, or is left out if it is at the end. */
const joinTypeArguments = (...args: (string | undefined)[]): string =>
  args
    .slice(0, args.findLastIndex(Boolean) + 1)
    .map((argument) => argument || 'never')
    .join(', ')

/** Prints the type arguments of an operation's function, or those of its ordinary hooks. */
function printTypeArguments(
  operation: Operation,
  caller: keyof typeof RAW_RESULT_TYPES,
  variants: MediaTypeVariant[],
  bodies: TypeNode | undefined,
): string {
  const { names, kind, entity } = operation
  // A hook accepts only the media types that leave its types unchanged, because its `request`
  // option is not part of the query key.
  const mediaTypes = variants
    .filter((variant) => !changesTypes(variant))
    .map(({ mediaType }) => mediaType)
  // A mutation hook also has the type that `optimistic` takes beside a function.
  const editable = caller === 'hook' && kind === 'mutation' ? [entity?.edit && 'boolean'] : []
  const result = printRawResultType(operation, caller, names.data, bodies)
  const { input, data, error } = names
  return joinTypeArguments(input, data, error, mediaTypes.join(' | '), ...editable, result)
}

/** Prints the type of an operation's function, with overloads for media types that change it. */
function printFunctionType(
  operation: Operation,
  variants: MediaTypeVariant[],
  bodies: TypeNode | undefined,
): string {
  const { names } = operation
  const overloads = variants.filter(changesTypes).map((variant) => {
    const input = variant.input ? printType(variant.input) : names.input
    const data = variant.data ? printType(variant.data) : names.data
    const result = printRawResultType(operation, 'call', data, variant.bodies)
    return `$.Variant<${joinTypeArguments(variant.mediaType, input, data, names.error, result)}>`
  })
  const typeArguments = printTypeArguments(operation, 'call', variants, bodies)
  // The default signature is last, because TypeScript infers from the last overload when a
  // function is passed as a value.
  return [...overloads, `$.Operation<${typeArguments}>`].join(' & ')
}

/** Prints the input of an infinite query. The hook sets the page parameter, so it is optional. */
function printInfiniteInputType(
  operation: Operation,
  { param }: Pagination,
  types: TypeBuilder,
): string {
  const pageParameter = operation.parameters.find(
    (parameter) => parameter.required && parameter.in === 'query' && parameter.name === param,
  )
  if (!pageParameter) return operation.names.input
  const parameters = operation.parameters.map((parameter) =>
    parameter === pageParameter ? { ...parameter, required: false } : parameter,
  )
  return printType(buildInputType({ ...operation, parameters }, types))
}

/** Prints the types of a paginated operation's input and of one page. */
function printPageTypeArguments(
  operation: Operation,
  pagination: Pagination,
  types: TypeBuilder,
): string {
  const { data } = operation.names
  const pageType = pagination.style === 'link' ? `$.LinkedPage<${data}>` : data
  return `${printInfiniteInputType(operation, pagination, types)}, ${pageType}`
}

/** Declares an operation's types, its function, and its stream, pages and hooks if it has any. */
function declareOperation(operation: Operation, hooks: Hooks, types: TypeBuilder): string {
  const { name, names, stream, pagination } = operation
  const docs = printOperationDocs(operation)
  const variants = listMediaTypeVariants(operation, types)
  const bodies = buildSuccessBodiesType(operation, types)
  const itemType = stream && printType(types.build(stream.item))
  const reconnect = stream?.isResumable ? ', boolean' : ''

  const statements = [
    declareType(names.input, printType(buildInputType(operation, types))),
    declareType(names.data, printType(buildDataType(operation, types))),
    declareType(names.error, printErrorType(operation, types)),
    declareConst(name, printFunctionType(operation, variants, bodies), docs.full),
  ]
  if (stream) {
    statements.push(
      declareConst(names.stream, `$.Stream<${names.input}, ${itemType}${reconnect}>`, docs.full),
    )
  }
  const pageArguments = pagination && printPageTypeArguments(operation, pagination, types)
  if (names.pages) {
    statements.push(declareConst(names.pages, `$.PagesFunction<${pageArguments}>`, docs.brief))
  }

  const hookArguments = printTypeArguments(operation, 'hook', variants, bodies)
  for (const { name: hookName, role, type } of listHookExports(operation, hooks)) {
    let typeArguments: string
    if (role === 'streamHook' && stream) {
      typeArguments = `${names.input}, ${itemType}, ${names.error}${reconnect}`
    } else if (/infinite/i.test(role)) {
      typeArguments = `${pageArguments}, ${names.error}`
    } else {
      typeArguments = hookArguments
    }
    const doc = role === 'hook' ? docs.full : docs.brief
    statements.push(declareConst(hookName, `$hooks.${type}<${typeArguments}>`, doc))
  }
  return statements.join('')
}

export function printIndexDeclarations(api: Api, hooks: Hooks): string {
  const types = new TypeBuilder(api.schemas)
  const library = getHookLibrary(hooks)
  let imports = "import type * as $ from './runtime/index.js';\n"
  if (library) {
    imports += `import type * as $hooks from './runtime/${library.runtime.folder}/index.js';\n`
    imports += "import type * as $shared from './runtime/hooks/shared/index.js';\n"
  }
  return [
    imports,
    ...api.schemas.map((named) => declareSchema(named, types)),
    ...api.operations.map((operation) => declareOperation(operation, hooks, types)),
  ].join('\n')
}

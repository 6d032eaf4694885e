// Prints `index.d.ts`, where `$` is the runtime's types and `$hooks` is the hook library's.
import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { Hooks } from '../../config/options.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Pagination } from '../../model/behavior.ts'
import { listHookExports } from '../hooks/exports.ts'
import { toJsonLiteral, toTypeKey } from '../text.ts'
import { printOperationDocs, printSchemaDoc } from './docs.ts'
import {
  buildDataType,
  buildErrorBodiesType,
  buildInputType,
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
  const doc = printSchemaDoc(schema, name)
  const typeAlias = declareType(name, printType(types.build(schema)), doc)
  if (!constants) return typeAlias
  const properties = constants.map(
    ([key, value]) => `  readonly ${toTypeKey(key)}: ${toJsonLiteral(value)};\n`,
  )
  return typeAlias + declareConst(name, `{\n${properties.join('')}}`, doc)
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

/** Prints the type arguments that an operation's function shares with its ordinary hooks. */
function printTypeArguments(
  { names }: Operation,
  variants: MediaTypeVariant[],
  isEditable = false,
): string {
  // A hook accepts only the media types that leave its types unchanged, because its `request`
  // option is not part of the query key.
  const mediaTypes = variants
    .filter((variant) => !changesTypes(variant))
    .map(({ mediaType }) => mediaType)
  const mediaType = mediaTypes.join(' | ')
  // The last argument of a mutation hook is the type that `optimistic` takes beside a function.
  const optional = isEditable ? [mediaType || 'never', 'boolean'] : [mediaType]
  return [names.input, names.data, names.error, ...optional].filter(Boolean).join(', ')
}

/** Prints the type of an operation's function, with overloads for media types that change it. */
function printFunctionType(operation: Operation, variants: MediaTypeVariant[]): string {
  const { names } = operation
  const overloads = variants.filter(changesTypes).map(({ mediaType, input, data }) => {
    const inputType = input ? printType(input) : names.input
    const dataType = data ? printType(data) : names.data
    return `$.Variant<${mediaType}, ${inputType}, ${dataType}, ${names.error}>`
  })
  // The default signature is last, because TypeScript infers from the last overload when a
  // function is passed as a value.
  return [...overloads, `$.Operation<${printTypeArguments(operation, variants)}>`].join(' & ')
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
  const itemType = stream && printType(types.build(stream.item))
  const reconnect = stream?.isResumable ? ', boolean' : ''

  const statements = [
    declareType(names.input, printType(buildInputType(operation, types))),
    declareType(names.data, printType(buildDataType(operation, types))),
    declareType(names.error, printErrorType(operation, types)),
    declareConst(name, printFunctionType(operation, variants), docs.full),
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

  for (const { name: hookName, role, type } of listHookExports(operation, hooks)) {
    let typeArguments: string
    if (role === 'streamHook' && stream) {
      typeArguments = `${names.input}, ${itemType}, ${names.error}${reconnect}`
    } else if (/infinite/i.test(role)) {
      typeArguments = `${pageArguments}, ${names.error}`
    } else {
      typeArguments = printTypeArguments(operation, variants, !!operation.entity?.edit)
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
  }
  return [
    imports,
    ...api.schemas.map((named) => declareSchema(named, types)),
    ...api.operations.map((operation) => declareOperation(operation, hooks, types)),
  ].join('\n')
}

import { getHookLibrary } from '../../config/hook-libraries.ts'
import type { Hooks } from '../../config/options.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import { type Derived, listHookExports } from '../hooks/exports.ts'
import { toJsonLiteral, toTypeKey } from '../text.ts'
import { operationDocs, schemaDoc } from './docs.ts'
import { type Shape, verbatim } from './nodes.ts'
import { dataShape, errorBodies, inputShape, variantsOf } from './operations.ts'
import { printType } from './print.ts'
import { Shapes } from './schemas.ts'

const above = (comment: string): string => (comment ? `${comment}\n` : '')

function schemaDeclaration({ name, schema, constants }: NamedSchema, shapes: Shapes): string {
  const doc = above(schemaDoc(schema, name))
  const members = constants?.map(
    ([key, value]) => `  readonly ${toTypeKey(key)}: ${toJsonLiteral(value)};\n`,
  )
  const object = members ? `${doc}export declare const ${name}: {\n${members.join('')}};\n` : ''
  return `\n${doc}export type ${name} = ${printType(shapes.of(schema))};\n${object}`
}

/** The type arguments of the hooks that give something other than the operation's data. */
function specialArguments(
  { role }: Derived,
  operation: Operation,
  shapes: Shapes,
): string | undefined {
  const {
    names: { input, data, error },
    stream,
    pagination,
    parameters,
  } = operation
  if (role === 'streamHook' && stream)
    return `${input}, ${printType(shapes.of(stream.item))}, ${error}`
  if (!role.startsWith('infinite') || !pagination) return undefined
  // The hook supplies the page, so the caller need not.
  const selector = parameters.find(
    ({ name, in: place, required }) => required && place === 'query' && name === pagination.param,
  )
  const relaxed = parameters.map((parameter) =>
    parameter === selector ? { ...parameter, required: false } : parameter,
  )
  const page = pagination.style === 'link' ? `$.LinkedPage<${data}>` : data
  const pageInput = selector
    ? printType(inputShape({ ...operation, parameters: relaxed }, shapes))
    : input
  return `${pageInput}, ${page}, ${error}`
}

/** A server answers 200 for a field that failed, and may answer 400 for a request that it refused. */
function graphqlBodies(field: string, data: string): Shape {
  const body = `import('./runtime/index.js').GraphqlFailure<${toJsonLiteral(field)}, ${data}>`
  return verbatim(`{ 200: ${body}; 400: ${body} }`)
}

function operationDeclaration(operation: Operation, hooks: Hooks, shapes: Shapes): string {
  const { names, stream } = operation
  const { input, data, error } = names
  const { full, brief } = operationDocs(operation)
  const bodies = operation.graphql
    ? graphqlBodies(operation.graphql.field, data)
    : errorBodies(operation, shapes)

  // A hook takes only the media types that leave its types alone, since `request` is in no key.
  const variants = variantsOf(operation, shapes)
  const alike = variants.filter((variant) => !variant.input && !variant.data)
  const mediaTypes = alike.map(({ mediaType }) => mediaType).join(' | ')
  const typeArguments = [input, data, error, mediaTypes].filter(Boolean).join(', ')
  const printOr = (shape: Shape | undefined, name: string) => (shape ? printType(shape) : name)
  const overloads = variants
    .filter((variant) => !alike.includes(variant))
    .map(
      (variant) =>
        `$.Variant<${variant.mediaType}, ${printOr(variant.input, input)}, ${printOr(variant.data, data)}, ${error}>`,
    )
  // The usual signature is last, because TypeScript infers from the last one when a function is passed on.
  const operationType = [...overloads, `$.Operation<${typeArguments}>`].join(' & ')

  const statements = [
    `export type ${input} = ${printType(inputShape(operation, shapes))}`,
    `export type ${data} = ${printType(dataShape(operation, shapes))}`,
    `export type ${error} = $.OperationError${bodies ? `<${printType(bodies)}>` : ''}`,
    `${above(full)}export declare const ${operation.name}: ${operationType}`,
  ]
  if (stream) {
    const item = printType(shapes.of(stream.item))
    statements.push(
      `${above(full)}export declare const ${names.stream}: $.Stream<${input}, ${item}>`,
    )
  }
  for (const derived of listHookExports(operation, hooks)) {
    const doc = above(derived.role === 'hook' ? full : brief)
    const type = `$hooks.${derived.type}<${specialArguments(derived, operation, shapes) ?? typeArguments}>`
    statements.push(`${doc}export declare const ${names[derived.role]}: ${type}`)
  }
  return `\n${statements.join(';\n')};\n`
}

/** Returns the text of `index.d.ts`. */
export function indexDeclarations(api: Api, hooks: Hooks): string {
  const shapes = new Shapes(api)
  const library = getHookLibrary(hooks)
  return [
    "import type * as $ from './runtime/index.js';\n",
    library ? `import type * as $hooks from './runtime/${library.runtime.folder}/index.js';\n` : '',
    ...api.schemas.map((named) => schemaDeclaration(named, shapes)),
    ...api.operations.map((operation) => operationDeclaration(operation, hooks, shapes)),
  ].join('')
}

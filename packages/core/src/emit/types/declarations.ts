import type { Api, NamedSchema, Operation } from '../../ir/api.ts'
import { fingerprintOf } from '../../ir/fingerprint.ts'
import type { Hooks } from '../../options/types.ts'
import { FLAVOURS } from '../flavours.ts'
import { type Derived, hookExportsOf } from '../hooks.ts'
import { jsonLiteral, typeKey } from '../text.ts'
import { operationDocs, schemaDoc } from './docs.ts'
import { dataShape, errorBodies, inputShape, variantsOf } from './operations.ts'
import { Shapes } from './schemas.ts'
import type { Piece, Section, Template } from './shape.ts'

const above = (comment: string): string => (comment ? `${comment}\n` : '')

function schemaDeclaration({ name, schema, constants }: NamedSchema, shapes: Shapes): Piece[] {
  const doc = above(schemaDoc(schema, name))
  const members = constants?.map(
    ([key, value]) => `  readonly ${typeKey(key)}: ${jsonLiteral(value)};\n`,
  )
  const object = members ? `${doc}export declare const ${name}: {\n${members.join('')}};\n` : ''
  return [`\n${doc}export type ${name} = `, shapes.of(schema), `;\n${object}`]
}

/** The type arguments of the hooks that give something other than the operation's data. */
function specialArguments(
  { role }: Derived,
  operation: Operation,
  shapes: Shapes,
): Piece[] | undefined {
  const {
    names: { input, data, error },
    stream,
    pagination,
    parameters,
  } = operation
  if (role === 'streamHook' && stream) return [`${input}, `, shapes.of(stream.item), `, ${error}`]
  if (!role.startsWith('infinite') || !pagination) return undefined
  // The hook supplies the page, so the caller need not.
  const selector = parameters.find(
    ({ name, in: place, required }) => required && place === 'query' && name === pagination.param,
  )
  const relaxed = parameters.map((parameter) =>
    parameter === selector ? { ...parameter, required: false } : parameter,
  )
  const page = pagination.style === 'link' ? `$.LinkedPage<${data}>` : data
  return [
    selector ? inputShape({ ...operation, parameters: relaxed }, shapes) : input,
    `, ${page}, ${error}`,
  ]
}

/** A server answers 200 for a field that failed, and may answer 400 for a request that it refused. */
function graphqlBodies(field: string, data: string): string {
  const body = `import('./runtime/graphql.js').GraphqlFailure<${jsonLiteral(field)}, ${data}>`
  return `{ 200: ${body}; 400: ${body} }`
}

function operationDeclaration(operation: Operation, hooks: Hooks, shapes: Shapes): Piece[] {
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
  const overloads = variants
    .filter((variant) => !alike.includes(variant))
    .flatMap((variant) => [
      `$.Variant<${variant.mediaType}, `,
      variant.input ?? input,
      ', ',
      variant.data ?? data,
      `, ${error}> & `,
    ])

  return [
    `\nexport type ${input} = `,
    inputShape(operation, shapes),
    `;\nexport type ${data} = `,
    dataShape(operation, shapes),
    `;\nexport type ${error} = $.OperationError`,
    ...(bodies ? ['<', bodies, '>'] : []),
    `;\n${above(full)}export declare const ${operation.name}: `,
    // Last, because TypeScript infers from the last signature where an operation is passed on.
    ...overloads,
    `$.Operation<${typeArguments}>;\n`,
    ...(stream
      ? [
          `${above(full)}export declare const ${names.stream}: $.Stream<${input}, `,
          shapes.of(stream.item),
          '>;\n',
        ]
      : []),
    ...hookExportsOf(operation, hooks).flatMap((derived) => [
      `${above(derived.role === 'hook' ? full : brief)}export declare const ${names[derived.role]}: $hooks.${derived.type}<`,
      ...(specialArguments(derived, operation, shapes) ?? [typeArguments]),
      '>;\n',
    ]),
  ]
}

/** `index.d.ts`. */
export function indexDeclarations(api: Api, hooks: Hooks): Template {
  const shapes = new Shapes(api)
  const surroundings = shapes.fingerprint()
  const section = (subject: object, make: () => Piece[]): Section => ({
    type: 'section',
    key: surroundings + fingerprintOf(subject),
    make,
  })
  return [
    "import type * as $ from './runtime/index.js';\n",
    hooks ? `import type * as $hooks from './runtime/${FLAVOURS[hooks].files[0]}-types.js';\n` : '',
    ...api.schemas.map((named) => section(named, () => schemaDeclaration(named, shapes))),
    ...api.operations.map((operation) =>
      section(operation, () => operationDeclaration(operation, hooks, shapes)),
    ),
  ]
}

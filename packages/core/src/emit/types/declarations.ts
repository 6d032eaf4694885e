import type { Api, NamedSchema, Operation } from '../../ir/api.ts'
import type { Hooks } from '../../options/types.ts'
import { hookExportsOf } from '../hooks.ts'
import { jsonLiteral, typeKey } from '../text.ts'
import { operationDocs, schemaDoc } from './docs.ts'
import { dataShape, errorBodies, inputShape, variantsOf } from './operations.ts'
import { Shapes } from './schemas.ts'
import type { Template } from './shape.ts'

const above = (comment: string): string => (comment ? `${comment}\n` : '')

function schemaDeclaration({ name, schema, constants }: NamedSchema, shapes: Shapes): Template {
  const doc = above(schemaDoc(schema, name))
  const members = constants?.map(
    ([key, value]) => `  readonly ${typeKey(key)}: ${jsonLiteral(value)};\n`,
  )
  const object = members ? `${doc}export declare const ${name}: {\n${members.join('')}};\n` : ''
  return [`\n${doc}export type ${name} = `, shapes.of(schema), `;\n${object}`]
}

function operationDeclaration(operation: Operation, hooks: Hooks, shapes: Shapes): Template {
  const { input, data, error } = operation.names
  const { full, brief } = operationDocs(operation)
  const bodies = errorBodies(operation, shapes)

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
    ...hookExportsOf(operation, hooks).map(([role, , type]) => {
      const doc = above(role === 'hook' ? full : brief)
      return `${doc}export declare const ${operation.names[role]}: $hooks.${type}<${typeArguments}>;\n`
    }),
  ]
}

/** `index.d.ts`. */
export function indexDeclarations(api: Api, hooks: Hooks): Template {
  const shapes = new Shapes(api)
  return [
    "import type * as $ from './runtime/index.js';\n",
    hooks ? `import type * as $hooks from './runtime/${hooks}-types.js';\n` : '',
    ...api.schemas.flatMap((named) => schemaDeclaration(named, shapes)),
    ...api.operations.flatMap((operation) => operationDeclaration(operation, hooks, shapes)),
  ]
}

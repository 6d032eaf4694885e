import { createObject, createUnion, UNKNOWN } from '../../ir/schemas/build.ts'
import { collectReferencedIds } from '../../ir/schemas/walk.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import type { Schema } from '../../model/schema.ts'
import { CODECS_IMPORT, type Codecs } from '../convert/index.ts'
import { INPUT_PARTS } from '../input-parts.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toObjectLiteral } from '../text.ts'
import { hasInheritedName, ZodPrinter } from './expressions.ts'
import { mergeIntersection } from './merge-intersection.ts'

/**
 * Sorts schemas so that each comes after the ones it refers to, as far as cycles allow. It keeps
 * its own stack instead of recursing, because a chain of references may be thousands long.
 */
function sortByDependency(schemas: NamedSchema[]): NamedSchema[] {
  const unvisited = indexSchemas(schemas).named
  const sorted: NamedSchema[] = []
  const stack: { named: NamedSchema; dependencies: string[] }[] = []

  function visit(id: string): void {
    const named = unvisited.get(id)
    if (!named) return
    unvisited.delete(id)
    stack.push({ named, dependencies: [...collectReferencedIds(named.schema)] })
  }

  for (const { id } of schemas) {
    visit(id)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const dependency = top.dependencies.pop()
      if (dependency === undefined) {
        sorted.push(top.named)
        stack.pop()
      } else {
        visit(dependency)
      }
    }
  }
  return sorted
}

/** Lists the schema of each part of an operation's input, and then that of its `response`. */
function listOperationSchemas(operation: Operation): [part: string, schema: Schema][] {
  const { querystring, body, responses } = operation
  const parts: [string, Schema][] = []
  for (const [part, location] of Object.entries(INPUT_PARTS)) {
    const parameters = operation.parameters.filter((parameter) => parameter.in === location)
    if (parameters.length > 0) parts.push([part, createObject(parameters)])
  }
  if (querystring) parts.push(['query', querystring.contents[0].schema])
  if (body) parts.push(['body', body.contents[0].schema])
  const successes = responses.filter(({ isSuccess }) => isSuccess).map(({ schema }) => schema)
  parts.push(['response', successes.length > 0 ? createUnion(successes) : UNKNOWN])
  return parts
}

/** Wraps the value in a function, so that one pure annotation lets a bundler drop all of it. */
const printPureExport = (name: string, value: string): string =>
  `export const ${name} = /*#__PURE__*/ (() => ${value})()`

function printZodModule({ schemas, operations }: Api, codecs: Codecs | undefined): string {
  const imports = new RuntimeImports()
  const printer = new ZodPrinter(schemas, imports, codecs)
  const schemaExports = sortByDependency(schemas).map(({ id, names, schema }) => {
    const statement = printPureExport(names.zod, printer.print(schema))
    printer.declared.add(id)
    return statement
  })
  const operationExports = operations.map((operation) => {
    const parts = listOperationSchemas(operation)
    const object = toObjectLiteral(parts.map(([part, schema]) => [part, printer.print(schema)]))
    return printPureExport(operation.names.zod, `(${object})`)
  })
  const importStatements = [
    "import * as $z from 'zod'",
    ...(codecs ? [CODECS_IMPORT] : []),
    ...imports.printStatements(),
  ]
  return `${[...importStatements, '', ...schemaExports, '', ...operationExports].join('\n')}\n`
}

/** Whether `pick`, `extend` and the like work. Zod throws for an object that has refinements. */
const supportsObjectMethods = (schema: Schema): boolean =>
  schema.kind === 'object' &&
  schema.properties.length > 0 &&
  !hasInheritedName(schema) &&
  !schema.patterns &&
  !schema.minProperties &&
  schema.maxProperties === undefined &&
  (!schema.additional || schema.additional.kind === 'never')

function declareZodSchema({ name, names, schema }: NamedSchema): string {
  const wrapper = supportsObjectMethods(schema) ? 'ObjectOf' : 'Of'
  return `/** The Zod schema for \`${name}\`. */
export declare const ${names.zod}: ${wrapper}<$.${name}>`
}

function declareOperationSchemas(operation: Operation): string {
  const { input, data, zod } = operation.names
  const properties = listOperationSchemas(operation).map(([part]) => {
    const type = part === 'response' ? `$.${data}` : `Given<$.${input}['${part}']>`
    return `  ${part}: Of<${type}>\n`
  })
  return `/** The Zod schemas for each part of the input of \`${operation.name}\`, and for its response. */
export declare const ${zod}: {\n${properties.join('')}}`
}

function printZodDeclarations({ schemas, operations }: Api): string {
  return `import type { ZodObject, ZodOptional, ZodType } from 'zod'
import type * as $ from './index.js'

type Of<Value> = ZodType<Value, Value>
type ShapeOf<Value> = {
  [Key in keyof Value]-?: {} extends Pick<Value, Key> ? ZodOptional<Of<Value[Key]>> : Of<Value[Key]>
}
type ObjectOf<Value> = Of<Value> &
  Pick<ZodObject<ShapeOf<Value>>, 'shape' | 'pick' | 'omit' | 'extend' | 'partial' | 'required' | 'keyof'>
type Given<Part> = Exclude<Part, undefined | FormData | URLSearchParams>

${[...schemas.map(declareZodSchema), '', ...operations.map(declareOperationSchemas)].join('\n')}

export {}
`
}

export const zodEmitter = (codecs: Codecs | undefined): Emitter => ({
  name: 'zod',
  emit(api) {
    const { table } = indexSchemas(api.schemas)
    const schemas = api.schemas.map((named) => ({
      ...named,
      schema: mergeIntersection(named.schema, table),
    }))
    const mergedApi = { ...api, schemas }
    return [
      { path: 'zod.js', content: printZodModule(mergedApi, codecs) },
      { path: 'zod.d.ts', content: printZodDeclarations(mergedApi) },
    ]
  },
})

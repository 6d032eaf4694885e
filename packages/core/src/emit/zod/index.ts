import { createObject, createUnion, UNKNOWN } from '../../ir/schemas/build.ts'
import { collectReferencedIds } from '../../ir/schemas/walk.ts'
import type { Api, NamedSchema, Operation } from '../../model/api.ts'
import type { Emitter } from '../../model/emitter.ts'
import type { Schema } from '../../model/schema.ts'
import { INPUT_PARTS } from '../input-parts.ts'
import { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toObjectLiteral } from '../text.ts'
import { hasInheritedName, ZodPrinter } from './expressions.ts'
import { mergeIntersection } from './merge-intersection.ts'

/** Each schema after those that it uses, as far as cycles allow. A chain may be thousands long. */
function sortByDependency(schemas: NamedSchema[]): NamedSchema[] {
  const waiting = indexSchemas(schemas).named
  const ordered: NamedSchema[] = []
  const stack: { named: NamedSchema; uses: string[] }[] = []
  const enter = (id: string): void => {
    const named = waiting.get(id)
    if (named && waiting.delete(id))
      stack.push({ named, uses: [...collectReferencedIds(named.schema)] })
  }
  for (const { id } of schemas) {
    enter(id)
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const used = top.uses.pop()
      if (used !== undefined) enter(used)
      else ordered.push((stack.pop() as typeof top).named)
    }
  }
  return ordered
}

function listOperationSchemas({
  parameters,
  querystring,
  body,
  responses,
}: Operation): [part: string, schema: Schema][] {
  const named = Object.entries(INPUT_PARTS).flatMap(([part, location]): [string, Schema][] => {
    const own = parameters.filter((parameter) => parameter.in === location)
    return own.length > 0 ? [[part, createObject(own)]] : []
  })
  const successes = responses.filter(({ isSuccess }) => isSuccess)
  return [
    ...named,
    ...(querystring ? [['query', querystring.contents[0].schema] satisfies [string, Schema]] : []),
    ...(body ? [['body', body.contents[0].schema] satisfies [string, Schema]] : []),
    [
      'response',
      successes.length > 0 ? createUnion(successes.map(({ schema }) => schema)) : UNKNOWN,
    ],
  ]
}

function printZodModule({ schemas, operations }: Api): string {
  const imports = new RuntimeImports()
  const expressions = new ZodPrinter(schemas, imports)
  // Inside a function, the whole of an expression can be dropped for one annotation.
  const statement = (name: string, value: string) =>
    `export const ${name} = /*#__PURE__*/ (() => ${value})()`
  const named = sortByDependency(schemas).map(({ id, names, schema }) => {
    const text = statement(names.zod, expressions.print(schema))
    expressions.declared.add(id)
    return text
  })
  const perOperation = operations.map((operation) =>
    statement(
      operation.names.zod,
      `(${toObjectLiteral(listOperationSchemas(operation).map(([part, schema]) => [part, expressions.print(schema)]))})`,
    ),
  )
  return `${["import * as $z from 'zod'", ...imports.printStatements(), '', ...named, '', ...perOperation].join('\n')}\n`
}

/** Zod refuses to `pick` from an object that has checks of its own. */
const supportsObjectMethods = (schema: Schema): boolean =>
  schema.kind === 'object' &&
  schema.properties.length > 0 &&
  !hasInheritedName(schema) &&
  !schema.patterns &&
  !schema.minProperties &&
  schema.maxProperties === undefined &&
  (!schema.additional || schema.additional.kind === 'never')

function printZodDeclarations({ schemas, operations }: Api): string {
  const named = schemas.map(
    ({ name, names, schema }) =>
      `/** The Zod schema for \`${name}\`. */\nexport declare const ${names.zod}: ${supportsObjectMethods(schema) ? 'ObjectOf' : 'Of'}<$.${name}>`,
  )
  const perOperation = operations.map((operation) => {
    const { input, data, zod } = operation.names
    const members = listOperationSchemas(operation).map(
      ([part]) =>
        `  ${part}: Of<${part === 'response' ? `$.${data}` : `Given<$.${input}['${part}']>`}>\n`,
    )
    const doc = `/** The Zod schemas for each part of the input of \`${operation.name}\`, and for its response. */`
    return `${doc}\nexport declare const ${zod}: {\n${members.join('')}}`
  })
  return `import type { ZodObject, ZodOptional, ZodType } from 'zod'
import type * as $ from './index.js'

type Of<Value> = ZodType<Value, Value>
type ShapeOf<Value> = {
  [Key in keyof Value]-?: {} extends Pick<Value, Key> ? ZodOptional<Of<Value[Key]>> : Of<Value[Key]>
}
type ObjectOf<Value> = Of<Value> &
  Pick<ZodObject<ShapeOf<Value>>, 'shape' | 'pick' | 'omit' | 'extend' | 'partial' | 'required' | 'keyof'>
type Given<Part> = Exclude<Part, undefined | FormData | URLSearchParams>

${[...named, '', ...perOperation].join('\n')}

export {}
`
}

export const zodEmitter: Emitter = {
  name: 'zod',
  emit(given) {
    const { table } = indexSchemas(given.schemas)
    const schemas = given.schemas.map((named) => ({
      ...named,
      schema: mergeIntersection(named.schema, table),
    }))
    const api = { ...given, schemas }
    return [
      { path: 'zod.js', content: printZodModule(api) },
      { path: 'zod.d.ts', content: printZodDeclarations(api) },
    ]
  },
}

// An open enum lists some values and allows any other. TypeScript reduces `'a' | string` to
// `string`, which suggests no values, but it leaves `'a' | (string & {})` as it is.
import { getListedValues } from '../../ir/schemas/constants.ts'
import { collectReachable, resolveRef, type SchemaTable } from '../../ir/schemas/walk.ts'
import type { Schema, UnionSchema } from '../../model/schema.ts'
import { createRawType, createUnionType, type TypeNode } from './nodes.ts'

/** Lists what a value can be, following references and unions. */
const listAlternatives = (root: Schema, table: SchemaTable): Schema[] => [
  ...collectReachable([root], (schema) =>
    schema.kind === 'union' ? schema.members : resolveRef(schema, table),
  ),
]

/** Lists the types, `string` or `number`, of which the schemas name some values. */
const listLiteralTypes = (schemas: Schema[]): string[] =>
  ['string', 'number'].filter((type) =>
    schemas.some((schema) =>
      getListedValues(schema)?.values.some((value) => typeof value === type),
    ),
  )

/** Builds a union in which none of these wide types absorbs its literals. */
function keepLiterals(members: TypeNode[], types: string[]): TypeNode {
  const flat = members.flatMap((member) => (member.kind === 'union' ? member.members : member))
  return createUnionType(
    flat.map((node) =>
      node.kind === 'raw' && types.includes(node.code)
        ? createRawType(`(${node.code} & {})`)
        : node,
    ),
  )
}

type Build = (schema: Schema) => TypeNode

/** Builds the type of a string or number that has `known` values. */
export function buildExtensibleEnum(
  schema: Extract<Schema, { kind: 'string' | 'number' }>,
  build: Build,
): TypeNode {
  const { known, ...wide } = schema
  const wideType = build(wide)
  if (wideType.kind !== 'raw' || wideType.code !== schema.kind) return wideType
  return keepLiterals(
    [build({ kind: 'enum', values: known?.values ?? [] }), wideType],
    [schema.kind],
  )
}

/** Builds the type of a union. If it is an open enum, its values stay in the type. */
export function buildUnion(union: UnionSchema, table: SchemaTable, build: Build): TypeNode {
  const hasChoice = union.members.filter(({ kind }) => kind !== 'null').length > 1
  const types = hasChoice ? listLiteralTypes(listAlternatives(union, table)) : []
  if (types.length === 0) return createUnionType(union.members.map(build))

  /** A named `string` would absorb the literals too, so its definition takes its place. */
  const expand = (member: Schema): Schema[] => {
    if (member.kind === 'union') return member.members.flatMap(expand)
    if (member.kind !== 'ref') return [member]
    const alternatives = listAlternatives(member, table)
    const ownTypes = listLiteralTypes(alternatives)
    const absorbs = alternatives.some(
      ({ kind }) => types.includes(kind) && !ownTypes.includes(kind),
    )
    return absorbs ? resolveRef(member, table).flatMap(expand) : [member]
  }
  return keepLiterals(expand(union).map(build), types)
}

// Applies the `responseProperties` option. It runs after pagination and invalidation have been
// detected, so it changes neither.
//
// A schema that is only sent stays as it is, and any other is rewritten. One that is both sent and
// received is split, as for `readOnly`: `Pet` is rewritten, and requests use `PetWritable`.

import type { Operation } from '../../model/api.ts'
import type { Property, Schema, UnionSchema } from '../../model/schema.ts'
import type { AssignedNames } from '../names/index.ts'
import {
  listRequestSchemas,
  listResponseSchemas,
  mapOperationSchemas,
} from '../operations/index.ts'
import { toNullable } from '../schemas/build.ts'
import { isWritableId, toWritableId } from '../schemas/directions.ts'
import {
  collectReachable,
  collectReferencedIds,
  collectReferrers,
  listLeaves,
  mapChildren,
  mapTree,
  type SchemaTable,
} from '../schemas/walk.ts'
import { allowsNull, listEventFields, listNeverRequired } from './exceptions.ts'
import { listRecursiveProperties } from './recursion.ts'

type Mode = 'required' | 'nullable'

/** Objects that were distinct may all match once they allow null, so `oneOf` is not enforced. */
function relaxUnion(union: UnionSchema, table: SchemaTable): Schema {
  if (!union.exclusive || union.discriminator) return union
  const hasOptionalProperty = (leaf: Schema) =>
    leaf.kind === 'object' && leaf.properties.some(({ required }) => !required)
  const objects = union.members.filter((member) =>
    listLeaves(member, table).some(({ kind }) => kind === 'object'),
  )
  if (objects.length < 2 || !listLeaves(union, table).some(hasOptionalProperty)) return union
  const { exclusive: _, ...relaxed } = union
  return relaxed
}

/** Creates the function that rewrites a schema of a response. It returns the same one if it can. */
function createRewriter(
  mode: Mode,
  operations: Operation[],
  table: SchemaTable,
): (root: Schema) => Schema {
  const exceptions = new Set(operations.flatMap((operation) => listEventFields(operation, table)))
  if (mode === 'required') {
    for (const property of listNeverRequired(operations, table)) exceptions.add(property)
    for (const property of listRecursiveProperties(table, exceptions)) exceptions.add(property)
  }
  const shouldChange = (property: Property): boolean => {
    if (property.required || exceptions.has(property)) return false
    const isForbidden = listLeaves(property.schema, table).every(({ kind }) => kind === 'never')
    return !isForbidden && (mode === 'required' || !allowsNull(property.schema, table))
  }
  const change = (property: Property): Property =>
    mode === 'required'
      ? { ...property, required: true }
      : { ...property, schema: toNullable(property.schema) }

  const rewrite = (schema: Schema): Schema => {
    const mapped = mapChildren(schema, rewrite)
    if (mapped.kind === 'union' && mode === 'nullable') return relaxUnion(mapped, table)
    if (schema.kind !== 'object' || mapped.kind !== 'object') return mapped
    const changes = schema.properties.map(shouldChange)
    if (!changes.includes(true)) return mapped
    const properties = mapped.properties.map((property, index) =>
      changes[index] ? change(property) : property,
    )
    return { ...mapped, properties }
  }
  return rewrite
}

export function applyResponseProperties(
  mode: Mode,
  operations: Operation[],
  table: SchemaTable,
  names: AssignedNames,
): void {
  const declared: SchemaTable = new Map(
    [...names.schemas.keys()].map((id) => [id, table.get(id) as Schema]),
  )
  const rewrite = createRewriter(mode, operations, declared)

  const listIds = (schemas: Schema[]) =>
    schemas.flatMap((schema) => [...collectReferencedIds(schema)])
  const targets = new Map([...declared].map(([id, schema]) => [id, listIds([schema])]))
  const getTargets = (id: string) => targets.get(id) ?? []
  const receivedIds = collectReachable(listIds(operations.flatMap(listResponseSchemas)), getTargets)
  const sentIds = collectReachable(
    [
      ...listIds(operations.flatMap(listRequestSchemas)),
      ...[...declared.keys()].filter(isWritableId),
    ],
    getTargets,
  )
  const changedIds = collectReferrers(
    [...declared].filter(([, schema]) => rewrite(schema) !== schema).map(([id]) => id),
    declared,
  )
  const splitIds = new Set([...changedIds].filter((id) => sentIds.has(id) && receivedIds.has(id)))

  const buildWriteShape = (root: Schema) =>
    mapTree(root, (schema) =>
      schema.kind === 'ref' && splitIds.has(schema.id)
        ? { ...schema, id: toWritableId(schema.id) }
        : schema,
    )

  for (const [id, schema] of declared) {
    const isOnlySent = sentIds.has(id) && !receivedIds.has(id)
    table.set(id, isOnlySent ? buildWriteShape(schema) : rewrite(schema))
    if (splitIds.has(id)) table.set(toWritableId(id), buildWriteShape(schema))
  }
  for (const operation of operations) {
    mapOperationSchemas(operation, (schema, direction) =>
      direction === 'read' ? rewrite(schema) : buildWriteShape(schema),
    )
  }
  names.addWritableNames([...declared.keys()].filter((id) => splitIds.has(id)))
}

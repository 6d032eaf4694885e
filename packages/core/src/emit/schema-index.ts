import { createSchemaTable, type SchemaTable } from '../ir/schemas/walk.ts'
import type { NamedSchema } from '../model/api.ts'

/** Looks up the target of a `ref` schema by its id. */
export interface SchemaIndex {
  /** Each schema together with its generated names. */
  named: Map<string, NamedSchema>
  /** The schemas alone, which is the form that the helpers in `ir/schemas/walk.ts` take. */
  table: SchemaTable
}

export const indexSchemas = (schemas: NamedSchema[]): SchemaIndex => ({
  named: new Map(schemas.map((named) => [named.id, named])),
  table: createSchemaTable(schemas),
})

/** Returns the schemas under the names by which another file reaches their types. */
export const qualifySchemaNames = (schemas: NamedSchema[], namespace: string): NamedSchema[] =>
  schemas.map((named) => ({ ...named, name: `${namespace}.${named.name}` }))

// Finds what a codec has to say beyond conversions, so that the runtime can tell apart the members
// of a union that have the same type and no tag.
import { MATCH_DEPTH } from '@openapi-hooks/runtime/convert/codec'
import { groupPropertySchemas } from '../../ir/convert/members.ts'
import { listLeaves, type SchemaTable } from '../../ir/schemas/walk.ts'
import type { Schema } from '../../model/schema.ts'
import { unique } from '../../utils/json.ts'

export class Ambiguities {
  /**
   * The objects and arrays that have a rival. Each maps to the names of the properties that a rival
   * declares in another way.
   */
  readonly contested: Map<Schema, Set<string>> = new Map()
  readonly #table: SchemaTable
  readonly #ids = new Map<Schema, number>()
  readonly #compared = new Set<string>()

  constructor(table: SchemaTable) {
    this.#table = table
  }

  #isNewComparison(rivals: Schema[], depth: number): boolean {
    for (const rival of rivals) if (!this.#ids.has(rival)) this.#ids.set(rival, this.#ids.size)
    const key = `${depth} ${rivals.map((rival) => this.#ids.get(rival))}`
    return !this.#compared.has(key) && !!this.#compared.add(key)
  }

  /** Compares schemas of which a value matches one. */
  add(alternatives: Schema[], depth: number = MATCH_DEPTH): void {
    const leaves = alternatives.map((schema) => listLeaves(schema, this.#table))
    for (const kind of ['object', 'array']) {
      const groups = leaves.map((each) => each.filter((leaf) => leaf.kind === kind))
      const rivals = unique(groups.flat())
      const hasRivals = groups.filter((group) => group.length > 0).length > 1 && rivals.length > 1
      if (depth > 0 && hasRivals && this.#isNewComparison(rivals, depth))
        this.#compare(rivals, depth)
    }
  }

  #compare(rivals: Schema[], depth: number): void {
    const extras = rivals.flatMap((rival) => {
      if (rival.kind === 'array') return [...(rival.prefix ?? []), rival.items]
      return rival.kind === 'object' && rival.additional ? [rival.additional] : []
    })
    const described = extras.filter(({ kind }) => kind !== 'never' && kind !== 'unknown')
    this.add(described, depth - 1)

    const differing: string[] = []
    for (const [name, declared] of groupPropertySchemas(rivals)) {
      const schemas = [...declared, ...described]
      if (unique(schemas.map(describeShallowly)).length < 2) continue
      differing.push(name)
      this.add(schemas, depth - 1)
    }
    for (const rival of rivals) {
      this.contested.set(rival, new Set([...(this.contested.get(rival) ?? []), ...differing]))
    }
  }
}

/** Returns a key that is equal for two schemas whose codecs are surely the same. */
function describeShallowly(schema: Schema): unknown {
  if (schema.kind === 'ref') return schema.id
  if (schema.kind === 'enum') return JSON.stringify(schema.values)
  if (schema.kind === 'object' || schema.kind === 'array' || 'members' in schema) return schema
  return `${schema.kind} ${JSON.stringify('convert' in schema && schema.convert)}`
}

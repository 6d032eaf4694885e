import type { NamedSchema, Schema } from '@openapi-hooks/core/internal'

/**
 * One branch of a schema: a value must match all of its parts, and no part is a union or a `$ref`.
 */
export interface Alternative {
  /** The name of the schema that the branch came from, when a union refers to it by name. */
  name: string | undefined
  parts: Schema[]
}

/** An intersection of schemas, flattened into alternatives. A value must match one of them. */
export interface View {
  id: number
  alternatives: Alternative[]
}

/** Unions inside an intersection multiply. A union that would exceed this limit is ignored. */
const MAX_ALTERNATIVES = 512

/**
 * Returns the same view for the same set of schemas, so that comparing recursive ones terminates.
 */
export class ViewCache {
  readonly #named: Map<string, NamedSchema>
  readonly #schemaIds = new Map<Schema, number>()
  readonly #views = new Map<string, View>()

  constructor(schemas: NamedSchema[]) {
    this.#named = new Map(schemas.map((named) => [named.id, named]))
  }

  getView(schemas: Schema[]): View {
    const targets = [...new Set(schemas.map((schema) => this.#dereference(schema)))]
    for (const target of targets) {
      if (!this.#schemaIds.has(target)) this.#schemaIds.set(target, this.#schemaIds.size)
    }
    const key = targets
      .map((target) => this.#schemaIds.get(target))
      .sort()
      .join()
    const view = this.#views.get(key) ?? {
      id: this.#views.size,
      alternatives: this.#intersect(targets),
    }
    this.#views.set(key, view)
    return view
  }

  #dereference(schema: Schema): Schema {
    return schema.kind === 'ref'
      ? this.#dereference((this.#named.get(schema.id) as NamedSchema).schema)
      : schema
  }

  #intersect(schemas: Schema[]): Alternative[] {
    let product: Alternative[] = [{ name: undefined, parts: [] }]
    for (const schema of schemas) {
      const factor = this.#listAlternatives(schema)
      if (product.length > 1 && product.length * factor.length > MAX_ALTERNATIVES) continue
      product = product.flatMap((left) =>
        factor.map((right) => ({
          name: left.name ?? right.name,
          parts: [...left.parts, ...right.parts],
        })),
      )
    }
    // No value can match parts of two different types, so drop those alternatives.
    return product.filter(
      ({ parts }) =>
        new Set(parts.map(({ kind }) => kind).filter((kind) => kind !== 'enum')).size < 2,
    )
  }

  #listAlternatives(schema: Schema): Alternative[] {
    switch (schema.kind) {
      case 'ref': {
        const named = this.#named.get(schema.id) as NamedSchema
        const { alternatives } = this.getView([named.schema])
        return alternatives.map(({ name, parts }) => ({
          name: alternatives.length > 1 ? name : named.name,
          parts,
        }))
      }
      case 'union':
        return schema.members.flatMap((member) => this.#listAlternatives(member))
      case 'intersection':
        return this.#intersect(schema.members)
      case 'never':
        return []
      default:
        return [{ name: undefined, parts: schema.kind === 'unknown' ? [] : [schema] }]
    }
  }
}

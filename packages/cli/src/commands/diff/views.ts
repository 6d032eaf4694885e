import type { NamedSchema, Schema } from '@openapi-hooks/core/internal'

/** One way to be a value: schemas without composition that must all hold. */
export interface Alternative {
  /** The named schema that it came from, where a union names one. */
  name: string | undefined
  parts: Schema[]
}

/** Schemas that must all hold, with references, unions and intersections worked out. */
export interface View {
  id: number
  alternatives: Alternative[]
}

/** Unions inside an intersection multiply. Past this, a further union is left unread. */
const MAX_ALTERNATIVES = 512

/** Gives one view for one set of schemas, which is what ends a comparison of recursive ones. */
export class Views {
  readonly #named: Map<string, NamedSchema>
  readonly #numbers = new Map<Schema, number>()
  readonly #views = new Map<string, View>()

  constructor(schemas: NamedSchema[]) {
    this.#named = new Map(schemas.map((named) => [named.id, named]))
  }

  of(schemas: Schema[]): View {
    const targets = [...new Set(schemas.map((schema) => this.#target(schema)))]
    for (const target of targets)
      if (!this.#numbers.has(target)) this.#numbers.set(target, this.#numbers.size)
    const key = targets
      .map((target) => this.#numbers.get(target))
      .sort()
      .join()
    const view = this.#views.get(key) ?? { id: this.#views.size, alternatives: this.#all(targets) }
    this.#views.set(key, view)
    return view
  }

  #target(schema: Schema): Schema {
    return schema.kind === 'ref'
      ? this.#target((this.#named.get(schema.id) as NamedSchema).schema)
      : schema
  }

  #all(schemas: Schema[]): Alternative[] {
    let product: Alternative[] = [{ name: undefined, parts: [] }]
    for (const schema of schemas) {
      const factor = this.#alternativesOf(schema)
      if (product.length > 1 && product.length * factor.length > MAX_ALTERNATIVES) continue
      product = product.flatMap((left) =>
        factor.map((right) => ({
          name: left.name ?? right.name,
          parts: [...left.parts, ...right.parts],
        })),
      )
    }
    return product.filter(
      ({ parts }) =>
        new Set(parts.map(({ kind }) => kind).filter((kind) => kind !== 'enum')).size < 2,
    )
  }

  #alternativesOf(schema: Schema): Alternative[] {
    switch (schema.kind) {
      case 'ref': {
        const named = this.#named.get(schema.id) as NamedSchema
        const { alternatives } = this.of([named.schema])
        return alternatives.map(({ name, parts }) => ({
          name: alternatives.length > 1 ? name : named.name,
          parts,
        }))
      }
      case 'union':
        return schema.members.flatMap((member) => this.#alternativesOf(member))
      case 'intersection':
        return this.#all(schema.members)
      case 'never':
        return []
      default:
        return [{ name: undefined, parts: schema.kind === 'unknown' ? [] : [schema] }]
    }
  }
}

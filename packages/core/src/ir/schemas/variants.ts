// Works out which children a parent's discriminator selects (its variants), and by which values. If
// `Cat` and `Dog` extend `Pet` and the mapping is `{ dog: Dog }`, then the variants are `Dog` for
// `'dog'`, and `Cat` for its own name, `'Cat'`.
// https://spec.openapis.org/oas/v3.2.0#discriminator-object
import type { Discriminator, Schema, UnionSchema } from '../../model/schema.ts'
import { createIntersection, createObject, stripNull } from './build.ts'
import { listDirectRefIds } from './cycles.ts'
import { getAllowedTagValues, getMappedValues, toTagValues } from './tags.ts'
import type { SchemaTable } from './walk.ts'

export interface InheritanceContext {
  table: SchemaTable
  /** The discriminators, keyed by the id of the schema that declares each one. */
  discriminators: Map<string, Discriminator>
  /** Returns the value that selects a schema when no mapping names it, usually its name. */
  getImplicitValue(id: string): string | undefined
  /** Checks whether a schema is only another name for its target, and so not a child of it. */
  isAlias(id: string): boolean
}

/** The relatives of each schema, by id. Both maps cover all generations, not only the nearest. */
export interface Lineage {
  ancestors: Map<string, string[]>
  descendants: Map<string, string[]>
}

export interface Variants {
  /** The parent's schema, including the union of its variants. */
  schema: Schema
  /** The discriminator values of each child, by id. */
  values: Map<string, string[]>
}

/** Returns the schema if it is a union, or else the first union in an intersection. */
export const findUnionPart = (schema: Schema): UnionSchema | undefined =>
  (schema.kind === 'intersection' ? schema.members : [schema]).find((part) => part.kind === 'union')

const createRef = (id: string): Schema => ({ kind: 'ref', id })

/** A schema that declares a discriminator. */
class DiscriminatedParent {
  readonly #id: string
  readonly #context: InheritanceContext
  readonly #lineage: Lineage
  readonly #discriminator: Discriminator
  readonly #descendants: string[]
  /** The ids of the schemas that the mapping or the default mapping names. */
  readonly #mappedIds: Set<string | undefined>

  constructor(id: string, context: InheritanceContext, lineage: Lineage) {
    this.#id = id
    this.#context = context
    this.#lineage = lineage
    this.#discriminator = context.discriminators.get(id) as Discriminator
    this.#descendants = lineage.descendants.get(id) ?? []
    const { mapping, fallback } = this.#discriminator
    this.#mappedIds = new Set([...mapping.map((entry) => entry.id), fallback])
  }

  #getValues(id: string): string[] {
    return getMappedValues(this.#discriminator, id, this.#context.getImplicitValue(id))
  }

  /** Returns the values that a schema's own enum allows for the discriminator property. */
  #getEnumValues(id: string): string[] | undefined {
    return getAllowedTagValues(
      createRef(id),
      this.#discriminator.property,
      this.#context.table,
    )?.map(String)
  }

  /**
   * Returns the id of the schema whose discriminator value a child uses. That is usually the child
   * itself. But if `Dog` selects `Pug` by another property, then `Pug` uses the value of `Dog`.
   */
  #findValueOwner(child: string): string {
    if (this.#mappedIds.has(child)) return child
    const { ancestors } = this.#lineage
    const valueOwner = ancestors.get(child)?.findLast((id) => {
      const property = this.#context.discriminators.get(id)?.property
      const isBelow = property !== undefined && ancestors.get(id)?.includes(this.#id)
      return isBelow && property !== this.#discriminator.property
    })
    return valueOwner ?? child
  }

  /** Checks whether an unmapped child is a variant, rather than just an extension of the parent. */
  #isImplicitVariant(child: string): boolean {
    const [value] = this.#getValues(child)
    if (value === undefined || this.#context.isAlias(child)) return false
    if (this.#lineage.descendants.get(child)?.some((id) => this.#mappedIds.has(id))) return false
    const { property } = this.#discriminator
    const isAllowedByParent =
      toTagValues(createRef(this.#id), property, [value], this.#context.table).length > 0
    return (
      isAllowedByParent ||
      this.#getEnumValues(child)?.length !== this.#getEnumValues(this.#id)?.length
    )
  }

  /** Creates the union member for an instance of the parent itself, if any value selects it. */
  #createSelfMember(variants: string[]): Schema[] {
    const { property, mapping, fallback } = this.#discriminator
    if (fallback === this.#id) return [createObject([])]
    let keys = mapping.length > 0 ? getMappedValues(this.#discriminator, this.#id) : undefined
    const allowed = this.#getEnumValues(this.#id)
    if (allowed) {
      const taken = new Set(
        variants.flatMap((id) => {
          const own = this.#getEnumValues(id) ?? []
          return own.length < allowed.length ? own : this.#getValues(id)
        }),
      )
      keys = allowed.filter((value) => !taken.has(value))
    }
    keys ??= this.#getValues(this.#id)
    const values = toTagValues(createRef(this.#id), property, keys, this.#context.table)
    const tag = { name: property, required: true, schema: { kind: 'enum', values } as const }
    return values.length > 0 ? [createObject([tag])] : []
  }

  /** Maps each child to its discriminator values. The default mapping's target has none. */
  #mapToValues(children: string[]): Variants['values'] {
    const selectable = children.filter((id) => id !== this.#discriminator.fallback)
    return new Map(selectable.map((id) => [id, this.#getValues(this.#findValueOwner(id))]))
  }

  /** Handles a parent whose `oneOf` lists its children. Mapped grandchildren are added to it. */
  #extendUnion(own: Schema, union: UnionSchema): Variants {
    const listed = new Set(listDirectRefIds(union))
    const added = this.#descendants.filter(
      (id) =>
        this.#mappedIds.has(id) &&
        !listed.has(id) &&
        this.#lineage.ancestors.get(id)?.some((ancestor) => listed.has(ancestor)),
    )
    const values = this.#mapToValues([
      ...this.#descendants.filter((id) => listed.has(id)),
      ...added,
    ])
    if (added.length === 0) return { schema: own, values }
    const widened = { ...union, members: [...union.members, ...added.map(createRef)] }
    const parts = own.kind === 'intersection' ? own.members : [own]
    return {
      schema: createIntersection(parts.map((part) => (part === union ? widened : part))),
      values,
    }
  }

  findVariants(): Variants {
    const own = stripNull(this.#context.table.get(this.#id) as Schema)
    const union = findUnionPart(own)
    if (union) return this.#extendUnion(own, union)

    const discriminator = this.#discriminator
    const isVariant = (id: string) => this.#mappedIds.has(id) || this.#isImplicitVariant(id)
    const selectedDescendants = this.#descendants.filter((id) =>
      isVariant(this.#findValueOwner(id)),
    )
    const variants = selectedDescendants.filter((id) => this.#findValueOwner(id) === id)
    if (variants.length === 0) return { schema: own, values: new Map() }
    const members = [...variants.map(createRef), ...this.#createSelfMember(variants)]
    const variantUnion: Schema = { kind: 'union', members, exclusive: true, discriminator }
    // If there is a mapping, using an unmapped child's name as its value is only a guess. The guess
    // applies inside the parent's union, but does not narrow the child's own type.
    const hasCertainValue = (id: string) =>
      discriminator.mapping.length === 0 || this.#mappedIds.has(this.#findValueOwner(id))
    return {
      schema: createIntersection([own, variantUnion]),
      values: this.#mapToValues(selectedDescendants.filter(hasCertainValue)),
    }
  }
}

export const findVariants = (
  parent: string,
  context: InheritanceContext,
  lineage: Lineage,
): Variants => new DiscriminatedParent(parent, context, lineage).findVariants()

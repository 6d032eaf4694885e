// Which children a parent's discriminator tells apart, and by which values.
// https://spec.openapis.org/oas/v3.2.0#discriminator-object
import type { Discriminator, Schema, UnionSchema } from '../../model/schema.ts'
import { createIntersection, createObject, nonNull } from './build.ts'
import { directIds } from './cycles.ts'
import { mappedValues, tagValuesOf, typedValues } from './tags.ts'
import type { SchemaTable } from './walk.ts'

export interface Family {
  table: SchemaTable
  /** By the id of the schema that declares each. */
  discriminators: Map<string, Discriminator>
  /** The value that stands for a schema where no mapping names it. */
  implicitValue(id: string): string | undefined
  /** Whether it is only another name for what it refers to, and so no child of it. */
  isAlias(id: string): boolean
}

export interface Lineage {
  /** Both hold every generation, and not only the nearest. */
  ancestors: Map<string, string[]>
  children: Map<string, string[]>
}

export interface Variants {
  /** The parent, with its choice among children spelt out. */
  schema: Schema
  /** The values that each child has for the discriminator's property. */
  values: Map<string, string[]>
}

export const choiceIn = (schema: Schema): UnionSchema | undefined =>
  (schema.kind === 'intersection' ? schema.members : [schema]).find((part) => part.kind === 'union')

const refTo = (id: string): Schema => ({ kind: 'ref', id })

class Parent {
  readonly #id: string
  readonly #family: Family
  readonly #lineage: Lineage
  readonly #discriminator: Discriminator
  readonly #children: string[]
  readonly #mapped: Set<string | undefined>

  constructor(id: string, family: Family, lineage: Lineage) {
    this.#id = id
    this.#family = family
    this.#lineage = lineage
    this.#discriminator = family.discriminators.get(id) as Discriminator
    this.#children = lineage.children.get(id) ?? []
    const { mapping, fallback } = this.#discriminator
    this.#mapped = new Set([...mapping.map((entry) => entry.id), fallback])
  }

  #valuesOf(id: string): string[] {
    return mappedValues(this.#discriminator, id, this.#family.implicitValue(id))
  }

  #listedBy(id: string): string[] | undefined {
    return tagValuesOf(refTo(id), this.#discriminator.property, this.#family.table)?.map(String)
  }

  /** A child that tells its own children apart by another property passes its value on to them. */
  #bearerOf(child: string): string {
    if (this.#mapped.has(child)) return child
    const { ancestors } = this.#lineage
    const bearer = ancestors.get(child)?.findLast((id) => {
      const property = this.#family.discriminators.get(id)?.property
      const isBelow = property !== undefined && ancestors.get(id)?.includes(this.#id)
      return isBelow && property !== this.#discriminator.property
    })
    return bearer ?? child
  }

  /** Whether a child that no mapping names is a variant, and not a mere extension of the parent. */
  #isImplied(child: string): boolean {
    const [value] = this.#valuesOf(child)
    if (value === undefined || this.#family.isAlias(child)) return false
    if (this.#lineage.children.get(child)?.some((id) => this.#mapped.has(id))) return false
    const { property } = this.#discriminator
    const fits = typedValues(refTo(this.#id), property, [value], this.#family.table).length > 0
    return fits || this.#listedBy(child)?.length !== this.#listedBy(this.#id)?.length
  }

  /** The choice of a value that is of the parent's own kind. */
  #itself(variants: string[]): Schema[] {
    const { property, mapping, fallback } = this.#discriminator
    if (fallback === this.#id) return [createObject([])]
    let texts = mapping.length > 0 ? mappedValues(this.#discriminator, this.#id) : undefined
    const allowed = this.#listedBy(this.#id)
    if (allowed) {
      const taken = new Set(
        variants.flatMap((id) => {
          const own = this.#listedBy(id) ?? []
          return own.length < allowed.length ? own : this.#valuesOf(id)
        }),
      )
      texts = allowed.filter((value) => !taken.has(value))
    }
    texts ??= this.#valuesOf(this.#id)
    const values = typedValues(refTo(this.#id), property, texts, this.#family.table)
    const tag = { name: property, required: true, schema: { kind: 'enum', values } as const }
    return values.length > 0 ? [createObject([tag])] : []
  }

  #told(children: string[]): Variants['values'] {
    const told = children.filter((id) => id !== this.#discriminator.fallback)
    return new Map(told.map((id) => [id, this.#valuesOf(this.#bearerOf(id))]))
  }

  /** Its oneOf lists the children, though a mapping may name grandchildren too. */
  #withChoice(own: Schema, choice: UnionSchema): Variants {
    const listed = new Set(directIds(choice))
    const added = this.#children.filter(
      (id) =>
        this.#mapped.has(id) &&
        !listed.has(id) &&
        this.#lineage.ancestors.get(id)?.some((above) => listed.has(above)),
    )
    const values = this.#told([...this.#children.filter((id) => listed.has(id)), ...added])
    if (added.length === 0) return { schema: own, values }
    const wider = { ...choice, members: [...choice.members, ...added.map(refTo)] }
    const parts = own.kind === 'intersection' ? own.members : [own]
    return {
      schema: createIntersection(parts.map((part) => (part === choice ? wider : part))),
      values,
    }
  }

  variants(): Variants {
    const own = nonNull(this.#family.table.get(this.#id) as Schema)
    const choice = choiceIn(own)
    if (choice) return this.#withChoice(own, choice)

    const discriminator = this.#discriminator
    const isVariant = (id: string) => this.#mapped.has(id) || this.#isImplied(id)
    const heirs = this.#children.filter((id) => isVariant(this.#bearerOf(id)))
    const variants = heirs.filter((id) => this.#bearerOf(id) === id)
    if (variants.length === 0) return { schema: own, values: new Map() }
    const members = [...variants.map(refTo), ...this.#itself(variants)]
    const union: Schema = { kind: 'union', members, exclusive: true, discriminator }
    // Beside a mapping a name is the weaker guess: it holds in the parent's union, and not outside.
    const isSure = (id: string) =>
      discriminator.mapping.length === 0 || this.#mapped.has(this.#bearerOf(id))
    return { schema: createIntersection([own, union]), values: this.#told(heirs.filter(isSure)) }
  }
}

export const variantsOf = (parent: string, family: Family, lineage: Lineage): Variants =>
  new Parent(parent, family, lineage).variants()

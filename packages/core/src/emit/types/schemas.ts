import type { Api, NamedSchema } from '../../model/api.ts'
import type { ArraySchema, ObjectSchema, Schema } from '../../model/schema.ts'
import { indexSchemas } from '../schema-index.ts'
import { toJsonLiteral, toTypeKey } from '../text.ts'
import { schemaDoc } from './docs.ts'
import { type Member, type Shape, UNDEFINED, UNKNOWN, unionShape, verbatim } from './nodes.ts'

/** A wider type with no members of its own. Repeating members would double at every level. */
function outline(shape: Shape): Shape {
  switch (shape.type) {
    case 'verbatim':
      return shape
    case 'object':
      return verbatim('object')
    case 'union':
      return unionShape(shape.parts.map(outline))
    case 'intersection':
      return outline(shape.parts[0] ?? UNKNOWN)
    case 'array':
      return { type: 'array', items: outline(shape.items) }
    case 'tuple':
      return { type: 'array', items: UNKNOWN }
  }
}

/** TypeScript refuses a union of 100,000 members (TS2590), and an editor stalls well before that. */
const MAX_WIDTH = 10_000

const fit = (a: number, b: number): boolean => a === 1 || b === 1 || a * b <= MAX_WIDTH

/** Turns the IR's schemas into shapes. */
export class Shapes {
  readonly #named: Map<string, NamedSchema>
  readonly #widths = new Map<Schema, number>()

  constructor(api: Api) {
    this.#named = indexSchemas(api.schemas).named
  }

  of(schema: Schema): Shape {
    switch (schema.kind) {
      case 'binary':
        // A schema may be called Blob.
        return verbatim('globalThis.Blob')
      case 'ref':
        return verbatim((this.#named.get(schema.id) as NamedSchema).name)
      case 'enum':
        return unionShape(schema.values.map((value) => verbatim(toJsonLiteral(value, toTypeKey))))
      case 'array':
        return this.#array(schema)
      case 'object':
        return this.#object(schema)
      case 'union':
        return unionShape(schema.members.map((member) => this.of(member)))
      case 'intersection':
        return this.#intersection(schema.members)
      default:
        return verbatim(schema.kind)
    }
  }

  /** How many members the compiler's union has, once it has multiplied out the intersections. */
  #width(schema: Schema): number {
    if (schema.kind === 'ref') {
      const target = (this.#named.get(schema.id) as NamedSchema).schema
      const width = this.#widths.get(target) ?? this.#width(target)
      this.#widths.set(target, width)
      return width
    }
    if (!('members' in schema)) return 1
    const widths = schema.members.map((member) => this.#width(member))
    return schema.kind === 'union'
      ? widths.reduce((sum, width) => sum + width, 0)
      : widths.reduce((product, width) => (fit(product, width) ? product * width : product), 1)
  }

  #intersection(members: Schema[]): Shape {
    let product = 1
    const telling = members.filter((member) => !this.#isEmpty(member))
    const kept = telling.filter((member) => {
      const width = this.#width(member)
      if (!fit(product, width)) return false
      product *= width
      return true
    })
    const parts = kept.map((member) => this.of(member))
    // The keys of the choices that are left out must still be allowed.
    if (kept.length < telling.length) parts.push({ type: 'object', members: [], index: UNKNOWN })
    if (parts.length > 1) return { type: 'intersection', parts }
    return parts[0] ?? this.of(members[0] as Schema)
  }

  /** An object that declares nothing. Its index signature would get in the way of other parts. */
  #isEmpty(part: Schema): boolean {
    const schema = part.kind === 'ref' ? this.#named.get(part.id)?.schema : part
    if (schema?.kind !== 'object' || schema.properties.length > 0 || schema.patterns) return false
    return !schema.additional || schema.additional.kind === 'never'
  }

  #array({ prefix, items, minItems = 0 }: ArraySchema): Shape {
    if (!prefix) return { type: 'array', items: this.of(items) }
    const elements = prefix.map((element) => this.of(element))
    return {
      type: 'tuple',
      elements,
      minimum: minItems,
      rest: items.kind === 'never' ? undefined : this.of(items),
    }
  }

  #object({ properties, patterns = [], additional }: ObjectSchema): Shape {
    const members = properties.map(
      ({ name, required, schema }): Member => ({
        key: toTypeKey(name),
        comment: schemaDoc(schema, name) || undefined,
        optional: !required || undefined,
        shape: this.of(schema),
      }),
    )
    const others = [...patterns.map(({ schema }) => schema), ...(additional ? [additional] : [])]
    if (members.length > 0 && others.every(({ kind }) => kind === 'never'))
      return { type: 'object', members }
    if (others.length === 0) return { type: 'object', members, index: UNKNOWN }

    // TypeScript holds named properties to the index signature too, which JSON Schema does not.
    const named = members.flatMap(({ shape, optional }) => [
      outline(shape),
      ...(optional ? [UNDEFINED] : []),
    ])
    return {
      type: 'object',
      members,
      index: unionShape([...others.map((other) => this.of(other)), ...named]),
    }
  }
}

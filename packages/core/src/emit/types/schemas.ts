import type { Api, NamedSchema } from '../../ir/api.ts'
import type { ArraySchema, ObjectSchema, Schema } from '../../ir/schema.ts'
import { jsonLiteral, typeKey } from '../text.ts'
import { schemaDoc } from './docs.ts'
import { type Member, type Shape, UNDEFINED, UNKNOWN, unionShape, verbatim } from './shape.ts'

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

/** Turns the IR's schemas into shapes. */
export class Shapes {
  readonly #named: Map<string, NamedSchema>

  constructor(api: Api) {
    this.#named = new Map(api.schemas.map((named) => [named.id, named]))
  }

  of(schema: Schema): Shape {
    switch (schema.kind) {
      case 'binary':
        // A schema may be called Blob.
        return verbatim('globalThis.Blob')
      case 'ref':
        return verbatim((this.#named.get(schema.id) as NamedSchema).name)
      case 'enum':
        return unionShape(schema.values.map((value) => verbatim(jsonLiteral(value, typeKey))))
      case 'array':
        return this.#array(schema)
      case 'object':
        return this.#object(schema)
      case 'union':
        return unionShape(schema.members.map((member) => this.of(member)))
      case 'intersection': {
        const parts = schema.members
          .filter((member) => !this.#isEmpty(member))
          .map((member) => this.of(member))
        return parts.length > 1
          ? { type: 'intersection', parts }
          : (parts[0] ?? this.of(schema.members[0] as Schema))
      }
      default:
        return verbatim(schema.kind)
    }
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
        key: typeKey(name),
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

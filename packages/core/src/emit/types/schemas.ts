import type { SchemaTable } from '../../ir/schemas/walk.ts'
import type { NamedSchema } from '../../model/api.ts'
import type { ArraySchema, Flags, ObjectSchema, Schema } from '../../model/schema.ts'
import { buildConvertedType } from '../convert/types.ts'
import { indexSchemas } from '../schema-index.ts'
import { toJsonLiteral, toTypeKey } from '../text.ts'
import { printSchemaDoc } from './docs.ts'
import {
  createRawType,
  createUnionType,
  type PropertyNode,
  type TypeNode,
  UNDEFINED,
  UNKNOWN,
} from './nodes.ts'
import { buildExtensibleEnum, buildUnion } from './open-enums.ts'

/**
 * Returns a wider type that lists no properties, for use in an index signature. Repeating the
 * properties there would double the output at every level of nesting.
 */
function widenType(node: TypeNode): TypeNode {
  switch (node.kind) {
    case 'raw':
      return node
    case 'object':
      return createRawType('object')
    case 'union':
      return createUnionType(node.members.map(widenType))
    case 'intersection':
      return widenType(node.members[0] ?? UNKNOWN)
    case 'array':
      return { kind: 'array', items: widenType(node.items) }
    case 'tuple':
      return { kind: 'array', items: UNKNOWN }
  }
}

/** Builds the type of one flag's name, or of a list that starts with one, like `'Read, Write'`. */
function buildFlagListType({ values }: Flags): TypeNode {
  const names = values.map((value) => toJsonLiteral(value))
  const list = `\`\${${names.join(' | ')}},\${string}\``
  return createUnionType([...names, list].map(createRawType))
}

/** TypeScript rejects a union of 100,000 members (TS2590), and editors stall well before that. */
const MAX_UNION_SIZE = 10_000

/** Whether unions of these sizes can be intersected. TypeScript multiplies their members out. */
const canIntersect = (sizeA: number, sizeB: number): boolean =>
  sizeA === 1 || sizeB === 1 || sizeA * sizeB <= MAX_UNION_SIZE

/** Builds TypeScript types from the IR's schemas. */
export class TypeBuilder {
  readonly #named: Map<string, NamedSchema>
  readonly #table: SchemaTable
  readonly #unionSizes = new Map<Schema, number>()

  constructor(schemas: NamedSchema[]) {
    const { named, table } = indexSchemas(schemas)
    this.#named = named
    this.#table = table
  }

  build(schema: Schema): TypeNode {
    if ('known' in schema) return buildExtensibleEnum(schema, (part) => this.build(part))
    switch (schema.kind) {
      case 'binary':
        // `globalThis` is needed because the spec may have its own schema called Blob.
        return createRawType('globalThis.Blob')
      case 'ref':
        return createRawType((this.#named.get(schema.id) as NamedSchema).name)
      case 'enum':
        return createUnionType(
          schema.values.map((value) => createRawType(toJsonLiteral(value, toTypeKey))),
        )
      case 'number':
        return schema.convert ? buildConvertedType(schema.convert) : createRawType('number')
      case 'string':
        if (schema.convert) return buildConvertedType(schema.convert)
        return schema.flags ? buildFlagListType(schema.flags) : createRawType('string')
      case 'array':
        return this.#buildArray(schema)
      case 'object':
        return this.#buildObject(schema)
      case 'union':
        return buildUnion(schema, this.#table, (member) => this.build(member))
      case 'intersection':
        return this.#buildIntersection(schema.members)
      default:
        return createRawType(schema.kind)
    }
  }

  /** Counts the members of the union that TypeScript gets by multiplying out the intersections. */
  #getUnionSize(schema: Schema): number {
    if (schema.kind === 'ref') {
      const target = (this.#named.get(schema.id) as NamedSchema).schema
      const size = this.#unionSizes.get(target) ?? this.#getUnionSize(target)
      this.#unionSizes.set(target, size)
      return size
    }
    if (!('members' in schema)) return 1
    const sizes = schema.members.map((member) => this.#getUnionSize(member))
    return schema.kind === 'union'
      ? sizes.reduce((sum, size) => sum + size, 0)
      : sizes.reduce((product, size) => (canIntersect(product, size) ? product * size : product), 1)
  }

  /** Builds an intersection, leaving out any union that would make it too large to compile. */
  #buildIntersection(schemas: Schema[]): TypeNode {
    // The index signature of an empty object would conflict with the other members.
    const nonEmpty = schemas.filter((schema) => !this.#isEmptyObject(schema))
    const members: TypeNode[] = []
    let totalSize = 1
    for (const schema of nonEmpty) {
      const size = this.#getUnionSize(schema)
      if (!canIntersect(totalSize, size)) continue
      totalSize *= size
      members.push(this.build(schema))
    }
    if (members.length < nonEmpty.length) {
      // The properties of the unions that were left out must still be allowed.
      members.push({ kind: 'object', properties: [], indexSignature: UNKNOWN })
    }
    if (members.length > 1) return { kind: 'intersection', members }
    return members[0] ?? this.build(schemas[0] as Schema)
  }

  #isEmptyObject(schema: Schema): boolean {
    const target = schema.kind === 'ref' ? this.#named.get(schema.id)?.schema : schema
    if (target?.kind !== 'object' || target.properties.length > 0 || target.patterns) return false
    return !target.additional || target.additional.kind === 'never'
  }

  #buildArray({ prefix, items, minItems = 0 }: ArraySchema): TypeNode {
    if (!prefix) return { kind: 'array', items: this.build(items) }
    return {
      kind: 'tuple',
      elements: prefix.map((element) => this.build(element)),
      requiredCount: minItems,
      rest: items.kind === 'never' ? undefined : this.build(items),
    }
  }

  #buildObject(object: ObjectSchema): TypeNode {
    const properties = object.properties.map(
      ({ name, required, schema }): PropertyNode => ({
        key: toTypeKey(name),
        comment: printSchemaDoc(schema, name),
        optional: !required,
        type: this.build(schema),
      }),
    )
    const extraSchemas = object.patterns?.map(({ schema }) => schema) ?? []
    if (object.additional) extraSchemas.push(object.additional)
    if (properties.length > 0 && extraSchemas.every(({ kind }) => kind === 'never')) {
      return { kind: 'object', properties }
    }
    if (extraSchemas.length === 0) return { kind: 'object', properties, indexSignature: UNKNOWN }

    // Unlike JSON Schema, TypeScript requires the named properties to fit the index signature too.
    const extraTypes = extraSchemas.map((schema) => this.build(schema))
    const propertyTypes = properties.flatMap(({ type, optional }) =>
      optional ? [widenType(type), UNDEFINED] : [widenType(type)],
    )
    const indexSignature = createUnionType([...extraTypes, ...propertyTypes])
    return { kind: 'object', properties, indexSignature }
  }
}

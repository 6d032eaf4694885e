import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import type { Refs } from '../../../load/refs/index.ts'
import type { Discriminator, Schema } from '../../../model/schema.ts'
import { coerceString, getOwn, isObject, type JsonObject } from '../../../utils/json.ts'
import {
  annotate,
  BINARY,
  createIntersection,
  createUnion,
  NEVER,
  NULL,
  stripNull,
  toNullable,
  UNKNOWN,
} from '../build.ts'
import { checkPatterns } from '../patterns.ts'
import type { SchemaRegistry } from '../registry.ts'
import {
  moveEnumToItems,
  type NestedReader,
  readArray,
  readConditional,
  readObject,
} from './containers.ts'
import { isImplied } from './implied.ts'
import { inferPlaceholderType } from './placeholder.ts'
import { readPlainScalar } from './plain.ts'
import {
  checkDefaultAndExample,
  readAnnotations,
  readEnum,
  readNumber,
  readString,
} from './scalars.ts'
import {
  inferScalarType,
  inferStructuralType,
  isComposed,
  isMarkedNullable,
  readDeclaredTypes,
  type TypeName,
} from './types.ts'

/** The schema around a member of a composition. A member without a `type` inherits its types. */
interface ParentSchema {
  types: TypeName[]
  keyword: 'allOf' | 'union'
}

/** Checks for `{ nullable: true }` alone, which means null as a member of a composition. */
const isNullMarker = (raw: unknown): boolean =>
  isObject(raw) &&
  isMarkedNullable(raw) &&
  !(raw.type ?? raw.enum ?? inferStructuralType(raw)) &&
  !isComposed(raw)

/** Checks whether a schema states little more than its type, like `{ type: 'object' }`. */
function isBare(schema: Schema): boolean {
  switch (schema.kind) {
    case 'object':
      return schema.properties.length === 0 && !schema.patterns && !isTyped(schema.additional)
    case 'array':
      return !schema.prefix && !isTyped(schema.items)
    case 'binary':
      return false
    default:
      return Object.keys(schema).every(
        (key) => key === 'kind' || key === 'integer' || key === 'format' || key === 'implied',
      )
  }
}

/** Checks for an explicit `additionalProperties: true`. */
const allowsAnyKey = (schema: Schema): boolean =>
  schema.kind === 'object' && schema.additional?.kind === 'unknown'

const isTyped = (schema: Schema | undefined): boolean =>
  !!schema && schema.kind !== 'unknown' && schema.kind !== 'never'

/**
 * Checks for different scalar types in one `allOf`. Unlike objects, scalars cannot be a class and
 * its subclass, so neither can be meant to override the other.
 */
const hasConflictingScalars = (members: Schema[]): boolean =>
  ['string', 'number', 'boolean'].filter((scalar) =>
    members.some((member) => member.kind === scalar && !isImplied(member)),
  ).length > 1

/** Converts schemas of any dialect to IR schemas. References are registered, but not followed. */
export class SchemaReader implements NestedReader {
  readonly refs: Refs
  readonly diagnostics: DiagnosticCollector
  /** Whether to warn about invalid patterns. Only Zod schemas and mocks ever run a pattern. */
  checksPatterns = false
  readonly #registry: SchemaRegistry

  constructor(refs: Refs, diagnostics: DiagnosticCollector, registry: SchemaRegistry) {
    this.refs = refs
    this.diagnostics = diagnostics
    this.#registry = registry
  }

  read(container: object, key: string | number, parent?: ParentSchema): Schema {
    const raw = getOwn(container, String(key))
    if (isObject(raw)) return this.#readFast(raw) ?? this.#readKeywords(raw, parent)
    if (raw === false) return NEVER
    if (raw === true || raw == null || (Array.isArray(raw) && raw.length === 0)) return UNKNOWN
    if (typeof raw === 'string') {
      const message = 'This is a string instead of a schema; it is read as a `type`.'
      this.diagnostics.warn(
        'loose-schema',
        [container, key],
        message,
        'Write it as an object with a `type`.',
      )
      return this.#readKeywords(this.diagnostics.derive(container, { type: raw }))
    }
    this.diagnostics.warn(
      'loose-schema',
      [container, key],
      'This is not a schema; it is read as any value.',
      'Write it as an object with a `type`.',
    )
    return UNKNOWN
  }

  /** Reads a simple scalar or a lone `$ref` quickly. Returns undefined for anything else. */
  #readFast(raw: JsonObject): Schema | undefined {
    const { $ref } = raw
    if (typeof $ref !== 'string') return readPlainScalar(raw)
    return Object.keys(raw).length === 1
      ? this.#registry.registerRef($ref, [raw, '$ref'])
      : undefined
  }

  #readKeywords(original: JsonObject, parent?: ParentSchema): Schema {
    const placeholderType = inferPlaceholderType(original, this.refs)
    if (placeholderType) {
      const { $ref: _ref, allOf: _allOf, ...keywords } = original
      const typed = this.diagnostics.derive(original, { ...keywords, type: placeholderType })
      return this.#readKeywords(typed, parent)
    }
    const hasEnumOnArray = original.type === 'array' && original.enum
    const raw = hasEnumOnArray ? moveEnumToItems(original, this.diagnostics) : original
    const declared = readDeclaredTypes(raw, this.diagnostics)
    const hasComposition = isComposed(raw)
    const types = declared.length > 0 ? declared : this.#inferTypes(raw, hasComposition, parent)
    const nonNullTypes = types.filter((type) => type !== 'null')

    let schema = readEnum(raw, types, this.diagnostics) ?? this.#readTypes(raw, types)
    const isScalar = schema.kind === 'string' || schema.kind === 'number'
    if (isScalar && declared.length === 0 && !parent?.types.length && !raw.enum) {
      schema = { ...schema, implied: true } as Schema
    }
    checkDefaultAndExample(raw, schema, this.diagnostics)
    if (this.checksPatterns) checkPatterns(raw, this.diagnostics)
    if (hasComposition || raw.if || raw.dependentSchemas) {
      const parts = createIntersection(this.#readParts(raw, nonNullTypes))
      // Next to a composition, a bare `type: object` adds nothing to what the parts say.
      const isRedundant = isBare(schema) && !(allowsAnyKey(schema) && raw.allOf)
      schema = isRedundant && parts.kind !== 'unknown' ? parts : createIntersection([parts, schema])
    }
    if (raw.not === true || (isObject(raw.not) && Object.keys(raw.not).length === 0)) schema = NEVER
    const hasNullMarker = Array.isArray(raw.allOf) && raw.allOf.some(isNullMarker)
    if (isMarkedNullable(raw) || declared.includes('null') || hasNullMarker) {
      schema = toNullable(schema)
    }
    return annotate(schema, readAnnotations(raw))
  }

  /** Infers the types of a schema without `type` from its other keywords, or from its parent. */
  #inferTypes(
    raw: JsonObject,
    hasComposition: boolean,
    parent: ParentSchema | undefined,
  ): TypeName[] {
    const structural = inferStructuralType(raw)
    if (structural) return [structural]
    if (typeof raw.$ref === 'string') return []
    if (parent && parent.types.length > 0) return parent.types
    // In a composition, a keyword such as `maxLength` must not rule out a member's null.
    const scalar = hasComposition || parent?.keyword === 'allOf' ? undefined : inferScalarType(raw)
    return scalar ? [scalar] : []
  }

  #readTypes(raw: JsonObject, types: TypeName[]): Schema {
    if (types.length === 0) return UNKNOWN
    const nonNullTypes = types.filter((type) => type !== 'null')
    if (nonNullTypes.length === 0) return NULL
    const schemas = nonNullTypes.map((type) => this.#readType(raw, type))
    return schemas.length === 1 ? (schemas[0] as Schema) : createUnion(schemas)
  }

  #readType(raw: JsonObject, type: Exclude<TypeName, 'null'>): Schema {
    switch (type) {
      case 'object':
        return readObject(raw, this)
      case 'array':
        return readArray(raw, this)
      case 'string':
        return readString(raw, raw.contentSchema ? this.read(raw, 'contentSchema') : undefined)
      case 'integer':
      case 'number':
        return readNumber(raw, type === 'integer')
      case 'boolean':
        return { kind: 'boolean' }
      case 'file':
        return BINARY
    }
  }

  /** Reads `$ref`, `allOf`, `oneOf`, `anyOf` and conditionals, all of which a value must match. */
  #readParts(raw: JsonObject, types: TypeName[]): Schema[] {
    const { $ref, allOf } = raw
    const parts: Schema[] = []
    if (typeof $ref === 'string') parts.push(this.#registry.registerRef($ref, [raw, '$ref']))
    if (Array.isArray(allOf)) {
      const members = allOf.map((_, index) => this.read(allOf, index, { types, keyword: 'allOf' }))
      if (hasConflictingScalars(members)) parts.push(this.#warnOfConflict(raw))
      const informative = members.filter(
        (schema) => !isBare(schema) || allowsAnyKey(schema) || schema.kind === 'never',
      )
      parts.push(...(informative.length > 0 && types.length > 0 ? informative : members))
    }
    for (const keyword of ['oneOf', 'anyOf'] as const) {
      const rawMembers = raw[keyword]
      if (Array.isArray(rawMembers) && rawMembers.length > 0) {
        parts.push(this.#readUnion(raw, rawMembers, types))
      }
    }
    if (raw.then && raw.else) {
      const branches = ['then', 'else'].map((key) =>
        this.read(raw, key, { types, keyword: 'union' }),
      )
      parts.push(createUnion(branches))
    } else {
      parts.push(readConditional(raw))
    }
    return parts
  }

  #warnOfConflict(raw: JsonObject): Schema {
    const message = 'The parts of this `allOf` have different types, so no value can match it.'
    this.diagnostics.warn('loose-schema', [raw, 'allOf'], message, 'Use `oneOf` for a choice.')
    return NEVER
  }

  #readUnion(raw: JsonObject, rawMembers: unknown[], types: TypeName[]): Schema {
    const members = rawMembers.map((item, index) =>
      isNullMarker(item) ? NULL : this.read(rawMembers, index, { types, keyword: 'union' }),
    )
    const discriminator = this.readDiscriminator(raw)
    const union: Schema = discriminator
      ? { kind: 'union', members, discriminator }
      : createUnion(members)
    // A nested `anyOf` is flattened into this union, and its members may overlap.
    const hasFlattenedUnion = members.some(
      (member) =>
        stripNull(member).kind === 'union' &&
        !('exclusive' in member) &&
        !('discriminator' in member),
    )
    const isExclusive =
      rawMembers === raw.oneOf && union.kind === 'union' && (!!discriminator || !hasFlattenedUnion)
    return isExclusive ? { ...union, exclusive: true } : union
  }

  readDiscriminator(raw: JsonObject): Discriminator | undefined {
    const declared = raw.discriminator
    // In Swagger 2, the discriminator is only the name of the property.
    const property = coerceString(isObject(declared) ? declared.propertyName : declared)
    if (!property) return undefined
    if (!isObject(declared)) return { property, mapping: [] }
    const rawMapping = isObject(declared.mapping) ? declared.mapping : {}
    const mapping: Discriminator['mapping'] = []
    for (const value of Object.keys(rawMapping)) {
      const id = this.#registry.registerMapping(rawMapping, value)
      if (id) mapping.push({ value, id })
    }
    return {
      property,
      mapping,
      fallback: this.#registry.registerMapping(declared, 'defaultMapping'),
    }
  }
}

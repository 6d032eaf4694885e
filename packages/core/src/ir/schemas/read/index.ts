import type { DiagnosticCollector } from '../../../diagnostics/collector.ts'
import type { Refs } from '../../../load/refs/index.ts'
import type { Discriminator, Schema } from '../../../model/schema.ts'
import { getOwn, isObject, type JsonObject, toText } from '../../../utils/json.ts'
import {
  annotated,
  BINARY,
  createIntersection,
  createUnion,
  NEVER,
  NULL,
  nonNull,
  nullable,
  UNKNOWN,
} from '../build.ts'
import { checkPatterns } from '../patterns.ts'
import type { Registry } from '../registry.ts'
import {
  type Reading,
  readArray,
  readConditional,
  readObject,
  withEnumInItems,
} from './containers.ts'
import { readPlain } from './plain.ts'
import { checkSamples, readAnnotations, readEnum, readNumber, readString } from './scalars.ts'
import {
  declaredTypes,
  isComposed,
  saysNullable,
  scalarType,
  structuralType,
  type TypeName,
} from './types.ts'

/** Where a schema stands in a composition, it takes its parent's types unless it has its own. */
interface Parent {
  types: TypeName[]
  keyword: 'allOf' | 'choice'
}

/** `{ nullable: true }` alone, as a member of a composition, is a way to write null. */
const isNullMark = (raw: unknown): boolean =>
  isObject(raw) &&
  saysNullable(raw) &&
  !(raw.type ?? raw.enum ?? structuralType(raw)) &&
  !isComposed(raw)

const isBare = (schema: Schema): boolean =>
  schema.kind === 'object'
    ? schema.properties.length === 0 && !schema.patterns && !isTyped(schema.additional)
    : schema.kind === 'array'
      ? !schema.prefix && !isTyped(schema.items)
      : schema.kind !== 'binary' &&
        Object.keys(schema).every((key) => key === 'kind' || key === 'integer' || key === 'format')

/** Has `additionalProperties: true` written out. */
const allowsMore = (schema: Schema): boolean =>
  schema.kind === 'object' && schema.additional?.kind === 'unknown'

const isTyped = (schema: Schema | undefined): boolean =>
  !!schema && schema.kind !== 'unknown' && schema.kind !== 'never'

/** Scalars side by side are no subclass and its parent, so neither can be meant to win. */
const contradict = (members: Schema[]): boolean =>
  ['string', 'number', 'boolean'].filter((scalar) => members.some(({ kind }) => kind === scalar))
    .length > 1

/** Reads any dialect's schemas into ours. References are registered, not followed. */
export class SchemaReader implements Reading {
  readonly refs: Refs
  readonly diagnostics: DiagnosticCollector
  /** Only Zod and mocks run a pattern, so without them a bad one is no news. */
  checksPatterns = false
  readonly #registry: Registry

  constructor(refs: Refs, diagnostics: DiagnosticCollector, registry: Registry) {
    this.refs = refs
    this.diagnostics = diagnostics
    this.#registry = registry
  }

  read(holder: object, key: string | number, parent?: Parent): Schema {
    const raw = getOwn(holder, String(key))
    if (isObject(raw)) return this.#readShort(raw) ?? this.#readObject(raw, parent)
    if (raw === false) return NEVER
    if (raw === true || raw == null || (Array.isArray(raw) && raw.length === 0)) return UNKNOWN
    if (typeof raw === 'string') {
      const message = 'A word stands where a schema should; it is read as a `type`.'
      this.diagnostics.warn('loose-schema', [holder, key], message)
      return this.#readObject(this.diagnostics.derive(holder, { type: raw }))
    }
    this.diagnostics.warn(
      'loose-schema',
      [holder, key],
      'This is no schema; it is read as any value.',
    )
    return UNKNOWN
  }

  /** A plain scalar or a lone reference. */
  #readShort(raw: JsonObject): Schema | undefined {
    const { $ref } = raw
    if (typeof $ref !== 'string') return readPlain(raw)
    return Object.keys(raw).length === 1 ? this.#registry.refTo($ref, [raw, '$ref']) : undefined
  }

  #readObject(written: JsonObject, parent?: Parent): Schema {
    const isListOfValues = written.type === 'array' && written.enum
    const raw = isListOfValues ? withEnumInItems(written, this.diagnostics) : written
    const declared = declaredTypes(raw, this.diagnostics)
    const composed = isComposed(raw)
    const types = declared.length > 0 ? declared : this.#impliedTypes(raw, composed, parent)
    const others = types.filter((type) => type !== 'null')

    let schema = readEnum(raw, types, this.diagnostics) ?? this.#readTypes(raw, types)
    checkSamples(raw, schema, this.diagnostics)
    if (this.checksPatterns) checkPatterns(raw, this.diagnostics)
    if (composed || raw.if || raw.dependentSchemas) {
      const parts = createIntersection(this.#readParts(raw, others))
      // Beside a composition, a bare `type: object` says nothing that the parts do not.
      const isIdle = isBare(schema) && !(allowsMore(schema) && raw.allOf)
      schema = isIdle && parts.kind !== 'unknown' ? parts : createIntersection([parts, schema])
    }
    if (raw.not === true || (isObject(raw.not) && Object.keys(raw.not).length === 0)) schema = NEVER
    const hasNullMark = Array.isArray(raw.allOf) && raw.allOf.some(isNullMark)
    if (saysNullable(raw) || declared.includes('null') || hasNullMark) schema = nullable(schema)
    return annotated(schema, readAnnotations(raw))
  }

  #impliedTypes(raw: JsonObject, composed: boolean, parent: Parent | undefined): TypeName[] {
    const structural = structuralType(raw)
    if (structural) return [structural]
    if (typeof raw.$ref === 'string') return []
    if (parent && parent.types.length > 0) return parent.types
    // Beside a composition, a bound must not rule out the null that a member may allow.
    const scalar = composed || parent?.keyword === 'allOf' ? undefined : scalarType(raw)
    return scalar ? [scalar] : []
  }

  #readTypes(raw: JsonObject, types: TypeName[]): Schema {
    if (types.length === 0) return UNKNOWN
    const others = types.filter((type) => type !== 'null')
    if (others.length === 0) return NULL
    const schemas = others.map((type) => this.#readType(raw, type))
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

  #readParts(raw: JsonObject, types: TypeName[]): Schema[] {
    const { $ref, allOf } = raw
    const parts: Schema[] = []
    if (typeof $ref === 'string') parts.push(this.#registry.refTo($ref, [raw, '$ref']))
    if (Array.isArray(allOf)) {
      const members = allOf.map((_, index) => this.read(allOf, index, { types, keyword: 'allOf' }))
      if (contradict(members)) parts.push(this.#nothing(raw))
      const telling = members.filter(
        (schema) => !isBare(schema) || allowsMore(schema) || schema.kind === 'never',
      )
      parts.push(...(telling.length > 0 && types.length > 0 ? telling : members))
    }
    for (const keyword of ['oneOf', 'anyOf'] as const) {
      const list = raw[keyword]
      if (Array.isArray(list) && list.length > 0) parts.push(this.#readChoice(raw, list, types))
    }
    if (raw.then && raw.else) {
      const branches = ['then', 'else'].map((key) =>
        this.read(raw, key, { types, keyword: 'choice' }),
      )
      parts.push(createUnion(branches))
    } else {
      parts.push(readConditional(raw))
    }
    return parts
  }

  #nothing(raw: JsonObject): Schema {
    const message = 'The parts of this `allOf` are of different types, so no value fits it.'
    this.diagnostics.warn('loose-schema', [raw, 'allOf'], message, 'Use `oneOf` for a choice.')
    return NEVER
  }

  #readChoice(raw: JsonObject, list: unknown[], types: TypeName[]): Schema {
    const members = list.map((item, index) =>
      isNullMark(item) ? NULL : this.read(list, index, { types, keyword: 'choice' }),
    )
    const discriminator = this.discriminatorOf(raw)
    const choice: Schema = discriminator
      ? { kind: 'union', members, discriminator }
      : createUnion(members)
    // The members of an inner `anyOf` are now among these, and they may overlap.
    const isMerged = members.some(
      (member) =>
        nonNull(member).kind === 'union' &&
        !('exclusive' in member) &&
        !('discriminator' in member),
    )
    const isExclusive =
      list === raw.oneOf && choice.kind === 'union' && (!!discriminator || !isMerged)
    return isExclusive ? { ...choice, exclusive: true } : choice
  }

  discriminatorOf(raw: JsonObject): Discriminator | undefined {
    const written = raw.discriminator
    // Swagger 2 gives the property's name alone.
    const property = toText(isObject(written) ? written.propertyName : written)
    if (!property) return undefined
    if (!isObject(written)) return { property, mapping: [] }
    const values = isObject(written.mapping) ? written.mapping : {}
    const mapping = Object.keys(values).flatMap((value) => {
      const id = this.#registry.mappedId(values, value)
      return id ? [{ value, id }] : []
    })
    return { property, mapping, fallback: this.#registry.mappedId(written, 'defaultMapping') }
  }
}

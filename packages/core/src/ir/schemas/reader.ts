import type { Findings } from '../../diagnostics/findings.ts'
import { isObject, type JsonObject, member, textOf } from '../../json.ts'
import type { Refs } from '../../load/refs.ts'
import type { Discriminator, Schema } from '../schema.ts'
import {
  annotated,
  BINARY,
  intersectionOf,
  NEVER,
  NULL,
  nonNull,
  nullable,
  UNKNOWN,
  unionOf,
} from './build.ts'
import { checkPatterns } from './patterns.ts'
import {
  type Reading,
  readArray,
  readConditional,
  readObject,
  withEnumInItems,
} from './read-containers.ts'
import { readPlain } from './read-plain.ts'
import { checkSamples, readAnnotations, readEnum, readNumber, readString } from './read-scalars.ts'
import {
  declaredTypes,
  isComposed,
  saysNullable,
  scalarType,
  structuralType,
  type TypeName,
} from './read-types.ts'
import type { Registry } from './registry.ts'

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
  readonly findings: Findings
  /** Only Zod and mocks run a pattern, so without them a bad one is no news. */
  checksPatterns = false
  readonly #registry: Registry

  constructor(refs: Refs, findings: Findings, registry: Registry) {
    this.refs = refs
    this.findings = findings
    this.#registry = registry
  }

  read(holder: object, key: string | number, parent?: Parent): Schema {
    const raw = member(holder, String(key))
    if (isObject(raw)) return this.#readShort(raw) ?? this.#readObject(raw, parent)
    if (raw === false) return NEVER
    if (raw === true || raw == null || (Array.isArray(raw) && raw.length === 0)) return UNKNOWN
    if (typeof raw === 'string') {
      const message = 'A word stands where a schema should; it is read as a `type`.'
      this.findings.warn('loose-schema', [holder, key], message)
      return this.#readObject(this.findings.derive(holder, { type: raw }))
    }
    this.findings.warn('loose-schema', [holder, key], 'This is no schema; it is read as any value.')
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
    const raw = isListOfValues ? withEnumInItems(written, this.findings) : written
    const declared = declaredTypes(raw, this.findings)
    const composed = isComposed(raw)
    const types = declared.length > 0 ? declared : this.#impliedTypes(raw, composed, parent)
    const others = types.filter((type) => type !== 'null')

    let schema = readEnum(raw, types, this.findings) ?? this.#readTypes(raw, types)
    checkSamples(raw, schema, this.findings)
    if (this.checksPatterns) checkPatterns(raw, this.findings)
    if (composed || raw.if || raw.dependentSchemas) {
      const parts = intersectionOf(this.#readParts(raw, others))
      // Beside a composition, a bare `type: object` says nothing that the parts do not.
      const isIdle = isBare(schema) && !(allowsMore(schema) && raw.allOf)
      schema = isIdle && parts.kind !== 'unknown' ? parts : intersectionOf([parts, schema])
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
    return schemas.length === 1 ? (schemas[0] as Schema) : unionOf(schemas)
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
      parts.push(unionOf(branches))
    } else {
      parts.push(readConditional(raw))
    }
    return parts
  }

  #nothing(raw: JsonObject): Schema {
    const message = 'The parts of this `allOf` are of different types, so no value fits it.'
    this.findings.warn('loose-schema', [raw, 'allOf'], message, 'Use `oneOf` for a choice.')
    return NEVER
  }

  #readChoice(raw: JsonObject, list: unknown[], types: TypeName[]): Schema {
    const members = list.map((item, index) =>
      isNullMark(item) ? NULL : this.read(list, index, { types, keyword: 'choice' }),
    )
    const discriminator = this.discriminatorOf(raw)
    const choice: Schema = discriminator
      ? { kind: 'union', members, discriminator }
      : unionOf(members)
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
    const property = textOf(isObject(written) ? written.propertyName : written)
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

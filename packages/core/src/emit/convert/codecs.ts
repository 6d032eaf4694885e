// Prints a schema as the data by which the runtime converts its values: `convert/codec.ts` there.

import { findUnionTag } from '../../ir/convert/members.ts'
import { stripNull } from '../../ir/schemas/build.ts'
import {
  collectReferrers,
  findProperties,
  forEachSchema,
  listLeaves,
  type SchemaTable,
  someSchema,
} from '../../ir/schemas/walk.ts'
import type { NamedSchema } from '../../model/api.ts'
import type {
  ArraySchema,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
  UnionSchema,
} from '../../model/schema.ts'
import { memoize } from '../../utils/memoize.ts'
import { printRegExp } from '../patterns.ts'
import { indexSchemas } from '../schema-index.ts'
import { toSparseObjectLiteral } from '../sparse.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { Ambiguities } from './ambiguity.ts'

/** The codec that matches any value and converts nothing. */
export const ANY_CODEC = '{}'

export const toCodecName = (name: string): string => `${name}Codec`

export type ScalarPrinter = (schema: StringSchema | NumberSchema) => string

const isConverted = (schema: Schema): boolean =>
  schema.kind === 'object'
    ? schema.properties.some(({ appName }) => appName !== undefined)
    : 'convert' in schema

const printNames = (names: string[]): string | undefined =>
  names.length > 0 ? toJsonLiteral(names) : undefined

export class CodecPrinter {
  /** The named schemas that the printed codecs refer to. It grows as those are printed in turn. */
  readonly referenced: Set<NamedSchema> = new Set()
  readonly #named: Map<string, NamedSchema>
  readonly #table: SchemaTable
  readonly #convertedIds: Set<string>
  readonly #ambiguities: Ambiguities
  /** The objects in an intersection with a map, whose codec must not apply to their properties. */
  readonly #besideMaps = new Set<Schema>()
  readonly #printScalar: ScalarPrinter
  readonly #findTag = memoize((union: UnionSchema) => findUnionTag(union, this.#table))

  /** `roots` are all the schemas that will be printed, beside the named ones. */
  constructor(schemas: NamedSchema[], roots: Schema[], printScalar: ScalarPrinter) {
    const { named, table } = indexSchemas(schemas)
    this.#named = named
    this.#table = table
    this.#printScalar = printScalar

    const ownIds = schemas
      .filter(({ schema }) => someSchema(schema, isConverted))
      .map(({ id }) => id)
    this.#convertedIds = collectReferrers(ownIds, table)

    this.#ambiguities = new Ambiguities(table)
    for (const root of [...table.values(), ...roots]) {
      forEachSchema(root, (schema) => this.#inspect(schema))
    }
  }

  #inspect(schema: Schema): void {
    if (!('members' in schema) || stripNull(schema) !== schema || !this.converts(schema)) return
    if (schema.kind === 'union') {
      if (!this.#findTag(schema)) this.#ambiguities.add(schema.members)
      return
    }
    const parts = listLeaves(schema, this.#table)
    const isMap = (part: Schema) => part.kind === 'object' && (part.additional ?? part.patterns)
    if (parts.some(isMap)) for (const part of parts) this.#besideMaps.add(part)
  }

  /** Whether anything in a schema is converted. */
  converts(root: Schema): boolean {
    return someSchema(root, (schema) =>
      schema.kind === 'ref' ? this.#convertedIds.has(schema.id) : isConverted(schema),
    )
  }

  /** Returns undefined for a schema that converts nothing, unless a union has to recognize it. */
  #printIfNeeded(schema: Schema | undefined, isCompared: boolean): string | undefined {
    return schema && (isCompared || this.converts(schema)) ? this.print(schema) : undefined
  }

  print(schema: Schema): string {
    switch (schema.kind) {
      case 'ref': {
        const named = this.#named.get(schema.id) as NamedSchema
        this.referenced.add(named)
        return toCodecName(named.name)
      }
      case 'string':
      case 'number':
        return schema.convert ? this.#printScalar(schema) : `{ type: '${schema.kind}' }`
      case 'boolean':
      case 'null':
        return `{ type: '${schema.kind}' }`
      case 'enum':
        return `{ values: ${toJsonLiteral(schema.values)} }`
      case 'never':
      case 'binary':
        return '{ values: [] }'
      case 'array':
        return this.#printArray(schema)
      case 'object':
        return this.#printObject(schema)
      case 'union':
        return this.#printUnion(schema)
      case 'intersection':
        return `{ allOf: [${schema.members.map((member) => this.print(member)).join(', ')}] }`
      case 'unknown':
        return ANY_CODEC
    }
  }

  #printArray(array: ArraySchema): string {
    const isCompared = this.#ambiguities.contested.has(array)
    const printItem = (item: Schema) => this.#printIfNeeded(item, isCompared) ?? ANY_CODEC
    const prefix = array.prefix && `[${array.prefix.map(printItem).join(', ')}]`
    return toSparseObjectLiteral([
      ['items', printItem(array.items)],
      ['prefix', prefix],
    ]) as string
  }

  #printObject(object: ObjectSchema): string {
    const contested = this.#ambiguities.contested.get(object)
    const isClosed = object.additional?.kind === 'never'
    const additional = isClosed
      ? contested && 'false'
      : this.#printIfNeeded(object.additional, !!contested)
    const hasPatterns = !!additional || object.patterns?.some(({ schema }) => this.converts(schema))
    const patterns = (hasPatterns ? (object.patterns ?? []) : []).flatMap(({ pattern, schema }) => {
      const regExp = printRegExp(pattern)
      return regExp ? `[${regExp}, ${this.print(schema)}]` : []
    })
    // A property that is left out counts as undeclared, which matters only in these cases.
    const listsAll = !!(contested || additional || hasPatterns) || this.#besideMaps.has(object)

    const properties = object.properties.flatMap(({ name, appName, schema }) => {
      const codec = this.#printIfNeeded(schema, !!contested?.has(name))
      if (appName !== undefined)
        return [[name, `[${codec ?? 'undefined'}, ${toStringLiteral(appName)}]`] as const]
      return codec || listsAll ? [[name, `[${codec ?? ''}]`] as const] : []
    })
    const listNames = (test: (property: ObjectSchema['properties'][number]) => boolean) =>
      contested && printNames(object.properties.filter(test).map(({ name }) => name))
    return toSparseObjectLiteral([
      ['properties', toObjectLiteral(properties)],
      ['patterns', patterns.length > 0 ? `[${patterns.join(', ')}]` : undefined],
      ['additional', additional],
      ['required', listNames(({ required }) => required)],
      [
        'notNull',
        listNames(({ name, schema }) => !!contested?.has(name) && !this.#allowsNull(schema)),
      ],
    ]) as string
  }

  #allowsNull(schema: Schema): boolean {
    return listLeaves(schema, this.#table).some(({ kind }) => kind === 'null' || kind === 'unknown')
  }

  #printUnion(union: UnionSchema): string {
    // Null is never converted, so `T | null` needs no choice.
    const inner = stripNull(union)
    if (inner !== union) return this.print(inner)
    const tag = this.#findTag(union)
    const appName = tag && (findProperties([union], tag.name, this.#table)[0]?.appName ?? tag.name)
    return toSparseObjectLiteral([
      ['anyOf', `[${union.members.map((member) => this.print(member)).join(', ')}]`],
      ['tag', tag && toJsonLiteral([tag.name, appName, tag.values])],
    ]) as string
  }
}

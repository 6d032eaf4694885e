// Prints the parts of Zod schemas that the `convert` option changes.
import {
  collectReachable,
  collectReferencedIds,
  forEachSchema,
  listLeaves,
  type SchemaTable,
} from '../../ir/schemas/walk.ts'
import type { NumberSchema, Schema, StringSchema } from '../../model/schema.ts'
import type { Codecs } from '../convert/index.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { toStringLiteral } from '../text.ts'
import { printMethodCalls } from './method-calls.ts'
import { getConversion, overlapWhenConverted } from './overlap.ts'

type Scalar = StringSchema | NumberSchema

/** The greatest int64 and uint64 are rounded up to these when the spec is parsed. */
const ROUNDED_MAXIMUMS = [2 ** 63, 2 ** 64]

const printBound = (bound: number | undefined, round: (value: number) => number) =>
  bound !== undefined && Number.isFinite(bound) ? `${BigInt(round(bound))}n` : undefined

function printZodBigInt(schema: Scalar): string {
  if (schema.kind === 'string') return '$z.bigint()'
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf = 0 } = schema
  const checks = printMethodCalls(
    ['gte', printBound(minimum, Math.ceil)],
    [ROUNDED_MAXIMUMS.includes(maximum ?? 0) ? 'lt' : 'lte', printBound(maximum, Math.floor)],
    ['gt', printBound(exclusiveMinimum, Math.floor)],
    ['lt', printBound(exclusiveMaximum, Math.ceil)],
    [
      'multipleOf',
      multipleOf && Number.isInteger(multipleOf) ? `${BigInt(multipleOf)}n` : undefined,
    ],
  )
  return `$z.bigint()${checks}`
}

export class ConvertedZodPrinter {
  readonly #codecs: Codecs
  readonly #table: SchemaTable
  readonly #imports: RuntimeImports

  constructor(codecs: Codecs, table: SchemaTable, imports: RuntimeImports) {
    this.#codecs = codecs
    this.#table = table
    this.#imports = imports
  }

  #use(name: string): string {
    return this.#imports.use('zod/converted', name)
  }

  /** Returns undefined if the app has the wire's type. `printWire` prints a schema that does. */
  printScalar(schema: Scalar, printWire: (schema: Scalar) => string): string | undefined {
    const { convert, format, ...constraints } = schema
    if (!convert) return undefined
    if (convert.module) {
      const codec = this.#codecs.getScalarCodec(schema)
      const message = toStringLiteral(`Expected a decoded value of the format ${format}`)
      const type = `$z.custom(${this.#use('isOfFormat')}(${codec}), ${message})`
      // The module decides what its format looks like, and an int64 has several encoded forms.
      if (convert.to !== schema.kind) return type
      return `${type}.superRefine(${this.#use('checkEncoded')}(${codec}, ${printWire(constraints)}))`
    }
    if (convert.to === schema.kind) return undefined
    if (convert.to === 'Date') return `$z.date({ error: ${this.#use('describeInvalidDate')} })`
    if (convert.to === 'bigint') return printZodBigInt(schema)
    return `$z.string().superRefine(${this.#use('checkDigits')}(${printZodBigInt(schema)}))`
  }

  /** Prints the check for `uniqueItems`, if the items may hold a value of a user's format. */
  printDistinctCheck(array: Schema): string | undefined {
    const listTargets = (schema: Schema) =>
      [...collectReferencedIds(schema)].map((id) => this.#table.get(id) as Schema)
    const codecs = new Set<string>()
    for (const root of collectReachable([array], listTargets)) {
      forEachSchema(root, (schema) => {
        if (getConversion(schema)?.module) codecs.add(this.#codecs.getScalarCodec(schema as Scalar))
      })
    }
    if (codecs.size === 0) return undefined
    return `${this.#use('isDistinctWhenEncoded')}(${[...codecs].join(', ')})`
  }

  /** Whether a value of one member may match another too, so that a `oneOf` cannot be checked. */
  mayOverlap(members: Schema[]): boolean {
    return overlapWhenConverted(members, this.#table)
  }

  /** Puts converted members first, because an object schema would parse a Date to `{}`. */
  sortMembers(members: Schema[]): Schema[] {
    const isConverted = (member: Schema) => listLeaves(member, this.#table).some(getConversion)
    return [...members.filter(isConverted), ...members.filter((member) => !isConverted(member))]
  }
}

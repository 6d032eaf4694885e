import { NEVER } from '../../ir/schemas/build.ts'
import type { NamedSchema } from '../../model/api.ts'
import type {
  ArraySchema,
  EnumSchema,
  NumberSchema,
  ObjectSchema,
  Schema,
  StringSchema,
  UnionSchema,
} from '../../model/schema.ts'
import { isContainer } from '../../utils/json.ts'
import type { Codecs } from '../convert/index.ts'
import { printRegExp } from '../patterns.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { ConvertedZodPrinter } from './converted.ts'
import { printMethodCalls } from './method-calls.ts'
import { findDistinctTags } from './tags.ts'

/** The string formats that are validated. Keep in sync with the runtime's `mocks/formats.ts`. */
const FORMATS = new Map([
  ['date-time', 'iso.datetime({ offset: true })'],
  ['date', 'iso.date()'],
  ['email', 'email()'],
  // `uuid()` would reject versions and variants that real ids use.
  ['uuid', 'guid()'],
  ['uri', 'url()'],
  ['url', 'url()'],
  ['ipv4', 'ipv4()'],
  ['ipv6', 'ipv6()'],
  ['byte', 'base64()'],
])

function printZodString({ format = '', minLength, maxLength, pattern }: StringSchema): string {
  const checks = printMethodCalls(
    ['min', minLength],
    ['max', maxLength],
    ['regex', printRegExp(pattern)],
  )
  return `$z.${FORMATS.get(format) ?? 'string()'}${checks}`
}

function printZodNumber(schema: NumberSchema, imports: RuntimeImports): string {
  const checks = printMethodCalls(
    ['gte', schema.minimum],
    ['lte', schema.maximum],
    ['gt', schema.exclusiveMinimum],
    ['lt', schema.exclusiveMaximum],
    ['multipleOf', schema.multipleOf || undefined],
  )
  if (!schema.integer) return `$z.number()${checks}`
  // `int()` rejects values past 2^53, but JSON Schema has no such limit, and servers send such ids.
  return `$z.int({ when: ${imports.use('zod/checks', 'isInSafeRange')} })${checks}`
}

/** Whether a property has a name such as `constructor`, which Zod would find on any object. */
export const hasInheritedName = ({ properties }: ObjectSchema): boolean =>
  properties.some(({ name }) => name in Object.prototype)

/** Prints schemas as Zod expressions. */
export class ZodPrinter {
  /** The ids of the named schemas declared so far. A reference to any other one uses `z.lazy`. */
  readonly declared: Set<string> = new Set()
  readonly #named: Map<string, NamedSchema>
  readonly #imports: RuntimeImports
  readonly #converted: ConvertedZodPrinter | undefined

  constructor(schemas: NamedSchema[], imports: RuntimeImports, codecs?: Codecs) {
    const { named, table } = indexSchemas(schemas)
    this.#named = named
    this.#imports = imports
    this.#converted = codecs && new ConvertedZodPrinter(codecs, table, imports)
  }

  /** Prints a schema. A default is only metadata: filling it in would change the output type. */
  print(schema: Schema): string {
    const meta =
      schema.default === undefined ? '' : `.meta({ default: ${toJsonLiteral(schema.default)} })`
    return this.#printWithoutDefault(schema) + meta
  }

  #printWithoutDefault(schema: Schema): string {
    switch (schema.kind) {
      case 'ref': {
        const { zod } = (this.#named.get(schema.id) as NamedSchema).names
        return this.declared.has(schema.id) ? zod : `$z.lazy(() => ${zod})`
      }
      case 'binary':
        return '$z.instanceof(Blob)'
      case 'string':
      case 'number':
        return this.#printScalar(schema)
      case 'enum':
        return this.#printEnum(schema)
      case 'array':
        return this.#printArray(schema)
      case 'object':
        return hasInheritedName(schema)
          ? `$z.preprocess(${this.#imports.use('zod/checks', 'ownMembers')}, ${this.#printObject(schema)})`
          : this.#printObject(schema)
      case 'union':
        return this.#printUnion(schema)
      case 'intersection':
        return schema.members
          .map((member) => this.print(member))
          .reduce((all, member) => `$z.intersection(${all}, ${member})`)
      default:
        return `$z.${schema.kind}()`
    }
  }

  #printScalar(schema: StringSchema | NumberSchema): string {
    const printWire = (wire: typeof schema) =>
      wire.kind === 'string' ? printZodString(wire) : printZodNumber(wire, this.#imports)
    return this.#converted?.printScalar(schema, printWire) ?? printWire(schema)
  }

  /** Prints a call to one of the runtime's checks, which cover keywords that Zod lacks. */
  #printCheck(name: string, ...args: unknown[]): string {
    return `${this.#imports.use('zod/checks', name)}(${args.map(String).join(', ')})`
  }

  #printEnum({ values }: EnumSchema): string {
    const array = toJsonLiteral(values)
    if (values.some(isContainer)) {
      return `$z.custom(${this.#printCheck('isAmong', array)}, 'Not one of the allowed values')`
    }
    const method = values.every((value) => typeof value === 'string') ? 'enum' : 'literal'
    return `$z.${method}(${array})`
  }

  #printSizeCheck(minimum: number | undefined, maximum: number | undefined, noun: string): string {
    if (!minimum && maximum === undefined) return ''
    const upperBound = maximum === undefined ? 'or more' : `to ${maximum}`
    const message = toStringLiteral(`Expected ${minimum ?? 0} ${upperBound} ${noun}`)
    return `.refine(${this.#printCheck('hasSize', minimum, maximum)}, ${message})`
  }

  #printUniqueCheck(array: ArraySchema): string {
    const check =
      this.#converted?.printDistinctCheck(array) ?? this.#imports.use('utils/values', 'isDistinct')
    return `.refine(${check}, 'Expected no item twice')`
  }

  #printArray(array: ArraySchema): string {
    const { prefix, items, minItems, maxItems, uniqueItems } = array
    const uniqueCheck = uniqueItems ? this.#printUniqueCheck(array) : ''
    if (!prefix) {
      const sizeCheck = printMethodCalls(['min', minItems], ['max', maxItems])
      return `$z.array(${this.print(items)})${sizeCheck}${uniqueCheck}`
    }
    const elements = prefix.map(
      (element, index) => this.print(element) + (index < (minItems ?? 0) ? '' : '.optional()'),
    )
    const rest = items.kind === 'never' ? '' : `, ${this.print(items)}`
    const sizeCheck = this.#printSizeCheck(minItems, maxItems, 'items')
    return `$z.tuple([${elements.join(', ')}]${rest})${sizeCheck}${uniqueCheck}`
  }

  #printObject(object: ObjectSchema): string {
    const { properties, patterns = [], minProperties, maxProperties } = object
    const shape = toObjectLiteral(
      properties.map(({ name, required, schema }) => [
        name,
        this.print(schema) + (required ? '' : '.optional()'),
      ]),
    )
    const sizeCheck = this.#printSizeCheck(minProperties, maxProperties, 'properties')
    const additional = object.additional?.kind === 'unknown' ? undefined : object.additional
    if (patterns.length === 0) {
      if (!additional) return `$z.looseObject(${shape})${sizeCheck}`
      if (additional.kind === 'never') return `$z.strictObject(${shape})${sizeCheck}`
      return `$z.object(${shape}).catchall(${this.print(additional)})${sizeCheck}`
    }

    const patternPairs: string[] = []
    for (const { pattern, schema } of patterns) {
      const regExp = printRegExp(pattern)
      if (regExp) patternPairs.push(`[${regExp}, ${this.print(schema)}]`)
    }
    // If a pattern does not compile, any key might match it, so none is checked as additional.
    const hasAllPatterns = patternPairs.length === patterns.length
    const rest = additional && hasAllPatterns ? this.print(additional) : undefined
    const names = toJsonLiteral(properties.map(({ name }) => name))
    const keysCheck = this.#printCheck('checkKeys', names, `[${patternPairs.join(', ')}]`, rest)
    return `$z.looseObject(${shape}).superRefine(${keysCheck})${sizeCheck}`
  }

  /**
   * Prints a member of a discriminated union. Zod can read the tag only from a plain object or from
   * the start of a pipe, so any other member is piped from an object that holds just the tag.
   */
  #printTaggedMember(member: Schema, property: string, values: unknown[]): string {
    const isLazy = member.kind === 'ref' && !this.declared.has(member.id)
    const target = member.kind === 'ref' ? this.#named.get(member.id)?.schema : member
    if (!isLazy && target?.kind === 'object' && !hasInheritedName(target)) {
      const tag = target.properties.find(({ name }) => name === property)
      if (tag?.schema.kind === 'enum') return this.print(member)
    }
    const shape = toObjectLiteral([[property, `$z.literal(${toJsonLiteral(values)})`]])
    return `$z.looseObject(${shape}).pipe(${this.print(member)})`
  }

  /** Prints a union's non-null members, as a discriminated union when their tags allow it. */
  #printAlternatives({ exclusive, discriminator }: UnionSchema, members: Schema[]): string {
    const tags = discriminator && findDistinctTags(members, discriminator.property, this.#named)
    if (!discriminator || !tags) {
      const isExclusive = exclusive && !discriminator && !this.#converted?.mayOverlap(members)
      const sorted = this.#converted?.sortMembers(members) ?? members
      return `$z.${isExclusive ? 'xor' : 'union'}([${sorted.map((member) => this.print(member)).join(', ')}])`
    }
    const { property } = discriminator
    const options = members.map((member, index) =>
      this.#printTaggedMember(member, property, tags[index] ?? []),
    )
    return `$z.discriminatedUnion(${toStringLiteral(property)}, [${options.join(', ')}])`
  }

  #printUnion(union: UnionSchema): string {
    const members = union.members.filter(({ kind }) => kind !== 'null')
    const code =
      members.length > 1 ? this.#printAlternatives(union, members) : this.print(members[0] ?? NEVER)
    return members.length < union.members.length ? `${code}.nullable()` : code
  }
}

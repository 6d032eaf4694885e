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
import { printRegExp } from '../patterns.ts'
import type { RuntimeImports } from '../runtime-imports.ts'
import { indexSchemas } from '../schema-index.ts'
import { toJsonLiteral, toObjectLiteral, toStringLiteral } from '../text.ts'
import { findDistinctTags } from './tags.ts'

/** Other formats are only notes. The runtime's `mock-formats.ts` has the same list. */
const FORMATS = new Map([
  ['date-time', 'iso.datetime({ offset: true })'],
  ['date', 'iso.date()'],
  ['email', 'email()'],
  // `uuid()` would refuse the versions and variants that real ids have.
  ['uuid', 'guid()'],
  ['uri', 'url()'],
  ['url', 'url()'],
  ['ipv4', 'ipv4()'],
  ['ipv6', 'ipv6()'],
  ['byte', 'base64()'],
])

const printMethodCalls = (
  ...pairs: [method: string, argument: string | number | undefined][]
): string =>
  pairs
    .map(([method, argument]) => (argument === undefined ? '' : `.${method}(${argument})`))
    .join('')

function printZodString({ format = '', minLength, maxLength, pattern }: StringSchema): string {
  return `$z.${FORMATS.get(format) ?? 'string()'}${printMethodCalls(['min', minLength], ['max', maxLength], ['regex', printRegExp(pattern)])}`
}

function printZodNumber({
  integer,
  format,
  minimum,
  maximum,
  exclusiveMinimum,
  exclusiveMaximum,
  multipleOf,
}: NumberSchema): string {
  // `int()` stops at 2^53, and a larger id is still no fault of the server's.
  const isWide = /64$/.test(format ?? '') || (maximum ?? 0) > Number.MAX_SAFE_INTEGER
  const base = !integer
    ? '$z.number()'
    : isWide
      ? "$z.number().refine(Number.isInteger, 'Expected an integer')"
      : '$z.int()'
  return (
    base +
    printMethodCalls(
      ['gte', minimum],
      ['lte', maximum],
      ['gt', exclusiveMinimum],
      ['lt', exclusiveMaximum],
      ['multipleOf', multipleOf || undefined],
    )
  )
}

/** Zod would find such a property, as `constructor`, on an object that does not have it. */
export const hasInheritedName = ({ properties }: ObjectSchema): boolean =>
  properties.some(({ name }) => name in Object.prototype)

/** Writes schemas as Zod expressions. */
export class ZodPrinter {
  /** The ids of the named schemas that are declared so far. Any other is reached lazily. */
  readonly declared: Set<string> = new Set()
  readonly #named: Map<string, NamedSchema>
  readonly #imports: RuntimeImports

  constructor(schemas: NamedSchema[], imports: RuntimeImports) {
    this.#named = indexSchemas(schemas).named
    this.#imports = imports
  }

  /** A default is never filled in, since the output would then not be the generated type. */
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
        return printZodString(schema)
      case 'number':
        return printZodNumber(schema)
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

  #printCheck(name: string, ...args: unknown[]): string {
    return `${this.#imports.use('zod/checks', name)}(${args.map(String).join(', ')})`
  }

  #printEnum({ values }: EnumSchema): string {
    const list = toJsonLiteral(values)
    if (values.some(isContainer))
      return `$z.custom(${this.#printCheck('isAmong', list)}, 'Not one of the allowed values')`
    return `$z.${values.every((value) => typeof value === 'string') ? 'enum' : 'literal'}(${list})`
  }

  #printSizeCheck(minimum: number | undefined, maximum: number | undefined, noun: string): string {
    if (!minimum && maximum === undefined) return ''
    const message = `Expected ${minimum ?? 0} ${maximum === undefined ? 'or more' : `to ${maximum}`} ${noun}`
    return `.refine(${this.#printCheck('hasSize', minimum, maximum)}, ${toStringLiteral(message)})`
  }

  #printArray({ prefix, items, minItems, maxItems, uniqueItems }: ArraySchema): string {
    const distinct = uniqueItems
      ? `.refine(${this.#imports.use('utils/equal', 'isDistinct')}, 'Expected no item twice')`
      : ''
    if (!prefix)
      return `$z.array(${this.print(items)})${printMethodCalls(['min', minItems], ['max', maxItems])}${distinct}`
    const elements = prefix.map(
      (element, index) => this.print(element) + (index < (minItems ?? 0) ? '' : '.optional()'),
    )
    const rest = items.kind === 'never' ? '' : `, ${this.print(items)}`
    return `$z.tuple([${elements.join(', ')}]${rest})${this.#printSizeCheck(minItems, maxItems, 'items')}${distinct}`
  }

  #printObject({
    properties,
    patterns = [],
    additional,
    minProperties,
    maxProperties,
  }: ObjectSchema): string {
    const shape = toObjectLiteral(
      properties.map(({ name, required, schema }) => [
        name,
        this.print(schema) + (required ? '' : '.optional()'),
      ]),
    )
    const size = this.#printSizeCheck(minProperties, maxProperties, 'properties')
    const others = additional?.kind === 'unknown' ? undefined : additional
    if (patterns.length === 0) {
      if (others?.kind === 'never') return `$z.strictObject(${shape})${size}`
      return (
        (others
          ? `$z.object(${shape}).catchall(${this.print(others)})`
          : `$z.looseObject(${shape})`) + size
      )
    }
    const compiled = patterns.flatMap(({ pattern, schema }) =>
      printRegExp(pattern) ? `[${printRegExp(pattern)}, ${this.print(schema)}]` : [],
    )
    // Without all the patterns, no key is known to be an additional one.
    const rest = others && compiled.length === patterns.length ? this.print(others) : undefined
    const names = toJsonLiteral(properties.map(({ name }) => name))
    return `$z.looseObject(${shape}).superRefine(${this.#printCheck('checkKeys', names, `[${compiled.join(', ')}]`, rest)})${size}`
  }

  /** Zod reads a member's tag from a plain object, or from the start of a pipe. */
  #printTaggedMember(member: Schema, property: string, values: unknown[]): string {
    const isLazy = member.kind === 'ref' && !this.declared.has(member.id)
    const object = member.kind === 'ref' ? this.#named.get(member.id)?.schema : member
    const tag =
      object?.kind === 'object' &&
      !hasInheritedName(object) &&
      object.properties.find(({ name }) => name === property)
    if (!isLazy && tag && tag.schema.kind === 'enum') return this.print(member)
    const shape = toObjectLiteral([[property, `$z.literal(${toJsonLiteral(values)})`]])
    return `$z.looseObject(${shape}).pipe(${this.print(member)})`
  }

  #printAlternatives({ exclusive, discriminator }: UnionSchema, members: Schema[]): string {
    const property = discriminator?.property
    const tags =
      property === undefined ? undefined : findDistinctTags(members, property, this.#named)
    if (property === undefined || !tags)
      return `$z.${exclusive && !discriminator ? 'xor' : 'union'}([${members.map((member) => this.print(member)).join(', ')}])`
    const list = members.map((member, index) =>
      this.#printTaggedMember(member, property, tags[index] ?? []),
    )
    return `$z.discriminatedUnion(${toStringLiteral(property)}, [${list.join(', ')}])`
  }

  #printUnion(union: UnionSchema): string {
    const members = union.members.filter(({ kind }) => kind !== 'null')
    const text =
      members.length > 1 ? this.#printAlternatives(union, members) : this.print(members[0] ?? NEVER)
    return members.length < union.members.length ? `${text}.nullable()` : text
  }
}

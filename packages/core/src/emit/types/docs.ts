// Prints the JSDoc comments that come from the spec's own descriptions.
import { stripNull } from '../../ir/schemas/build.ts'
import { type EnumMember, getListedValues, listEnumMembers } from '../../ir/schemas/constants.ts'
import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { escapeComment, toDocComment } from '../text.ts'

/** A `@default` or `@example` value whose JSON is longer than this is left out. */
const MAX_TAG_VALUE_LENGTH = 160

/** Drops case and punctuation, so that `Pet Name` equals `pet_name`. */
const normalizeName = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

function printValueTag(tag: string, value: unknown): string | undefined {
  const json = value === undefined ? '' : JSON.stringify(value)
  return json && json.length <= MAX_TAG_VALUE_LENGTH ? `@${tag} ${escapeComment(json)}` : undefined
}

/** Prints the JSDoc of one value in an enum's const object. */
export const printMemberDoc = (member: EnumMember | undefined): string =>
  toDocComment([
    member?.description && escapeComment(member.description),
    member?.deprecated && '@deprecated',
  ])

/** Lists the described values of an enum, since a literal type can have no JSDoc of its own. */
function printMemberList(schema: Schema): string {
  if (schema.kind !== 'union' && !getListedValues(schema)) return ''
  const lines = listEnumMembers(schema).flatMap(({ value, description }) =>
    description ? `- \`${value}\`: ${description.trim().replaceAll('\n', '\n  ')}` : [],
  )
  return escapeComment(lines.join('\n'))
}

/** Prints the JSDoc of a schema, property or parameter. Returns `''` when it would be empty. */
export function printSchemaDoc(schema: Schema, name: string, listsMembers = true): string {
  const { title, description } = schema
  // Many frameworks derive the title from the name, and such a title tells the reader nothing.
  const text = description ?? (title && normalizeName(title) !== normalizeName(name) ? title : '')
  const value = stripNull(schema)
  return toDocComment([
    text && escapeComment(text),
    listsMembers && printMemberList(schema),
    schema.deprecated && '@deprecated',
    value.kind === 'string' && value.format && `@format ${escapeComment(value.format)}`,
    printValueTag('default', schema.default),
    printValueTag('example', schema.examples?.[0]),
  ])
}

/** Prints an operation's JSDoc: `full` for its function and main hook, and `brief` for the rest. */
export function printOperationDocs(operation: Operation): { full: string; brief: string } {
  const { method, path, summary = '', description = '', deprecated } = operation
  const route = escapeComment(`\`${method} ${path}\``)
  const heading = escapeComment(summary)
  const details = description === summary ? '' : escapeComment(description)
  const tag = deprecated && '@deprecated'
  return {
    full: toDocComment([heading, details, route, tag]),
    brief: toDocComment([heading || route, tag]),
  }
}

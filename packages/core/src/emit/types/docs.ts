// Prints the JSDoc comments that come from the spec's own descriptions.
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

/** Prints the JSDoc of a schema, property or parameter. Returns `''` when it would be empty. */
export function printSchemaDoc(schema: Schema, name: string): string {
  const { title, description } = schema
  // Many frameworks derive the title from the name, and such a title tells the reader nothing.
  const text = description ?? (title && normalizeName(title) !== normalizeName(name) ? title : '')
  return toDocComment([
    text && escapeComment(text),
    schema.deprecated && '@deprecated',
    schema.kind === 'string' && schema.format && `@format ${escapeComment(schema.format)}`,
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

import type { Operation } from '../../model/api.ts'
import type { Schema } from '../../model/schema.ts'
import { escapeComment, toDocComment } from '../text.ts'

const MAX_SAMPLE_LENGTH = 160

const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

function sampleTag(tag: string, value: unknown): string | undefined {
  const json = value === undefined ? '' : JSON.stringify(value)
  return json && json.length <= MAX_SAMPLE_LENGTH ? `@${tag} ${escapeComment(json)}` : undefined
}

export function schemaDoc(schema: Schema, name: string): string {
  const { title, description } = schema
  // Many frameworks make a title of the name, which tells a reader nothing.
  const text = description ?? (title && letters(title) !== letters(name) ? title : '')
  return toDocComment([
    text && escapeComment(text),
    schema.deprecated && '@deprecated',
    schema.kind === 'string' && schema.format && `@format ${escapeComment(schema.format)}`,
    sampleTag('default', schema.default),
    sampleTag('example', schema.examples?.[0]),
  ])
}

/** The long form, and a short one for an operation's lesser exports. */
export function operationDocs(operation: Operation): { full: string; brief: string } {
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

import type { Operation } from '../../ir/api.ts'
import type { Schema } from '../../ir/schema.ts'
import { commentText, docComment } from '../text.ts'

const MAX_SAMPLE_LENGTH = 160

const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

function sampleTag(tag: string, value: unknown): string | undefined {
  const json = value === undefined ? '' : JSON.stringify(value)
  return json && json.length <= MAX_SAMPLE_LENGTH ? `@${tag} ${commentText(json)}` : undefined
}

export function schemaDoc(schema: Schema, name: string): string {
  const { title, description } = schema
  // Many frameworks make a title of the name, which tells a reader nothing.
  const text = description ?? (title && letters(title) !== letters(name) ? title : '')
  return docComment([
    text && commentText(text),
    schema.deprecated && '@deprecated',
    schema.kind === 'string' && schema.format && `@format ${commentText(schema.format)}`,
    sampleTag('default', schema.default),
    sampleTag('example', schema.examples?.[0]),
  ])
}

/** The long form, and a short one for an operation's lesser exports. */
export function operationDocs(operation: Operation): { full: string; brief: string } {
  const { method, path, summary = '', description = '', deprecated } = operation
  const route = commentText(`\`${method} ${path}\``)
  const heading = commentText(summary)
  const details = description === summary ? '' : commentText(description)
  const tag = deprecated && '@deprecated'
  return {
    full: docComment([heading, details, route, tag]),
    brief: docComment([heading || route, tag]),
  }
}

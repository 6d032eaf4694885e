// Frameworks describe a returned string or byte array as JSON, or as any media type, and then send
// it as it is: without quotes and without base64.

import type { Operation } from '../../model/api.ts'
import type { Content, Response } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { BINARY, createUnion, NULL, STRING } from '../schemas/build.ts'
import type { SchemaTable } from '../schemas/walk.ts'
import { isBinary } from '../schemas/walk.ts'
import { everyLeaf, isString, listJsonTypes } from './contents.ts'
import { summarizeResponses } from './responses.ts'

const isBytes = (leaf: Schema): boolean =>
  isBinary(leaf) || (leaf.kind === 'string' && /^(byte|base64|binary)$/.test(leaf.format ?? ''))

/** Older versions of springdoc describe `byte[]` as an array of strings of bytes. */
const describesBytes = (schema: Schema, table: SchemaTable): boolean =>
  everyLeaf(schema, table, (leaf) =>
    leaf.kind === 'array' ? everyLeaf(leaf.items, table, isBytes) : isBytes(leaf),
  )

function admitBareBody(content: Content, { contents }: Response, table: SchemaTable): Content {
  const { format, schema } = content
  if (format !== 'any' && format !== 'json') return content
  // springdoc may list JSON beside `*/*`, and the same bytes come for both.
  if (contents.some((other) => other.format === 'any') && describesBytes(schema, table)) {
    const jsonTypes = listJsonTypes(schema, table)
    // A text file arrives as a string, which is not base64.
    const encoded = jsonTypes.includes('array')
      ? [schema]
      : [STRING, ...(jsonTypes.includes('null') ? [NULL] : [])]
    const union = createUnion([...encoded, BINARY])
    return { ...content, schema: union, bare: { format: 'binary', jsonTypes } }
  }
  if (everyLeaf(schema, table, isString)) {
    return { ...content, bare: { format: 'text', jsonTypes: listJsonTypes(schema, table) } }
  }
  return content
}

/** Marks the successes that may arrive bare, and adds `Blob` to the type of those that are bytes. */
export function admitBareResponses(operation: Operation, table: SchemaTable): void {
  const responses = operation.responses.map((response) =>
    response.isSuccess
      ? {
          ...response,
          contents: response.contents.map((content) => admitBareBody(content, response, table)),
        }
      : response,
  )
  if (responses.some(({ contents }) => contents.some(({ bare }) => bare))) {
    Object.assign(operation, summarizeResponses(responses, operation.method))
  }
}

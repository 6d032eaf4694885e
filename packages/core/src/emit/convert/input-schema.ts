import { createObject, createUnion } from '../../ir/schemas/build.ts'
import type { Operation } from '../../model/api.ts'
import type { Content } from '../../model/messages.ts'
import type { ObjectSchema, Property, Schema } from '../../model/schema.ts'
import { INPUT_PARTS } from '../input-parts.ts'

/** Text and files pass through every codec, and an undescribed body must not absorb the others. */
const isOpaque = (schema: Schema): boolean =>
  schema.kind === 'string' ? !schema.convert : schema.kind === 'unknown' || schema.kind === 'binary'

/** Returns the schema of a body in any of its media types, which most often share one. */
export function mergeContents(contents: Content[]): Schema {
  if (contents.length === 1) return (contents[0] as Content).schema
  const distinct = new Map(contents.map(({ schema }) => [JSON.stringify(schema), schema]))
  return createUnion([...distinct.values()].filter((schema) => !isOpaque(schema)))
}

/** Describes a call's whole input, `{ path, query, headers, cookies, body }`, as one object. */
export function buildInputSchema({ parameters, querystring, body }: Operation): ObjectSchema {
  const parts = new Map<string, Schema>()
  for (const [part, location] of Object.entries(INPUT_PARTS)) {
    const inPart = parameters.filter((parameter) => parameter.in === location)
    if (inPart.length > 0) parts.set(part, createObject(inPart))
  }
  if (querystring) parts.set('query', mergeContents(querystring.contents))
  if (body) parts.set('body', mergeContents(body.contents))
  return createObject(
    [...parts].map(([name, schema]): Property => ({ name, required: false, schema })),
  )
}

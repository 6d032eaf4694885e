import type { Annotations, Schema } from '../../../model/schema.ts'
import type { JsonObject } from '../../../utils/json.ts'
import { NULL } from '../build.ts'

function scalarOf(type: unknown, format: string | undefined, example: unknown): Schema | undefined {
  if (type === 'string')
    return format === undefined ? { kind: 'string' } : { kind: 'string', format }
  const kind = type === 'integer' ? 'number' : type
  // An example of another kind may be worth a warning.
  if (example !== undefined && typeof example !== kind) return undefined
  if (kind === 'boolean') return { kind }
  if (kind !== 'number') return undefined
  const schema: Schema = type === 'integer' ? { kind, integer: true } : { kind }
  if (format !== undefined) schema.format = format
  return schema
}

/**
 * A short cut for what most schemas are: a scalar with a few words about it. Looking at the keys
 * that it has is several times quicker than asking for the fifty that it may have. Gives undefined
 * for anything else.
 */
export function readPlain(raw: JsonObject): Schema | undefined {
  let type: unknown
  let format: string | undefined
  let description: string | undefined
  let example: unknown
  let isNullable = false
  for (const key in raw) {
    const value = raw[key]
    if (key === 'type') type = value
    else if (key === 'description' && typeof value === 'string') description = value
    else if (key === 'format' && typeof value === 'string' && value !== 'binary') format = value
    else if (key === 'example') example = value
    else if (key === 'nullable' && typeof value === 'boolean') isNullable = value
    else return undefined
  }
  const scalar = scalarOf(type, format, example)
  const schema: (Schema & Annotations) | undefined =
    scalar && isNullable ? { kind: 'union', members: [scalar, NULL] } : scalar
  if (schema && description) schema.description = description
  if (schema && example !== undefined) schema.examples = [example]
  return schema
}

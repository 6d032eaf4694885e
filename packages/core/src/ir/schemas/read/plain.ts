import type { Annotations, Schema } from '../../../model/schema.ts'
import type { JsonObject } from '../../../utils/json.ts'
import { NULL } from '../build.ts'

function createPlainScalar(
  type: unknown,
  format: string | undefined,
  example: unknown,
): Schema | undefined {
  if (type === 'string') {
    return format === undefined ? { kind: 'string' } : { kind: 'string', format }
  }
  const kind = type === 'integer' ? 'number' : type
  // An example of the wrong type may need a warning, so the full reader handles it.
  if (example !== undefined && typeof example !== kind) return undefined
  if (kind === 'boolean') return { kind }
  if (kind !== 'number') return undefined
  const schema: Schema = type === 'integer' ? { kind, integer: true } : { kind }
  if (format !== undefined) schema.format = format
  return schema
}

/**
 * A fast path for the most common schema: a scalar with a few annotations. Looping over the keys
 * that it has is several times faster than looking up the fifty that it could have. Returns
 * undefined for any other schema.
 */
export function readPlainScalar(raw: JsonObject): Schema | undefined {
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
  const scalar = createPlainScalar(type, format, example)
  const schema: (Schema & Annotations) | undefined =
    scalar && isNullable ? { kind: 'union', members: [scalar, NULL] } : scalar
  if (schema && description) schema.description = description
  if (schema && example !== undefined) schema.examples = [example]
  return schema
}

// Reads the required headers of a response, for mocks. Their schemas bypass the schema collector,
// because a header must neither add a named type nor fail a run.
import type { Refs } from '../../load/refs/index.ts'
import { isRef } from '../../load/refs/pointer.ts'
import type { ResponseHeader } from '../../model/messages.ts'
import type { Schema } from '../../model/schema.ts'
import { isContainer, isObject, isTrue, type JsonObject, toArray } from '../../utils/json.ts'
import { annotate, STRING } from '../schemas/build.ts'
import { readAnnotations, readNumber, readString } from '../schemas/read/scalars.ts'
import { collectReachable } from '../schemas/walk.ts'
import { isToken } from './routes.ts'

/**
 * Merges a node with all that `getInner` and references lead to. The outer keywords win, except
 * that a list takes the type of its items.
 */
function flattenNode(
  root: unknown,
  refs: Refs,
  getInner: (node: JsonObject) => unknown[] = () => [],
): JsonObject {
  const nodes = collectReachable([root], (node) => {
    if (!isObject(node)) return []
    return [isRef(node) && refs.find(node.$ref)?.value, ...getInner(node)]
  })
  const entries = [...nodes].filter(isObject).reverse().flatMap(Object.entries)
  return Object.fromEntries(entries.filter(([key, value]) => key !== 'type' || value !== 'array'))
}

/** One item is a valid list, and the first member of a union is a valid value. */
const listInnerSchemas = ({ schema, items, allOf, oneOf, anyOf }: JsonObject): unknown[] => [
  schema,
  items,
  ...toArray(allOf),
  toArray(oneOf ?? anyOf)[0],
]

function readScalar(raw: JsonObject): Schema {
  const values = toArray(raw.const ?? raw.enum).filter(
    (value) => value !== null && !isContainer(value),
  )
  if (values.length > 0) return { kind: 'enum', values }
  const types = toArray(raw.type)
  if (types.includes('boolean')) return { kind: 'boolean' }
  if (types.includes('integer') || types.includes('number')) {
    return readNumber(raw, types.includes('integer'))
  }
  const text = readString(raw, undefined)
  return text.kind === 'string' ? text : STRING
}

export function readRequiredHeaders(headers: JsonObject, refs: Refs): ResponseHeader[] {
  return Object.keys(headers).flatMap((name) => {
    if (!isTrue(flattenNode(headers[name], refs).required) || !isToken(name)) return []
    const raw = flattenNode(headers[name], refs, listInnerSchemas)
    return { name: name.toLowerCase(), schema: annotate(readScalar(raw), readAnnotations(raw)) }
  })
}

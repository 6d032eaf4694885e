// Changes a document without touching it. Each copy keeps the source location of its original.
import type { DiagnosticCollector } from '../diagnostics/collector.ts'
import { isContainer, type JsonObject, setOwn } from '../utils/json.ts'

/** Returns a shallow copy of an object or array. */
export const copyNode = (node: JsonObject, diagnostics: DiagnosticCollector): JsonObject =>
  diagnostics.derive(node, Array.isArray(node) ? ([...node] as object as JsonObject) : { ...node })

/** Transforms each value of an object or array. `node` is copied only if one of them changes. */
export function mapValues(
  node: JsonObject,
  diagnostics: DiagnosticCollector,
  transform: (value: unknown, key: string) => unknown,
): JsonObject {
  let result = node
  for (const key in node) {
    const value = transform(node[key], key)
    if (Object.is(value, node[key])) continue
    if (result === node) result = copyNode(node, diagnostics)
    setOwn(result, key, value)
  }
  return result
}

/** Like `mapValues`, for only the objects and arrays in `node`. */
export const mapContainers = (
  node: JsonObject,
  diagnostics: DiagnosticCollector,
  transform: (child: JsonObject, key: string) => JsonObject,
): JsonObject =>
  mapValues(node, diagnostics, (value, key) => (isContainer(value) ? transform(value, key) : value))

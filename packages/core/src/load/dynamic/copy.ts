import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { isContainer, type JsonObject, setOwn } from '../../utils/json.ts'

/** Maps the objects and arrays in `node`. Returns a copy if any of them changes, or else `node`. */
export function mapChildren(
  node: JsonObject,
  diagnostics: DiagnosticCollector,
  map: (child: JsonObject, key: string) => JsonObject,
): JsonObject {
  let copy: object | undefined
  for (const [key, child] of Object.entries(node)) {
    const mapped = isContainer(child) ? map(child, key) : child
    if (Object.is(mapped, child)) continue
    copy ??= diagnostics.derive(node, Array.isArray(node) ? [...node] : { ...node })
    setOwn(copy, key, mapped)
  }
  return (copy as JsonObject | undefined) ?? node
}

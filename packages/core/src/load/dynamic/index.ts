// `$dynamicRef` is JSON Schema's form of a type parameter, and a `$dynamicAnchor` in a schema that
// uses it is the argument. This folder expands each use, so that later stages see only `$ref`.
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { JsonObject } from '../../utils/json.ts'
import { mapContainers } from '../copy.ts'
import { Refs } from '../refs/index.ts'
import { AnchorIndex } from './anchors.ts'
import { COPIES_PATH, Specializer } from './specializer.ts'

function warnOfMissingTargets(index: AnchorIndex, diagnostics: DiagnosticCollector): void {
  for (const [schema, { name, fallback }] of index.dynamicRefs) {
    if (fallback !== undefined || index.hasAnchor(name)) continue
    diagnostics.warn(
      'loose-schema',
      [schema as JsonObject, '$dynamicRef'],
      'This `$dynamicRef` points at nothing, so it is read as any value.',
      'Add a `$dynamicAnchor` of that name, or correct the reference.',
    )
  }
}

/**
 * Returns the document with every `$dynamicRef` resolved. The given document is not changed, so
 * that diagnostics and `validate` still see it as it is written.
 */
export function resolveDynamicRefs(
  document: JsonObject,
  diagnostics: DiagnosticCollector,
): JsonObject {
  const index = new AnchorIndex(document, new Refs(document, diagnostics, new Map()))
  const [first] = index.dynamicRefs.keys()
  if (!first) return document
  warnOfMissingTargets(index, diagnostics)

  const specializer = new Specializer(index, diagnostics)
  const results = new Map<JsonObject, JsonObject>()
  const rewrite = (node: JsonObject): JsonObject => {
    const known = results.get(node)
    if (known) return known
    // Bundling may link objects in a cycle.
    results.set(node, node)
    const result = index.getSite(node)
      ? specializer.specialize(node)
      : mapContainers(node, diagnostics, rewrite)
    results.set(node, result)
    return result
  }
  const rewritten = rewrite(document)
  if (specializer.isOverBudget) {
    diagnostics.warn(
      'loose-schema',
      [first, '$dynamicRef'],
      'The dynamic anchors combine in too many ways, so every `$dynamicRef` is read as any value.',
      'Use fewer anchor names, or write the schemas out with `$ref`.',
    )
    return document
  }
  const [extension, definitions] = COPIES_PATH
  const copies = { [extension]: { [definitions]: specializer.copies } }
  return diagnostics.derive(document, { ...rewritten, ...copies })
}

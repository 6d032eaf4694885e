import type { SchemaSite } from '../refs/roles.ts'
import type { AnchorIndex, Binding } from './anchors.ts'

/** The bindings in effect on the way to a schema, outermost first. JSON Schema's dynamic scope. */
export type DynamicScope = readonly Binding[]

/** Adds bindings to a scope. The outermost binding of a name wins. */
export function extendScope(scope: DynamicScope, bindings: Binding[]): DynamicScope {
  const extended = [...scope]
  for (const binding of bindings) {
    if (!extended.some(({ name }) => name === binding.name)) extended.push(binding)
  }
  return extended
}

/**
 * Returns the scope in which to read the anchor of a binding: the one around its owner. So an item
 * of a page can hold a page of other items.
 */
export const getScopeAround = (scope: DynamicScope, { owner }: Binding): DynamicScope =>
  scope.slice(
    0,
    scope.findIndex((binding) => binding.owner === owner),
  )

/** Keeps the bindings that `target` can reach, directly or through the anchor of another. */
export function narrowScope(
  scope: DynamicScope,
  target: SchemaSite,
  index: AnchorIndex,
): DynamicScope {
  const readers = [target]
  const kept: Binding[] = []
  // An anchor sees only the bindings before its own, so one pass from the inside finds them all.
  for (const binding of scope.toReversed()) {
    if (!readers.some((reader) => index.listCandidates(reader, binding.name).length > 0)) continue
    kept.unshift(binding)
    readers.push(binding.anchor)
  }
  return kept
}

/** Checks whether `target` means something else in a narrowed scope than it does on its own. */
export function changesMeaning(
  scope: DynamicScope,
  target: SchemaSite,
  index: AnchorIndex,
): boolean {
  const own = extendScope([], index.listBindingsAround(target))
  return scope.some(({ name, anchor }) => {
    const ownAnchor = own.find((binding) => binding.name === name)?.anchor.schema
    const candidates = ownAnchor ? [ownAnchor] : index.listCandidates(target, name)
    return candidates.some((candidate) => candidate !== anchor.schema)
  })
}

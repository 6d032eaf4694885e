import { getOwn, isContainer, isObject, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import type { RefErrorReporter } from './index.ts'
import { getAnchorName, isRef } from './pointer.ts'
import { isBroken, type RefResolver } from './resolver.ts'
import type { SourceNode } from './resources.ts'
import { getChildRole, type Role } from './roles.ts'

/**
 * A reference at `parent[key]`: a `$ref` object, or the string of a `$dynamicRef` or of a
 * discriminator mapping.
 */
export interface WrittenReference {
  parent: JsonObject
  key: string
  ref: string
  role: Role
  /** The file that the reference is written in. */
  source: Source
}

export interface Reference extends WrittenReference {
  target: SourceNode | RefErrorReporter
}

/** Returns the reference to resolve, or undefined to leave it as it is. */
export type ReferenceFilter = (reference: WrittenReference) => WrittenReference | undefined

/** Returns the object that has the reference as one of its strings. */
export function getReferenceHolder({ parent, key }: WrittenReference): JsonObject {
  const node = parent[key]
  return isObject(node) ? node : parent
}

/** Checks for a `$dynamicRef` that names a `$dynamicAnchor`. Any other is like a `$ref`. */
export function isDynamicReference({ key, ref }: WrittenReference, target: SourceNode): boolean {
  const name = key === '$dynamicRef' ? getAnchorName(ref) : undefined
  return name !== undefined && getOwn(target.value, '$dynamicAnchor') === name
}

/** A value in a discriminator mapping is a schema name unless it looks like a reference. */
const looksLikeRef = (text: string): boolean => /[#/]|\.(ya?ml|json)$/i.test(text)

/** Finds and resolves every reference that is reachable from the root document, in any file. */
export async function findReferences(
  root: Source,
  resolver: RefResolver,
  filter: ReferenceFilter,
): Promise<Reference[]> {
  const pending: WrittenReference[] = []
  const references: Reference[] = []
  const visited = new Set<unknown>()

  const add = (written: WrittenReference): void => {
    const reference = filter(written)
    if (reference) pending.push(reference)
  }

  const visitMappings = (discriminator: JsonObject, source: Source): void => {
    const mapping = isObject(discriminator.mapping) ? discriminator.mapping : {}
    const slots = Object.keys(mapping).map((key) => [mapping, key] as const)
    for (const [parent, key] of [...slots, [discriminator, 'defaultMapping'] as const]) {
      const ref = parent[key]
      if (typeof ref !== 'string' || !looksLikeRef(ref)) continue
      add({ parent, key, ref, source, role: 'schema' })
    }
  }

  const visit = (node: unknown, nodeRole: Role, source: Source): void => {
    if (!isContainer(node) || visited.has(node)) return
    visited.add(node)
    if (nodeRole === 'schema' && typeof node.$dynamicRef === 'string') {
      add({ parent: node, key: '$dynamicRef', ref: node.$dynamicRef, source, role: nodeRole })
    }
    for (const [key, child] of Object.entries(node)) {
      const role = isContainer(child) && getChildRole(key, node, nodeRole)
      if (!role) continue
      if (isRef(child)) add({ parent: node, key, ref: child.$ref, source, role })
      if (nodeRole === 'schema' && key === 'discriminator') {
        visitMappings(child as JsonObject, source)
      } else {
        visit(child, role, source)
      }
    }
  }

  /** A `$dynamicRef` such as `#item` stays as it is, unless its anchor would be left behind. */
  const needsNoRewrite = ({ key, ref, target }: Reference): boolean =>
    key === '$dynamicRef' && /^#[^/]/.test(ref) && (isBroken(target) || visited.has(target.value))

  const accept = (reference: Reference): void => {
    if (needsNoRewrite(reference)) return
    references.push(reference)
    const { target, role } = reference
    if (isBroken(target) || !isContainer(target.value) || visited.has(target.value)) return
    const { value, source } = target
    // The target is itself a reference. It may be a whole file, so it gets a temporary parent.
    if (isRef(value)) add({ parent: { value }, key: 'value', ref: value.$ref, source, role })
    visit(value, role, source)
  }

  visit(root.value, 'object', root)
  // A file that is read later may claim a URI with `$self` or `$id`. So other servers are asked only
  // when no nearby file is left to read, and what is still broken gets one more try at the end.
  const attempts = [pending, [], []].map((queue: WrittenReference[]) => ({ queue, next: 0 }))
  const findAttempt = () => attempts.find(({ queue, next }) => next < queue.length)
  // The queues grow during the loop, so a chain of thousands of files needs no deep recursion.
  for (let attempt = findAttempt(); attempt; attempt = findAttempt()) {
    const reference = attempt.queue[attempt.next++] as WrittenReference
    const { ref, source } = reference
    const reach = attempt.queue === pending ? 'nearby' : 'anywhere'
    const target = await resolver.resolve(ref, getReferenceHolder(reference), source, reach)
    const retry = isBroken(target) && attempts[attempts.indexOf(attempt) + 1]
    if (retry) retry.queue.push(reference)
    else accept({ ...reference, target })
  }
  return references
}

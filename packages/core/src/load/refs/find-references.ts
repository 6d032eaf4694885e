import { isContainer, isObject, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import type { RefErrorReporter } from './index.ts'
import { isRef } from './pointer.ts'
import { isBroken, type RefResolver } from './resolver.ts'
import type { SourceNode } from './resources.ts'

/**
 * The kind of value at a position in the document. The keys of a map are names chosen by the user,
 * not keywords.
 */
type Role = 'object' | 'map' | 'schema' | 'schema-map'

/** A reference at `parent[key]`: either a `$ref` object or a string in a discriminator mapping. */
export interface Reference {
  parent: JsonObject
  key: string
  ref: string
  isSchema: boolean
  /** The file that the reference is written in. */
  source: Source
  target: SourceNode | RefErrorReporter
}

const toWordSet = (text: string): Set<string> => new Set(text.split(' '))
const MAP_KEYS = toWordSet(
  'paths webhooks pathItems additionalOperations parameters requestBodies responses headers ' +
    'content mediaTypes encoding securitySchemes securityDefinitions',
)
const SCHEMA_MAP_KEYS = toWordSet(
  'schemas definitions $defs properties patternProperties dependentSchemas',
)
/** These keys contain either data, where `$ref` has no meaning, or parts that generate nothing. */
const SKIPPED_KEYS = toWordSet(
  'example examples default enum const callbacks links info tags externalDocs',
)

/** Returns the role of `parent[key]`, or undefined when it is not searched for references. */
function getChildRole(key: string, parent: JsonObject, parentRole: Role): Role | undefined {
  if (Array.isArray(parent)) return parentRole === 'schema' ? parentRole : 'object'
  if (parentRole === 'schema-map') return 'schema'
  if (parentRole === 'map') return 'object'
  if (SKIPPED_KEYS.has(key) || key.startsWith('x-')) return undefined
  if (SCHEMA_MAP_KEYS.has(key)) return 'schema-map'
  if (parentRole === 'schema' || key === 'schema' || key === 'itemSchema' || key === 'items') {
    return 'schema'
  }
  return MAP_KEYS.has(key) ? 'map' : 'object'
}

/** A value in a discriminator mapping is a schema name unless it looks like a reference. */
const looksLikeRef = (text: string): boolean => /[#/]|\.(ya?ml|json)$/i.test(text)

/** Finds and resolves every reference that is reachable from the root document, in any file. */
export async function findReferences(root: Source, resolver: RefResolver): Promise<Reference[]> {
  const pending: (Omit<Reference, 'target'> & { role: Role })[] = []
  const visited = new Set<object>()

  const visitMappings = (discriminator: JsonObject, source: Source): void => {
    const mapping = isObject(discriminator.mapping) ? discriminator.mapping : {}
    const slots = Object.keys(mapping).map((key) => [mapping, key] as const)
    for (const [parent, key] of [...slots, [discriminator, 'defaultMapping'] as const]) {
      const ref = parent[key]
      if (typeof ref !== 'string' || !looksLikeRef(ref)) continue
      pending.push({ parent, key, ref, source, isSchema: true, role: 'schema' })
    }
  }

  const visit = (node: unknown, nodeRole: Role, source: Source): void => {
    if (!isContainer(node) || visited.has(node)) return
    visited.add(node)
    for (const [key, child] of Object.entries(node)) {
      const role = isContainer(child) && getChildRole(key, node, nodeRole)
      if (!role) continue
      if (isRef(child)) {
        pending.push({
          parent: node,
          key,
          ref: child.$ref,
          source,
          isSchema: role === 'schema',
          role,
        })
      }
      if (nodeRole === 'schema' && key === 'discriminator') {
        visitMappings(child as JsonObject, source)
      } else {
        visit(child, role, source)
      }
    }
  }

  visit(root.value, 'object', root)
  const references: Reference[] = []
  // `pending` grows during the loop, so a chain of thousands of files needs no deep recursion.
  for (const { role, ...reference } of pending) {
    const node = reference.parent[reference.key]
    const target = await resolver.resolve(
      reference.ref,
      isObject(node) ? node : reference.parent,
      reference.source,
    )
    references.push({ ...reference, target })
    if (isBroken(target) || !isContainer(target.value) || visited.has(target.value)) continue
    const { value, source } = target
    // The target is itself a reference. It may be a whole file, so it gets a temporary parent.
    if (isRef(value)) {
      pending.push({ ...reference, parent: { value }, key: 'value', ref: value.$ref, source, role })
    }
    visit(value, role, source)
  }
  return references
}

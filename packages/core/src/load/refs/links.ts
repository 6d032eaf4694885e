import { isContainer, isObject, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import type { Breakage } from './index.ts'
import { isRef } from './pointer.ts'
import { isBroken, type Resolver } from './resolver.ts'
import type { Located } from './resources.ts'

/** What a position in the document holds. Maps have the user's names for keys, not keywords. */
type Role = 'object' | 'map' | 'schema' | 'schema-map'

/** One reference: a `$ref` object, or a value in a discriminator's mapping. */
export interface Link {
  holder: JsonObject
  key: string
  ref: string
  isSchema: boolean
  source: Source
  target: Located | Breakage
}

const words = (text: string): Set<string> => new Set(text.split(' '))
const MAPS = words(
  'paths webhooks pathItems additionalOperations parameters requestBodies responses headers ' +
    'content mediaTypes encoding securitySchemes securityDefinitions',
)
const SCHEMA_MAPS = words('schemas definitions $defs properties patternProperties dependentSchemas')
/** Data in which a `$ref` is only text, and parts from which nothing is generated. */
const UNREAD = words('example examples default enum const callbacks links info tags externalDocs')

function roleOf(key: string, holder: JsonObject, parent: Role): Role | undefined {
  if (Array.isArray(holder)) return parent === 'schema' ? parent : 'object'
  if (parent === 'schema-map') return 'schema'
  if (parent === 'map') return 'object'
  if (UNREAD.has(key) || key.startsWith('x-')) return undefined
  if (SCHEMA_MAPS.has(key)) return 'schema-map'
  if (parent === 'schema' || key === 'schema' || key === 'itemSchema' || key === 'items') {
    return 'schema'
  }
  return MAPS.has(key) ? 'map' : 'object'
}

/** A mapping's value is a schema's name unless it looks like a reference. */
const looksLikeRef = (text: string): boolean => /[#/]|\.(ya?ml|json)$/i.test(text)

/** Finds every reference that the document reaches, in whichever file, and its target. */
export async function findLinks(root: Source, resolver: Resolver): Promise<Link[]> {
  const pending: (Omit<Link, 'target'> & { role: Role })[] = []
  const visited = new Set<object>()

  const visitMappings = (discriminator: JsonObject, source: Source): void => {
    const mapping = isObject(discriminator.mapping) ? discriminator.mapping : {}
    const slots = Object.keys(mapping).map((key) => [mapping, key] as const)
    for (const [holder, key] of [...slots, [discriminator, 'defaultMapping'] as const]) {
      const ref = holder[key]
      if (typeof ref !== 'string' || !looksLikeRef(ref)) continue
      pending.push({ holder, key, ref, source, isSchema: true, role: 'schema' })
    }
  }

  const visit = (node: unknown, nodeRole: Role, source: Source): void => {
    if (!isContainer(node) || visited.has(node)) return
    visited.add(node)
    for (const [key, child] of Object.entries(node)) {
      const role = isContainer(child) && roleOf(key, node, nodeRole)
      if (!role) continue
      if (isRef(child)) {
        pending.push({
          holder: node,
          key,
          ref: child.$ref,
          source,
          isSchema: role === 'schema',
          role,
        })
      }
      if (nodeRole === 'schema' && key === 'discriminator')
        visitMappings(child as JsonObject, source)
      else visit(child, role, source)
    }
  }

  visit(root.value, 'object', root)
  const links: Link[] = []
  // The list grows while it is walked, so a chain of thousands of files needs no deep stack.
  for (const { role, ...link } of pending) {
    const node = link.holder[link.key]
    const target = await resolver.resolve(
      link.ref,
      isObject(node) ? node : link.holder,
      link.source,
    )
    links.push({ ...link, target })
    if (isBroken(target) || !isContainer(target.value) || visited.has(target.value)) continue
    const { value, source } = target
    if (isRef(value)) {
      pending.push({ ...link, holder: { value }, key: 'value', ref: value.$ref, source, role })
    }
    visit(value, role, source)
  }
  return links
}

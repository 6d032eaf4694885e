import { isContainer, isObject, type JsonObject } from '../../utils/json.ts'

/**
 * The kind of value at a position in the document. The keys of a map are names chosen by the user,
 * not keywords.
 */
export type Role = 'object' | 'map' | 'schema' | 'schema-map'

const toWordSet = (text: string): Set<string> => new Set(text.split(' '))
const MAP_KEYS = toWordSet(
  'paths webhooks pathItems additionalOperations parameters requestBodies responses headers ' +
    'content mediaTypes encoding securitySchemes securityDefinitions',
)
const SCHEMA_MAP_KEYS = toWordSet(
  'schemas definitions $defs properties patternProperties dependentSchemas',
)
/** These keys contain data, where `$ref` and `$id` have no meaning. */
const DATA_KEYS = toWordSet('example examples default enum const')
/** These parts generate nothing. */
const UNUSED_KEYS = toWordSet('callbacks links info tags externalDocs')

/** Returns the role of `parent[key]`, or undefined when it is not searched for references. */
export function getChildRole(key: string, parent: JsonObject, parentRole: Role): Role | undefined {
  if (Array.isArray(parent)) return parentRole === 'schema' ? parentRole : 'object'
  if (parentRole === 'schema-map') return 'schema'
  if (parentRole === 'map') return 'object'
  if (DATA_KEYS.has(key) || UNUSED_KEYS.has(key) || key.startsWith('x-')) return undefined
  if (SCHEMA_MAP_KEYS.has(key)) return 'schema-map'
  if (parentRole === 'schema' || key === 'schema' || key === 'itemSchema' || key === 'items') {
    return 'schema'
  }
  return MAP_KEYS.has(key) ? 'map' : 'object'
}

/** Checks whether `key` holds sample data, in an object that is itself under `parentKey`. */
export const isDataKey = (key: string, parentKey = ''): boolean =>
  DATA_KEYS.has(key) && !SCHEMA_MAP_KEYS.has(parentKey) && !MAP_KEYS.has(parentKey)

/** A schema in the bundled document. */
export interface SchemaSite {
  schema: JsonObject
  path: string[]
  /** The schema that this one is written in. */
  parent: SchemaSite | undefined
}

/** Lists the schemas at and below `start`, each after the schema that it is written in. */
export function listSchemaSites(start: JsonObject, role: Role, path: string[]): SchemaSite[] {
  const sites: SchemaSite[] = []
  const visited = new Set<object>()
  const visit = (node: JsonObject, nodeRole: Role, keys: string[], parent?: SchemaSite): void => {
    // Outside schemas, bundling shares objects and may even link them in a cycle.
    if (!parent && visited.has(node)) return
    if (!parent) visited.add(node)
    const site = nodeRole === 'schema' && isObject(node) && { schema: node, path: keys, parent }
    if (site) sites.push(site)
    for (const [key, child] of Object.entries(node)) {
      const childRole = isContainer(child) && getChildRole(key, node, nodeRole)
      if (childRole) visit(child, childRole, [...keys, key], site || parent)
    }
  }
  visit(start, role, path)
  return sites
}

/** Lists a site and the schemas around it, from the inside out. */
export function listEnclosingSites(site: SchemaSite): SchemaSite[] {
  const sites = [site]
  for (let outer = site.parent; outer; outer = outer.parent) sites.push(outer)
  return sites
}

import { getOwn, isContainer, isObject, type JsonObject } from '../../utils/json.ts'
import type { Refs } from '../refs/index.ts'
import { getAnchorName, isRef } from '../refs/pointer.ts'
import { listEnclosingSites, listSchemaSites, type SchemaSite } from '../refs/roles.ts'

/** A `$dynamicAnchor` that is in effect while its `owner` is evaluated, like a type argument. */
export interface Binding {
  name: string
  anchor: SchemaSite
  owner: SchemaSite
}

/** A `$dynamicRef`. It leads to `fallback` unless an outer schema binds its `name`. */
export interface DynamicRef {
  name: string | undefined
  fallback: SchemaSite | boolean | undefined
}

export const isDefinition = ({ path, parent }: SchemaSite): boolean =>
  !!parent && (path.at(-2) === '$defs' || path.at(-2) === 'definitions')

const hasId = ({ schema }: SchemaSite): boolean => typeof schema.$id === 'string'

/** Returns the nearest schema with an `$id`, or else the outermost one. */
const getResource = (site: SchemaSite): SchemaSite =>
  listEnclosingSites(site).find((outer) => hasId(outer) || !outer.parent) ?? site

function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const items = map.get(key)
  if (items) items.push(item)
  else map.set(key, [item])
}

/** Indexes the anchors of a bundled document, and which schemas depend on them. */
export class AnchorIndex {
  readonly sites: SchemaSite[]
  readonly dynamicRefs: Map<unknown, DynamicRef> = new Map()
  readonly #refs: Refs
  readonly #siteBySchema = new Map<unknown, SchemaSite>()
  /** The anchors of both kinds, by name and then by resource. */
  readonly #anchors = new Map<unknown, Map<SchemaSite, SchemaSite[]>>()
  readonly #bindings = new Map<unknown, Binding[]>()
  /** For each schema, the schemas that contain it or refer to it. */
  readonly #users = new Map<unknown, JsonObject[]>()
  /** For each schema, up to two of the anchors that each name may lead to from there. */
  readonly #candidates = new Map<unknown, Map<string, unknown[]>>()

  constructor(document: JsonObject, refs: Refs) {
    this.#refs = refs
    this.sites = []
    this.#addSites(listSchemaSites(document, 'object', []))
    for (const site of this.sites) this.#indexSite(site)
    for (const site of this.sites) this.#indexBinding(site)
    for (const { schema } of this.sites) this.#indexDynamicRef(schema)
    this.#findCandidates()
  }

  getSite(schema: unknown): SchemaSite | undefined {
    return this.#siteBySchema.get(schema)
  }

  findTarget(ref: unknown): SchemaSite | undefined {
    return typeof ref === 'string' ? this.getSite(this.#refs.find(ref)?.value) : undefined
  }

  hasAnchor(name: string | undefined): boolean {
    return this.#anchors.has(name)
  }

  /** Returns the bindings that a schema itself adds. */
  getBindings(schema: JsonObject): Binding[] {
    return this.#bindings.get(schema) ?? []
  }

  /** Returns the bindings that a reference to `site` brings into effect, outermost first. */
  listBindingsAround(site: SchemaSite): Binding[] {
    const enclosing = listEnclosingSites(site)
    const inResource = enclosing.slice(0, enclosing.indexOf(getResource(site)) + 1)
    return inResource.reverse().flatMap(({ schema }) => this.getBindings(schema))
  }

  /** Returns the anchors that `name` may lead to from a schema. Two stand for any larger number. */
  listCandidates({ schema }: SchemaSite, name: string): unknown[] {
    return this.#candidates.get(schema)?.get(name) ?? []
  }

  #addSites(sites: SchemaSite[]): void {
    for (const site of sites) {
      this.sites.push(site)
      if (!this.#siteBySchema.has(site.schema)) this.#siteBySchema.set(site.schema, site)
    }
  }

  #indexSite(site: SchemaSite): void {
    const { schema, parent } = site
    if (parent && !isDefinition(site)) append(this.#users, schema, parent.schema)
    const target = isRef(schema) ? this.#refs.find(schema.$ref) : undefined
    if (isObject(target?.value)) {
      append(this.#users, target.value, schema)
      // A pointer may lead to where no schema is expected, such as into an extension.
      if (!this.getSite(target.value)) {
        this.#addSites(listSchemaSites(target.value, 'schema', target.path))
      }
    }
    for (const name of new Set([schema.$anchor, schema.$dynamicAnchor])) {
      if (typeof name !== 'string') continue
      const byResource = this.#anchors.get(name) ?? new Map<SchemaSite, SchemaSite[]>()
      this.#anchors.set(name, byResource)
      append(byResource, getResource(site), site)
    }
  }

  /**
   * An anchor belongs to the schema with the nearest `$id`. Specs often leave `$id` out, which would
   * make all their anchors clash, so an anchor then belongs to the schema that defines it.
   */
  #findOwner(anchor: SchemaSite, name: string): SchemaSite {
    const resource = getResource(anchor)
    if (hasId(resource) && this.#anchors.get(name)?.get(resource)?.length === 1) return resource
    let owner = (isDefinition(anchor) && anchor.parent) || anchor
    while (owner !== resource && owner.parent && owner.path.at(-2) === 'allOf') owner = owner.parent
    return owner
  }

  #indexBinding(anchor: SchemaSite): void {
    const name = anchor.schema.$dynamicAnchor
    if (typeof name !== 'string') return
    const owner = this.#findOwner(anchor, name)
    append(this.#bindings, owner.schema, { name, anchor, owner })
  }

  #findAnchor(name: string, site: SchemaSite): SchemaSite | undefined {
    const nearest = this.listBindingsAround(site).findLast((binding) => binding.name === name)
    const byResource = this.#anchors.get(name)
    const own = nearest?.anchor ?? byResource?.get(getResource(site))?.[0]
    if (own || byResource?.size !== 1) return own
    // Schemas without an `$id` share the anchors of the document.
    const [[resource, [only]]] = [...byResource] as [[SchemaSite, SchemaSite[]]]
    return hasId(resource) ? undefined : only
  }

  #readDynamicRef(ref: string, site: SchemaSite): DynamicRef {
    const name = ref.startsWith('#') ? getAnchorName(ref) : undefined
    if (name !== undefined) {
      const fallback = this.#findAnchor(name, site)
      const isStatic = fallback && fallback.schema.$dynamicAnchor !== name
      return { name: isStatic ? undefined : name, fallback }
    }
    const { value, parent } = this.#refs.find(ref) ?? {}
    // Bundling turns `tree.json#node` into a pointer to that `$dynamicAnchor` keyword.
    if (typeof value === 'string' && getOwn(parent, '$dynamicAnchor') === value) {
      return { name: value, fallback: this.getSite(parent) }
    }
    return { name: undefined, fallback: typeof value === 'boolean' ? value : this.getSite(value) }
  }

  #indexDynamicRef(schema: JsonObject): void {
    if (typeof schema.$dynamicRef !== 'string') return
    const dynamicRef = this.#readDynamicRef(schema.$dynamicRef, this.getSite(schema) as SchemaSite)
    this.dynamicRefs.set(schema, dynamicRef)
    if (isContainer(dynamicRef.fallback)) append(this.#users, dynamicRef.fallback.schema, schema)
  }

  /** Records a candidate for a schema and for all that use it. Each is visited at most twice. */
  #spread(start: JsonObject, name: string, anchor: unknown): void {
    const pending = [start]
    for (const schema of pending) {
      const byName = this.#candidates.get(schema) ?? new Map<string, unknown[]>()
      const known = byName.get(name) ?? []
      if (known.length === 2 || known.includes(anchor)) continue
      this.#candidates.set(schema, byName.set(name, [...known, anchor]))
      for (const user of this.#users.get(schema) ?? []) pending.push(user)
    }
  }

  #findCandidates(): void {
    const bindings = [...this.#bindings.values()].flat()
    // An anchor may itself have a `$dynamicRef`, to pass on an argument of its owner.
    for (const { anchor, owner } of bindings) append(this.#users, anchor.schema, owner.schema)
    for (const [schema, { name, fallback }] of this.dynamicRefs) {
      if (name !== undefined) this.#spread(schema as JsonObject, name, getOwn(fallback, 'schema'))
    }
    for (const { name, anchor, owner } of bindings) {
      const isUsed = this.listCandidates(owner, name).length > 0
      if (isUsed) this.#spread(owner.schema, name, anchor.schema)
    }
  }
}

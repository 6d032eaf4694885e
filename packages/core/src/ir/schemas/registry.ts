import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Refs } from '../../load/refs/index.ts'
import { formatPointer, isRef, type PointerWalk } from '../../load/refs/pointer.ts'
import type { Schema } from '../../model/schema.ts'
import { coerceString, getOwn, isContainer, type JsonObject, toArray } from '../../utils/json.ts'
import { UNKNOWN } from './build.ts'
import { collectReachable } from './walk.ts'

/** A schema that gets a named type: a component, or any other target of a `$ref`. */
export interface SchemaEntry {
  id: string
  /** Where the raw schema is in the spec. */
  site: readonly [parent: object, key: string]
  /** The component's key, or else a few words from the schema's path in the spec. */
  label: string
  isComponent: boolean
}

/** Path segments that describe the structure of a spec, and so are useless in a name. */
const STRUCTURAL_SEGMENTS =
  /^(components|schemas?|definitions|\$defs|properties|content|responses|parameters|requestBodies|paths|(all|one|any)Of|\d+|[\w*]+\/[^/]+)$/

function buildSchemaLabel(path: string[]): string {
  const parentKey = path.at(-2)
  if (parentKey === '$defs' || parentKey === 'definitions') return path.at(-1) as string
  const words = path.filter((key) => !STRUCTURAL_SEGMENTS.test(key))
  return words.slice(-3).join(' ')
}

const toComponentId = (key: string): string => formatPointer(['components', 'schemas', key])

/** Records the schemas that references point to, in the order in which they are first seen. */
export class SchemaRegistry {
  readonly entries: Map<string, SchemaEntry> = new Map()
  readonly #components: JsonObject
  readonly #refs: Refs
  readonly #diagnostics: DiagnosticCollector
  readonly #refCache = new Map<string, Schema>()
  /** Maps a schema's id to the keys of the components that extend it. */
  #childKeys: Map<string, string[]> | undefined

  constructor(components: JsonObject, refs: Refs, diagnostics: DiagnosticCollector) {
    this.#components = components
    this.#refs = refs
    this.#diagnostics = diagnostics
  }

  #registerComponent(key: string): string {
    const id = toComponentId(key)
    this.entries.set(id, { id, site: [this.#components, key], label: key, isComponent: true })
    return id
  }

  #getId({ parent: holder, path }: PointerWalk): string {
    return holder === this.#components ? toComponentId(path.at(-1) as string) : formatPointer(path)
  }

  #register({ parent: holder, path }: PointerWalk): string {
    const key = path.at(-1) as string
    if (holder === this.#components) return this.#registerComponent(key)
    const id = formatPointer(path)
    this.entries.set(id, {
      id,
      site: [holder as object, key],
      label: buildSchemaLabel(path),
      isComponent: false,
    })
    return id
  }

  addComponents(): void {
    for (const [key, value] of Object.entries(this.#components)) {
      if (!key.startsWith('x-') || isContainer(value)) this.#registerComponent(key)
    }
  }

  /**
   * Registers the schemas that extend a parent. The parent's discriminator can select a child even
   * if no `$ref` points to that child.
   */
  addDescendants(id: string): void {
    this.#childKeys ??= this.#findChildKeys()
    const children = this.#childKeys
    const getChildKeys = (parent: string) => children.get(parent) ?? []
    collectReachable([id], (parent) =>
      getChildKeys(parent).map((key) => this.#registerComponent(key)),
    )
  }

  #findChildKeys(): Map<string, string[]> {
    const children = new Map<string, string[]>()
    for (const [key, schema] of Object.entries(this.#components)) {
      for (const part of [schema, ...toArray(getOwn(schema, 'allOf'))]) {
        const target = isRef(part) && this.#refs.find(part.$ref)
        if (!target) continue
        const parent = this.#getId(target)
        children.set(parent, [...(children.get(parent) ?? []), key])
      }
    }
    return children
  }

  /** Registers the target of a `$ref`, and returns a reference to it. */
  registerRef(ref: string, site: NodePosition): Schema {
    let schema = this.#refCache.get(ref)
    if (schema) return schema
    const target = this.#refs.findOrReport(ref, site)
    if (!target) return UNKNOWN
    schema = { kind: 'ref', id: this.#register(target) }
    this.#refCache.set(ref, schema)
    return schema
  }

  /** Registers the target of a discriminator mapping, a name or a `$ref`, and returns its id. */
  registerMapping(parent: JsonObject, key: string): string | undefined {
    const nameOrRef = coerceString(parent[key])
    if (nameOrRef === undefined) return undefined
    if (getOwn(this.#components, nameOrRef) !== undefined) return this.#registerComponent(nameOrRef)
    const target = this.#refs.find(nameOrRef)
    if (target) return this.#register(target)
    const fix = didYouMean(nameOrRef.split('/').at(-1) ?? '', Object.keys(this.#components))
    const message = `The discriminator maps "${key}" to a schema that does not exist, so that value is ignored.`
    return this.#diagnostics.warn('loose-schema', [parent, key], message, fix ?? 'Check the name.')
  }
}

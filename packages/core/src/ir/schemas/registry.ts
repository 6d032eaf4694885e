import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import type { Refs } from '../../load/refs/index.ts'
import { type Descent, isRef, pointerTo } from '../../load/refs/pointer.ts'
import type { Schema } from '../../model/schema.ts'
import { getOwn, isContainer, type JsonObject, toArray, toText } from '../../utils/json.ts'
import { UNKNOWN } from './build.ts'
import { collectReachable } from './walk.ts'

/** A schema that gets a name: a component, or whatever else a reference points at. */
export interface Entry {
  id: string
  site: readonly [holder: object, key: string]
  /** Its key in the spec, or words made of its place. */
  label: string
  isComponent: boolean
}

const STRUCTURAL =
  /^(components|schemas?|definitions|\$defs|properties|content|responses|parameters|requestBodies|paths|(all|one|any)Of|\d+|[\w*]+\/[^/]+)$/

const labelOf = (path: string[]): string =>
  path.at(-2) === '$defs' || path.at(-2) === 'definitions'
    ? (path.at(-1) as string)
    : path
        .filter((key) => !STRUCTURAL.test(key))
        .slice(-3)
        .join(' ')

const componentId = (key: string): string => pointerTo(['components', 'schemas', key])

/** Knows the schemas that references lead to, in the order they were first met. */
export class Registry {
  readonly entries: Map<string, Entry> = new Map()
  readonly #components: JsonObject
  readonly #refs: Refs
  readonly #diagnostics: DiagnosticCollector
  readonly #known = new Map<string, Schema>()
  /** The keys of the components that include a schema, by its id. */
  #heirs: Map<string, string[]> | undefined

  constructor(components: JsonObject, refs: Refs, diagnostics: DiagnosticCollector) {
    this.#components = components
    this.#refs = refs
    this.#diagnostics = diagnostics
  }

  #component(key: string): string {
    const id = componentId(key)
    this.entries.set(id, { id, site: [this.#components, key], label: key, isComponent: true })
    return id
  }

  #idOf({ holder, path }: Descent): string {
    return holder === this.#components ? componentId(path.at(-1) as string) : pointerTo(path)
  }

  #register({ holder, path }: Descent): string {
    const key = path.at(-1) as string
    if (holder === this.#components) return this.#component(key)
    const id = pointerTo(path)
    this.entries.set(id, {
      id,
      site: [holder as object, key],
      label: labelOf(path),
      isComponent: false,
    })
    return id
  }

  addComponents(): void {
    for (const [key, value] of Object.entries(this.#components)) {
      if (!key.startsWith('x-') || isContainer(value)) this.#component(key)
    }
  }

  /** Nothing need refer to a child but its parent's discriminator, which does so without a word. */
  addDescendants(id: string): void {
    this.#heirs ??= this.#findHeirs()
    const heirs = this.#heirs
    const keysOf = (parent: string) => heirs.get(parent) ?? []
    collectReachable([id], (parent) => keysOf(parent).map((key) => this.#component(key)))
  }

  #findHeirs(): Map<string, string[]> {
    const heirs = new Map<string, string[]>()
    for (const [key, schema] of Object.entries(this.#components)) {
      for (const part of [schema, ...toArray(getOwn(schema, 'allOf'))]) {
        const target = isRef(part) && this.#refs.find(part.$ref)
        if (!target) continue
        const parent = this.#idOf(target)
        heirs.set(parent, [...(heirs.get(parent) ?? []), key])
      }
    }
    return heirs
  }

  refTo(ref: string, site: NodePosition): Schema {
    let schema = this.#known.get(ref)
    if (schema) return schema
    const target = this.#refs.target(ref, site)
    if (!target) return UNKNOWN
    schema = { kind: 'ref', id: this.#register(target) }
    this.#known.set(ref, schema)
    return schema
  }

  /** The schema that a discriminator maps a value to, by name or by reference. */
  mappedId(holder: JsonObject, key: string): string | undefined {
    const written = toText(holder[key])
    if (written === undefined) return undefined
    if (getOwn(this.#components, written) !== undefined) return this.#component(written)
    const target = this.#refs.find(written)
    if (target) return this.#register(target)
    const fix = didYouMean(written.split('/').at(-1) ?? '', Object.keys(this.#components))
    const message = `The discriminator maps "${key}" to no schema, so that value is left out.`
    return this.#diagnostics.warn('loose-schema', [holder, key], message, fix)
  }
}

import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { getOwn, isContainer, type JsonObject, setOwn } from '../../utils/json.ts'
import { ALIAS_ALLOWANCE, MAX_DEPTH } from '../limits.ts'
import { getSpelling, recordSpelling, SpelledScalar } from '../parse/spelling.ts'
import type { SourceNode } from '../refs/resources.ts'
import type { Source } from '../source.ts'
import { getChildOrigin, type Origin } from './overlay-error.ts'

/** Keeps the text of a scalar that was copied, so that `01` in a string enum stays `'01'`. */
export function keepSpelling(parent: object, key: string, text: string | undefined): void {
  if (text !== undefined) recordSpelling(parent, key, new SpelledScalar(getOwn(parent, key), text))
}

/** Changes a document in place, and remembers where each value was written for diagnostics. */
export class DocumentEditor {
  readonly document: JsonObject
  readonly #root: Origin
  readonly #diagnostics: DiagnosticCollector
  /** The origin of each object or array that is not where its path in the document suggests. */
  readonly #nodeOrigins: Map<unknown, SourceNode>
  /** The same for single keys, by the object or array that has them. */
  readonly #keyOrigins = new Map<object, Map<string, Origin>>()
  /** An action can double the document, so a few lines could fill the memory. */
  #budget = ALIAS_ALLOWANCE

  constructor(root: Source, origins: Map<unknown, SourceNode>, diagnostics: DiagnosticCollector) {
    this.document = root.value as JsonObject
    this.#root = { source: root, path: [] }
    this.#nodeOrigins = origins
    this.#diagnostics = diagnostics
  }

  /** Returns a position that a diagnostic can use to point at `origin`. */
  createPosition(origin: Origin): NodePosition {
    const marker = {}
    this.#nodeOrigins.set(marker, { ...origin, value: marker })
    return [marker]
  }

  /** Moves a position to where its key was written, if that is not where its object was. */
  redirect(position: NodePosition): NodePosition {
    const [node, key] = position
    const origin = key === undefined ? undefined : this.#getKeyOrigins(node)?.get(String(key))
    return origin ? this.createPosition(origin) : position
  }

  /** Returns the origin of `parent[key]`, given that of `parent`. */
  getOrigin(parent: JsonObject, key: string, parentOrigin: Origin): Origin {
    return (
      this.#getNodeOrigin(parent[key]) ??
      this.#getKeyOrigins(parent)?.get(key) ??
      getChildOrigin(parentOrigin, key)
    )
  }

  findOrigin(path: string[]): Origin {
    let [node, origin] = [this.document, this.#root]
    for (const key of path) {
      origin = this.getOrigin(node, key, origin)
      node = getOwn(node, key) as JsonObject
    }
    return origin
  }

  /** Gives each YAML alias and each merged file a copy of its own, so that an edit changes one place. */
  unshare(): void {
    const seen = new Set<object>()
    const visit = (node: JsonObject): void => {
      seen.add(node)
      for (const [key, child] of Object.entries(node)) {
        if (!isContainer(child)) continue
        if (seen.has(child)) setOwn(node, key, this.clone(child))
        else visit(child)
      }
    }
    visit(this.document)
  }

  /** Returns a deep copy that has the origins of `value`. */
  clone(value: unknown): unknown {
    if (!isContainer(value)) return value
    const copy: object = Array.isArray(value)
      ? value.map((item) => this.clone(item))
      : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, this.clone(child)]))
    for (const key of Object.keys(value)) keepSpelling(copy, key, getSpelling(value, key))
    const [origin, keyOrigins] = [this.#getNodeOrigin(value), this.#getKeyOrigins(value)]
    if (origin) this.#nodeOrigins.set(copy, { ...origin, value: copy })
    if (keyOrigins) this.#keyOrigins.set(copy, new Map(keyOrigins))
    return copy
  }

  /** Counts a value that is about to be written `depth` levels down. Returns false if it is too much. */
  reserve(value: unknown, depth: number): boolean {
    if (--this.#budget < 0) return false
    if (!isContainer(value)) return true
    return (
      depth <= MAX_DEPTH && Object.values(value).every((child) => this.reserve(child, depth + 1))
    )
  }

  /** Writes a copy of `value`, which was written at `origin`. */
  set(parent: object, key: string, value: unknown, origin: Origin): void {
    setOwn(parent, key, this.clone(value))
    this.#record(parent, key, origin)
  }

  /** Removes keys or items from an object or array that was written at `origin`. */
  remove(parent: JsonObject, keys: Set<string>, origin: Origin): void {
    if (!Array.isArray(parent)) {
      for (const key of keys) delete parent[key]
      return
    }
    const kept = Object.keys(parent)
      .filter((key) => !keys.has(key))
      .map(
        (key) =>
          [parent[key], this.getOrigin(parent, key, origin), getSpelling(parent, key)] as const,
      )
    parent.length = 0
    for (const [item, itemOrigin, spelling] of kept) {
      const key = String(parent.push(item) - 1)
      this.#record(parent, key, itemOrigin)
      keepSpelling(parent, key, spelling)
    }
  }

  #getNodeOrigin(node: unknown): Origin | undefined {
    return isContainer(node)
      ? this.#nodeOrigins.get(this.#diagnostics.getOriginal(node))
      : undefined
  }

  #getKeyOrigins(node: object): Map<string, Origin> | undefined {
    return this.#keyOrigins.get(this.#diagnostics.getOriginal(node))
  }

  #record(parent: object, key: string, origin: Origin): void {
    const keyOrigins = this.#getKeyOrigins(parent) ?? new Map<string, Origin>()
    this.#keyOrigins.set(this.#diagnostics.getOriginal(parent), keyOrigins.set(key, origin))
    const value = getOwn(parent, key)
    if (isContainer(value) && !this.#getNodeOrigin(value)) {
      this.#nodeOrigins.set(value, { ...origin, value })
    }
  }
}

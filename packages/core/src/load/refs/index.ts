import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { getOwn, isContainer, isObject, type JsonObject } from '../../utils/json.ts'
import { decodeSegment, isRef, type PointerWalk, splitPointer, walkPointer } from './pointer.ts'

/**
 * Reports why a reference is broken. It is called only when something needs the target, so an
 * unused broken reference is not an error.
 */
export type RefErrorReporter = (position: NodePosition) => void

export const createMissingTargetReporter =
  (diagnostics: DiagnosticCollector, ref: string, { value, rest }: PointerWalk): RefErrorReporter =>
  (position) => {
    const keys = isContainer(value) ? Object.keys(value) : []
    const fix =
      didYouMean(decodeSegment(rest[0] ?? ''), keys) ??
      'Add the missing target, or correct the reference.'
    diagnostics.error('broken-ref', position, `The reference "${ref}" points at nothing.`, fix)
  }

export const createRefLoopReporter =
  (diagnostics: DiagnosticCollector, ref: string): RefErrorReporter =>
  (position) =>
    diagnostics.error(
      'ref-loop',
      position,
      `The reference "${ref}" leads back to itself.`,
      'Point one reference in the loop at a real definition.',
    )

/**
 * Reads values from a bundled document, following `$ref`s. Broken references and values of the
 * wrong type are reported to `diagnostics`.
 */
export class Refs {
  readonly #document: JsonObject
  readonly #diagnostics: DiagnosticCollector
  readonly #broken: Map<string, RefErrorReporter>
  readonly #walks = new Map<string, PointerWalk>()

  constructor(
    document: JsonObject,
    diagnostics: DiagnosticCollector,
    broken: Map<string, RefErrorReporter>,
  ) {
    this.#document = document
    this.#diagnostics = diagnostics
    this.#broken = broken
  }

  #walk(ref: string): PointerWalk {
    let walk = this.#walks.get(ref)
    if (walk) return walk
    const segments = splitPointer(ref)
    // Cache a failed walk first, so that a pointer that leads through itself cannot recurse
    // forever.
    walk = { value: undefined, parent: undefined, path: [], rest: [ref] }
    this.#walks.set(ref, walk)
    if (!ref.startsWith('#/')) return walk

    walk = walkPointer(this.#document, segments)
    // A pointer may pass through other references on the way to its target.
    const crossed = new Set<unknown>()
    while (walk.rest.length > 0 && isRef(walk.value) && !crossed.has(walk.value)) {
      crossed.add(walk.value)
      const intermediate = this.#walk(walk.value.$ref)
      if (intermediate.rest.length > 0) break
      walk = walkPointer(intermediate.value, walk.rest, intermediate.path)
    }
    this.#walks.set(ref, walk)
    return walk
  }

  /** Returns the target of a reference, or undefined when it does not exist. */
  find(ref: string): PointerWalk | undefined {
    const walk = this.#walk(ref)
    return walk.rest.length === 0 ? walk : undefined
  }

  /** Like `find`, but reports an error at `position` when the target does not exist. */
  findOrReport(ref: string, position: NodePosition): PointerWalk | undefined {
    const found = this.find(ref)
    if (found) return found
    const report =
      this.#broken.get(ref) ?? createMissingTargetReporter(this.#diagnostics, ref, this.#walk(ref))
    report(position)
    return undefined
  }

  /**
   * Follows a chain of references to its end. Keys next to a `$ref` override those of its target.
   */
  #follow(start: unknown): unknown {
    if (!isRef(start)) return start
    const directTarget = Object.keys(start).length === 1 ? this.find(start.$ref)?.value : undefined
    if (directTarget !== undefined && !isRef(directTarget)) return directTarget
    const seen = new Set<unknown>()
    let value: unknown = start
    let overrides: JsonObject = {}
    while (isRef(value)) {
      if (seen.has(value)) {
        createRefLoopReporter(this.#diagnostics, start.$ref)([start, '$ref'])
        return undefined
      }
      seen.add(value)
      const { $ref, ...siblings } = value
      overrides = { ...siblings, ...overrides }
      value = this.findOrReport($ref, [value, '$ref'])?.value
    }
    if (!isObject(value) || Object.keys(overrides).length === 0) return value
    return this.#diagnostics.derive(value, { ...value, ...overrides })
  }

  #reportWrongShape(parent: object, key: string | number, expected: string): undefined {
    const subject = typeof key === 'number' ? 'This item' : `\`${key}\``
    const fix = 'Check its indentation against the lines around it.'
    return this.#diagnostics.error(
      'wrong-shape',
      [parent, key],
      `${subject} must be ${expected}.`,
      fix,
    )
  }

  /**
   * Returns the object at `parent[key]`, following references. Returns undefined when there is
   * none, and reports an error when the value has another type.
   */
  getObject(parent: object | undefined, key: string | number): JsonObject | undefined {
    const value = this.#follow(getOwn(parent, String(key)))
    if (isObject(value)) return value
    // PHP and Lua serialize an empty object as an empty array.
    if (!parent || value == null || (Array.isArray(value) && value.length === 0)) return undefined
    return this.#reportWrongShape(parent, key, 'an object')
  }

  /** Returns the objects in the array at `parent[key]`, following references. */
  listObjects(parent: object, key: string): JsonObject[] {
    const value = this.#follow(getOwn(parent, key))
    if (Array.isArray(value)) {
      return value
        .map((_, index) => this.getObject(value, index))
        .filter((item) => item !== undefined)
    }
    const isEmpty = value == null || (isObject(value) && Object.keys(value).length === 0)
    if (!isEmpty) this.#reportWrongShape(parent, key, 'an array')
    return []
  }
}

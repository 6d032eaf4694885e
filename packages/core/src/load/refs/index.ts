import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { didYouMean } from '../../diagnostics/suggest.ts'
import { getOwn, isContainer, isObject, type JsonObject } from '../../utils/json.ts'
import { type Descent, descend, isRef, keyOf, segmentsOf } from './pointer.ts'

/** Why a reference leads nowhere. It is reported only if something needs its target. */
export type Breakage = (site: NodePosition) => void

export const missingTarget =
  (diagnostics: DiagnosticCollector, ref: string, { value, rest }: Descent): Breakage =>
  (site) => {
    const keys = isContainer(value) ? Object.keys(value) : []
    const fix = didYouMean(keyOf(rest[0] ?? ''), keys) ?? 'Add it, or correct the reference.'
    diagnostics.error('broken-ref', site, `The reference "${ref}" points at nothing.`, fix)
  }

export const loopingRef =
  (diagnostics: DiagnosticCollector, ref: string): Breakage =>
  (site) =>
    diagnostics.error(
      'ref-loop',
      site,
      `The reference "${ref}" leads back to itself.`,
      'Define its target.',
    )

/** Reads a bundled document through its references. Whatever is amiss goes to `findings`. */
export class Refs {
  readonly #document: JsonObject
  readonly #diagnostics: DiagnosticCollector
  readonly #broken: Map<string, Breakage>
  readonly #descents = new Map<string, Descent>()

  constructor(
    document: JsonObject,
    diagnostics: DiagnosticCollector,
    broken: Map<string, Breakage>,
  ) {
    this.#document = document
    this.#diagnostics = diagnostics
    this.#broken = broken
  }

  #descend(ref: string): Descent {
    let descent = this.#descents.get(ref)
    if (descent) return descent
    const segments = segmentsOf(ref)
    // Stands in while the pointer is followed, in case it leads through itself.
    descent = { value: undefined, holder: undefined, path: [], rest: [ref] }
    this.#descents.set(ref, descent)
    if (!ref.startsWith('#/')) return descent

    descent = descend(this.#document, segments)
    const crossed = new Set<unknown>()
    while (descent.rest.length > 0 && isRef(descent.value) && !crossed.has(descent.value)) {
      crossed.add(descent.value)
      const through = this.#descend(descent.value.$ref)
      if (through.rest.length > 0) break
      descent = descend(through.value, descent.rest, through.path)
    }
    this.#descents.set(ref, descent)
    return descent
  }

  find(ref: string): Descent | undefined {
    const descent = this.#descend(ref)
    return descent.rest.length === 0 ? descent : undefined
  }

  /** Like `find`, but a missing target is an error. */
  target(ref: string, site: NodePosition): Descent | undefined {
    const found = this.find(ref)
    if (found) return found
    const report =
      this.#broken.get(ref) ?? missingTarget(this.#diagnostics, ref, this.#descend(ref))
    report(site)
    return undefined
  }

  /** Follows references to their end. A reference's other keys override its target's. */
  #follow(start: unknown): unknown {
    if (!isRef(start)) return start
    const direct = Object.keys(start).length === 1 ? this.find(start.$ref)?.value : undefined
    if (direct !== undefined && !isRef(direct)) return direct
    const seen = new Set<unknown>()
    let value: unknown = start
    let overrides: JsonObject = {}
    while (isRef(value)) {
      if (seen.has(value)) {
        loopingRef(this.#diagnostics, start.$ref)([start, '$ref'])
        return undefined
      }
      seen.add(value)
      const { $ref, ...siblings } = value
      overrides = { ...siblings, ...overrides }
      value = this.target($ref, [value, '$ref'])?.value
    }
    if (!isObject(value) || Object.keys(overrides).length === 0) return value
    return this.#diagnostics.derive(value, { ...value, ...overrides })
  }

  #wrongShape(holder: object, key: string | number, expected: string): undefined {
    const subject = typeof key === 'number' ? 'This item' : `\`${key}\``
    const fix = 'Check its indentation against the lines around it.'
    return this.#diagnostics.error(
      'wrong-shape',
      [holder, key],
      `${subject} must be ${expected}.`,
      fix,
    )
  }

  /** The object under `key`, if there is one. */
  object(holder: object | undefined, key: string | number): JsonObject | undefined {
    const value = this.#follow(getOwn(holder, String(key)))
    if (isObject(value)) return value
    // PHP and Lua write an empty object as an empty list.
    if (!holder || value == null || (Array.isArray(value) && value.length === 0)) return undefined
    return this.#wrongShape(holder, key, 'an object')
  }

  /** The objects in the list under `key`. */
  list(holder: object, key: string): JsonObject[] {
    const value = this.#follow(getOwn(holder, key))
    if (Array.isArray(value)) {
      return value.map((_, index) => this.object(value, index)).filter((item) => item !== undefined)
    }
    const isEmpty = value == null || (isObject(value) && Object.keys(value).length === 0)
    if (!isEmpty) this.#wrongShape(holder, key, 'a list')
    return []
  }
}

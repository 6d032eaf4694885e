import type { DiagnosticCollector, NodePosition } from '../../diagnostics/collector.ts'
import { getOwn, type JsonObject, setOwn } from '../../utils/json.ts'
import { copyNode, mapValues } from '../copy.ts'
import { getSpelling } from '../parse/spelling.ts'
import { type PointerWalk, splitPointer, walkPointer } from '../refs/pointer.ts'
import type { Source } from '../source.ts'
import { getDiagnosticCode, type Kind } from './fields.ts'

/** What every check needs: the document as it was written, and ways to correct it and to warn. */
export class SlipContext {
  readonly diagnostics: DiagnosticCollector
  readonly #document: JsonObject
  readonly #sources: Source[]
  readonly #searchedNumbers = new Set<number>()

  constructor(document: JsonObject, sources: Source[], diagnostics: DiagnosticCollector) {
    this.#document = document
    this.#sources = sources
    this.diagnostics = diagnostics
  }

  warn(kind: Kind, position: NodePosition, message: string, fix: string): undefined {
    return this.diagnostics.warn(getDiagnosticCode(kind), position, message, fix)
  }

  /** Returns the target of a local reference, or undefined when there is none. */
  findTarget(ref: unknown): PointerWalk | undefined {
    if (typeof ref !== 'string' || !ref.startsWith('#/')) return undefined
    const walk = walkPointer(this.#document, splitPointer(ref))
    return walk.rest.length === 0 ? walk : undefined
  }

  /** Returns the text of a scalar that is not written the way JavaScript prints it, like `01`. */
  getSpelling(parent: object, key: string): string | undefined {
    const value = getOwn(parent, key)
    if (typeof value === 'number' && !this.#searchedNumbers.has(value)) {
      this.#searchedNumbers.add(value)
      for (const source of this.#sources) source.recordSpellings?.(value)
    }
    const original = this.diagnostics.getOriginal(parent)
    return Object.is(getOwn(original, key), value) ? getSpelling(original, key) : undefined
  }

  /** Checks for a YAML key with nothing after it. An explicit `null` is there on purpose. */
  isBlank(parent: object, key: string): boolean {
    return getOwn(parent, key) === null && this.getSpelling(parent, key) === ''
  }

  /** Returns `node` with another value for `key`. `node` is copied only if that changes it. */
  set(node: JsonObject, key: string, value: unknown): JsonObject {
    if (Object.is(getOwn(node, key), value)) return node
    const copy = copyNode(node, this.diagnostics)
    setOwn(copy, key, value)
    return copy
  }

  /** Transforms each value of an object or array. `node` is copied only if one of them changes. */
  mapValues(node: JsonObject, transform: (value: unknown, key: string) => unknown): JsonObject {
    return mapValues(node, this.diagnostics, transform)
  }
}

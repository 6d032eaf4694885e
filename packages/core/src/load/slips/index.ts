// Finds the slips of a hand-written spec that would otherwise be dropped in silence, such as
// `Type:`, `required: yes` or an unquoted `$ref`. Each is reported, and corrected if its meaning is
// clear. A corrected node is a copy, because `validate` checks the document as it was written.
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { getOwn, isContainer, isObject, type JsonObject, toArray } from '../../utils/json.ts'
import type { RefErrorReporter } from '../refs/index.ts'
import type { Source } from '../source.ts'
import { isSwagger2 } from '../version.ts'
import { SlipContext } from './context.ts'
import { FIELDS, type Field, type Kind, type ObjectField, SWAGGER_KINDS } from './fields.ts'
import { correctUnknownKey } from './keys.ts'
import { correctLiterals } from './literals.ts'
import {
  createEmptyRefReporter,
  EMPTY_REF,
  markEmptyRef,
  nestRef,
  nestSchema,
  USUAL_TARGET,
} from './references.ts'
import { screenObject } from './screen.ts'
import { correctValue, parseBoolean, replaceValue } from './values.ts'

const COMPOSITIONS = new Set(['allOf', 'oneOf', 'anyOf'])

/** Finds a field. Unlike other keys, a method may be written in any case. */
const findField = (kind: Kind, key: string): Field | undefined => {
  const field = FIELDS[kind].get(key)
  if (field || kind !== 'pathItem') return field
  const method = FIELDS.pathItem.get(key.toLowerCase())
  return method?.shape === 'object' ? method : undefined
}

/** Returns the `type` of a schema, or else that of a part of its `allOf`. */
const findDeclaredType = ({ type, allOf }: JsonObject, context: SlipContext): unknown =>
  type ??
  toArray(allOf)
    .map((part) => getOwn(context.findTarget(getOwn(part, '$ref'))?.value ?? part, 'type'))
    .find(Boolean)

class SlipCorrector {
  /** The kind of each target of a reference that is outside the usual places, as in `#/x-shared`. */
  readonly otherTargets = new Map<string, Kind>()
  readonly #context: SlipContext
  readonly #kinds: Partial<Record<Kind, Kind>>

  constructor(context: SlipContext, isSwagger: boolean) {
    this.#context = context
    this.#kinds = isSwagger ? SWAGGER_KINDS : {}
  }

  /** Corrects an object. A member of a composition gets the `outerType` of the schema around it. */
  correctObject(original: JsonObject, declaredKind: Kind, outerType?: unknown): JsonObject {
    const kind = this.#kinds[declaredKind] ?? declaredKind
    const childKeys = screenObject(original, kind)
    if (!childKeys) return this.#correctThoroughly(original, kind, outerType)
    let node = original
    for (const key of childKeys) {
      const child = this.#correctField(
        original,
        key,
        FIELDS[kind].get(key) as ObjectField,
        outerType,
      )
      if (child !== original[key]) node = this.#context.set(node, key, child)
    }
    return node
  }

  #correctThoroughly(original: JsonObject, kind: Kind, outerType: unknown): JsonObject {
    const context = this.#context
    const keyed = this.#correctKeys(original, kind)
    const node = context.mapValues(keyed, (value, key) => {
      const field = findField(kind, key)
      if (!field) return value
      if (!field.kind) return correctValue(keyed, key, field, kind, context)
      return this.#correctField(keyed, key, field, outerType)
    })
    if (kind === 'parameter') return correctLiterals(node, [node.schema, node], context)
    if (kind !== 'schema' && kind !== 'swaggerParameter') return node
    const inherits = outerType !== undefined && node.type === undefined
    return correctLiterals(node, inherits ? [node, { type: outerType }] : [node], context)
  }

  #correctKeys(original: JsonObject, kind: Kind): JsonObject {
    const context = this.#context
    let node = markEmptyRef(original, context)
    // Bundling may have inlined a reference beside `schema`, so this comes before unknown keys.
    if (kind !== 'schema' && (node.$ref || node.schema === null)) {
      node = nestSchema(node, kind, context)
    }
    for (const key in node) {
      if (key !== '$ref' && !findField(kind, key))
        node = correctUnknownKey(node, key, kind, context)
    }
    if (typeof node.$ref !== 'string') return node
    node = nestRef(node, kind, (key) => !!findField(kind, key)?.kind, context)
    if (typeof node.$ref === 'string' && !USUAL_TARGET.test(node.$ref)) {
      this.otherTargets.set(node.$ref, kind)
    }
    return node
  }

  #correctField(node: JsonObject, key: string, field: ObjectField, outerType: unknown): unknown {
    const context = this.#context
    const { shape, kind } = field
    const value = node[key]
    if (shape === 'object' && !Array.isArray(value)) return this.#correctEntry(node, key, kind)
    if (!isContainer(value)) return value
    const type = COMPOSITIONS.has(key) ? (findDeclaredType(node, context) ?? outerType) : undefined
    if (Array.isArray(value)) {
      return context.mapValues(value, (_, index) => this.#correctEntry(value, index, kind, type))
    }
    if (shape === 'map') return this.#correctMap(value, kind)
    if (kind !== 'schema' || Object.keys(value).length === 0) return markEmptyRef(value, context)
    const message = `\`${key}\` is not a list; it is read as a list of one schema.`
    context.warn(kind, [node, key], message, 'Start each schema with `- `.')
    return [this.correctObject(value, kind, type)]
  }

  #correctMap(original: JsonObject, kind: Kind): JsonObject {
    const context = this.#context
    const map =
      '$ref' in original
        ? nestRef(markEmptyRef(original, context), kind, () => true, context)
        : original
    // Properties and headers have names like `x-id`. In other maps, such a key is an extension.
    const hasExtensions = kind !== 'schema' && kind !== 'parameter'
    return context.mapValues(map, (value, key) => {
      const isExtension = key.startsWith('x-') && (hasExtensions || !isObject(value))
      return isExtension ? value : this.#correctEntry(map, key, kind)
    })
  }

  #correctEntry(parent: JsonObject, key: string, kind: Kind, outerType?: unknown): unknown {
    const context = this.#context
    const value = parent[key]
    if (isObject(value)) return this.correctObject(value, kind, outerType)
    if (kind !== 'schema') return value
    if (context.isBlank(parent, key)) {
      const fix = "Check the indentation of the next line. A reference is written `$ref: '#/…'`."
      context.warn(kind, [parent, key], 'This schema is empty, so it allows any value.', fix)
    }
    if (typeof value !== 'string' || key === '$ref') return value
    const flag = /^(additional|unevaluated)[A-Z]/.test(key) ? parseBoolean(value) : undefined
    if (flag !== undefined) return replaceValue(parent, key, flag, kind, context)
    if (context.findTarget(value)) return replaceValue(parent, key, { $ref: value }, kind, context)
    if (key !== 'schema' && key !== 'itemSchema') return value
    const schema = replaceValue(parent, key, { type: value }, kind, context)
    return context.diagnostics.derive(parent, schema as JsonObject)
  }
}

/** Returns the document with its slips corrected, and adds an empty `$ref` to the `broken` ones. */
export function correctSlips(
  document: JsonObject,
  sources: Source[],
  broken: Map<string, RefErrorReporter>,
  diagnostics: DiagnosticCollector,
): JsonObject {
  broken.set(EMPTY_REF, createEmptyRefReporter(diagnostics))
  const context = new SlipContext(document, sources, diagnostics)
  const corrector = new SlipCorrector(context, isSwagger2(document))
  const correctAt = (node: unknown, [key, ...rest]: string[], kind: Kind): unknown => {
    if (key === undefined) return isObject(node) ? corrector.correctObject(node, kind) : node
    if (!isContainer(node)) return node
    return context.set(node, key, correctAt(getOwn(node, key), rest, kind))
  }
  let corrected: unknown = corrector.correctObject(document, 'document')
  // Checking a target may add more targets, which this loop reaches too.
  for (const [ref, kind] of corrector.otherTargets) {
    const target = context.findTarget(ref)
    if (target) corrected = correctAt(corrected, target.path, kind)
  }
  return corrected as JsonObject
}

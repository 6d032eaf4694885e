import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { isObject, type JsonObject, setOwn, toArray } from '../../utils/json.ts'
import { mapContainers } from '../copy.ts'
import { toLocalRef } from '../refs/pointer.ts'
import { getChildRole, type SchemaSite } from '../refs/roles.ts'
import { type AnchorIndex, isDefinition } from './anchors.ts'
import {
  changesMeaning,
  type DynamicScope,
  extendScope,
  getScopeAround,
  narrowScope,
} from './scope.ts'

/** Where the copies that need a name go. A schema under `$defs` is named after its key. */
export const COPIES_PATH = ['x-specialized', '$defs'] as const

/** Each name can double the number of scopes, so a few lines could ask for millions of copies. */
const MAX_COPIES_PER_SCHEMA = 10
const EXTRA_COPIES = 10_000
/** An anchor that passes on another is written in place, up to this depth. */
const MAX_INLINED_ANCHORS = 4

const IDENTIFIERS = ['$id', '$schema', '$anchor', '$dynamicAnchor', '$defs', 'definitions']
/** Keywords that do not constrain a value, and so can sit next to those of another schema. */
const ANNOTATIONS = /^(\$\w+|x-.*|title|summary|description|deprecated|examples?|definitions)$/

interface Context {
  scope: DynamicScope
  /** Whether the schema is being copied, rather than rewritten where it is. */
  isCopy: boolean
  /** The anchors that are being written in place. */
  inlined: SchemaSite[]
  /** Whether the schema is a member of a union whose discriminator refers to it by name. */
  needsName?: boolean
}

/** An anchor under `$defs` is an argument for its owner, rather than a part of it. */
const isArgument = (site: SchemaSite): boolean =>
  isDefinition(site) && '$dynamicAnchor' in site.schema

const isComponent = ({ path, parent }: SchemaSite): boolean =>
  !parent && (path.at(-2) === 'schemas' || path.at(-2) === 'definitions')

/** Replaces each `$dynamicRef` with what it means, and copies a schema that has several meanings. */
export class Specializer {
  /** The copies that other copies refer to, by label. */
  readonly copies: JsonObject = {}
  readonly #index: AnchorIndex
  readonly #diagnostics: DiagnosticCollector
  readonly #labels = new Map<string, string>()
  readonly #labelCounts = new Map<string, number>()
  readonly #pending: (() => void)[] = []
  #budget: number

  constructor(index: AnchorIndex, diagnostics: DiagnosticCollector) {
    this.#index = index
    this.#diagnostics = diagnostics
    this.#budget = EXTRA_COPIES + MAX_COPIES_PER_SCHEMA * index.sites.length
  }

  get isOverBudget(): boolean {
    return this.#budget < 0
  }

  /** Returns an outermost schema with its dynamic references resolved. The schema is not changed. */
  specialize(schema: JsonObject): JsonObject {
    const result = this.#rewrite(schema, { scope: [], isCopy: false, inlined: [] })
    // A queue, because copies may refer to each other in a long chain.
    while (this.#pending.length > 0) this.#pending.pop()?.()
    return result
  }

  #rewrite(schema: JsonObject, outer: Context): JsonObject {
    if (outer.isCopy) this.#budget--
    if (this.isOverBudget) return schema
    const context = { ...outer, scope: extendScope(outer.scope, this.#index.getBindings(schema)) }
    let result = mapContainers(schema, this.#diagnostics, (child, key) =>
      this.#rewriteKeyword(schema, key, child, context),
    )
    const target = this.#index.findTarget(schema.$ref)
    const scope = target && this.#findNewScope(target, context.scope)
    if (scope) result = this.#replaceRef(result, target, { ...context, scope })
    if (this.#index.dynamicRefs.has(schema)) {
      const resolved = this.#resolveDynamicRef(schema, context)
      result = this.#combine(this.#omit(result, '$dynamicRef'), resolved)
    }
    return result
  }

  #rewriteKeyword(
    schema: JsonObject,
    key: string,
    value: JsonObject,
    context: Context,
  ): JsonObject {
    const role = getChildRole(key, schema, 'schema')
    if (key === 'discriminator') return this.#rewriteDiscriminator(value, context.scope)
    const isDefinitions = key === '$defs' || key === 'definitions'
    if (!role || (isDefinitions && context.isCopy)) return value
    const needsName = !!schema.discriminator && (key === 'oneOf' || key === 'anyOf')
    const rewrite = (child: JsonObject): JsonObject => {
      const site = this.#index.getSite(child)
      if (!site) return child
      // A definition is reached only by a reference, and not through the schemas around it.
      const scope = isDefinitions ? this.#enter(site, []) : context.scope
      return this.#rewrite(child, { ...context, scope, needsName })
    }
    const isSingle = role === 'schema' && isObject(value)
    return isSingle ? rewrite(value) : mapContainers(value, this.#diagnostics, rewrite)
  }

  /** Points a mapping at the same copies as the members of its union. */
  #rewriteDiscriminator(discriminator: JsonObject, scope: DynamicScope): JsonObject {
    if (scope.length === 0) return discriminator
    const rewrite = (nameOrRef: unknown): unknown => {
      const target =
        this.#index.findTarget(nameOrRef) ??
        this.#index.findTarget(toLocalRef(['components', 'schemas', String(nameOrRef)]))
      const newScope = target && this.#findNewScope(target, scope)
      return newScope ? this.#referToCopy(target, newScope) : nameOrRef
    }
    const { mapping, defaultMapping } = discriminator
    const entries = Object.entries(isObject(mapping) ? mapping : {})
    const newMapping = Object.fromEntries(entries.map(([key, value]) => [key, rewrite(value)]))
    return this.#diagnostics.derive(discriminator, {
      ...discriminator,
      mapping: isObject(mapping) ? this.#diagnostics.derive(mapping, newMapping) : mapping,
      defaultMapping: defaultMapping && rewrite(defaultMapping),
    })
  }

  #enter(target: SchemaSite, scope: DynamicScope): DynamicScope {
    return isArgument(target) ? scope : extendScope(scope, this.#index.listBindingsAround(target))
  }

  /** Returns the scope to copy `target` in, or undefined when the original means the same. */
  #findNewScope(target: SchemaSite, scope: DynamicScope): DynamicScope | undefined {
    const narrowed = narrowScope(scope, target, this.#index)
    return changesMeaning(narrowed, target, this.#index) ? narrowed : undefined
  }

  #copy(target: SchemaSite, scope: DynamicScope, inlined: SchemaSite[] = []): JsonObject {
    const context = { scope: this.#enter(target, scope), isCopy: true, inlined }
    const copy = { ...this.#rewrite(target.schema, context) }
    for (const key of IDENTIFIERS) delete copy[key]
    return this.#diagnostics.derive(target.schema, copy)
  }

  /** Returns the schema that an anchor stands for, so that equal arguments share a copy. */
  #getArgument(anchor: SchemaSite): SchemaSite {
    const isAlias = isDefinition(anchor) && Object.keys(anchor.schema).length === 2
    return (isAlias && this.#index.findTarget(anchor.schema.$ref)) || anchor
  }

  /** Names a copy as in `Page of Lamp`. */
  #createLabel(target: SchemaSite, scope: DynamicScope): string {
    const names = scope.flatMap(({ anchor, owner }) => {
      const named = [this.#getArgument(anchor), owner].find(isComponent)
      return named?.path.at(-1) ?? []
    })
    const label = `${target.path.at(-1)} of ${[...new Set(names)].join(' and ') || 'value'}`
    const count = (this.#labelCounts.get(label) ?? 0) + 1
    this.#labelCounts.set(label, count)
    return count === 1 ? label : `${label}#${count}`
  }

  #referToCopy(target: SchemaSite, scope: DynamicScope): string {
    const argumentPaths = scope.map(({ name, anchor }) => [name, this.#getArgument(anchor).path])
    const key = JSON.stringify([target.path, argumentPaths])
    const label = this.#labels.get(key) ?? this.#createLabel(target, scope)
    if (!this.#labels.has(key)) {
      this.#labels.set(key, label)
      this.#pending.push(() => {
        const copy = this.#copy(target, scope)
        // Without a mapping, a discriminator selects a schema by the name of its component.
        if (isComponent(target)) copy['x-discriminator-value'] ??= target.path.at(-1)
        setOwn(this.copies, label, copy)
      })
    }
    return toLocalRef([...COPIES_PATH, label])
  }

  #omit(schema: JsonObject, keyword: string): JsonObject {
    const { [keyword]: _, ...rest } = schema
    return this.#diagnostics.derive(schema, rest)
  }

  /** Returns a schema that means both. */
  #combine(schema: JsonObject, other: JsonObject): JsonObject {
    const canMerge = !schema.$ref && Object.keys(schema).every((key) => ANNOTATIONS.test(key))
    return canMerge
      ? this.#diagnostics.derive(other, { ...other, ...schema })
      : this.#diagnostics.derive(schema, { ...schema, allOf: [...toArray(schema.allOf), other] })
  }

  /** Where the spec uses a generic schema, the copy goes in place, and so needs no new name. */
  #replaceRef(schema: JsonObject, target: SchemaSite, context: Context): JsonObject {
    if (context.isCopy || context.needsName) {
      const $ref = this.#referToCopy(target, context.scope)
      return this.#diagnostics.derive(schema, { ...schema, $ref })
    }
    const copy = this.#copy(target, context.scope)
    const isBaseClass = !!copy.discriminator && !(copy.oneOf ?? copy.anyOf)
    // A child is known by its reference to the base class, so that stays.
    return isBaseClass
      ? this.#combine(schema, this.#omit(copy, 'discriminator'))
      : this.#combine(this.#omit(schema, '$ref'), copy)
  }

  #resolveDynamicRef(schema: JsonObject, { scope, inlined }: Context): JsonObject {
    const { name, fallback } = this.#index.dynamicRefs.get(schema) ?? {}
    const binding = scope.find((candidate) => candidate.name === name)
    const target = binding?.anchor ?? fallback
    const derive = (result: JsonObject) => this.#diagnostics.derive(schema, result)
    if (typeof target !== 'object') return derive(target === false ? { not: true } : {})
    const targetScope = binding ? getScopeAround(scope, binding) : scope
    // The key of an argument, such as `item`, would make a poor name for a type.
    if (isArgument(target) && !inlined.includes(target) && inlined.length < MAX_INLINED_ANCHORS) {
      return this.#copy(target, targetScope, [...inlined, target])
    }
    const newScope = this.#findNewScope(target, targetScope)
    return derive({
      $ref: newScope ? this.#referToCopy(target, newScope) : toLocalRef(target.path),
    })
  }
}

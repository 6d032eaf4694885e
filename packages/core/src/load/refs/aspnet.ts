// When a type occurs twice in a body, ASP.NET Core 9 points at the first occurrence, from the root of
// that body. It then puts `#/components/schemas/` in front of the pointer and moves the types to
// components, so the root is no longer known: https://github.com/dotnet/aspnetcore/issues/60381
import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { isObject, type JsonObject } from '../../utils/json.ts'
import { Refs } from './index.ts'
import {
  isRef,
  MAX_CROSSINGS,
  type RefObject,
  splitPointer,
  toLocalRef,
  walkPointer,
} from './pointer.ts'
import { listEnclosingSites, listSchemaSites, type SchemaSite } from './roles.ts'

export const ASPNET_REF_PREFIX = '#/components/schemas/#'

const FIX = 'Update ASP.NET Core, or correct the reference with an overlay.'

type Target = Pick<SchemaSite, 'schema' | 'path'>
/** `lost` means that the pointer leads only to the reference itself. */
type Outcome = Target | 'lost' | undefined

const hasAspNetRef = (schema: unknown): boolean =>
  isRef(schema) && `${schema.$ref}/`.startsWith(`${ASPNET_REF_PREFIX}/`)

const isComponent = ({ path }: SchemaSite): boolean =>
  path[0] === 'components' && path[1] === 'schemas'

const getOutermost = (site: SchemaSite): SchemaSite => listEnclosingSites(site).at(-1) ?? site

class AspNetResolver {
  /** The schemas whose `$ref` has the broken form. */
  readonly broken: Map<unknown, SchemaSite> = new Map()
  readonly #document: JsonObject
  readonly #refs: Refs
  /** For each component, the outermost schemas that refer to it. */
  readonly #users = new Map<unknown, Set<SchemaSite>>()
  readonly #outcomes = new Map<SchemaSite, Outcome>()
  #nesting = 0

  constructor(document: JsonObject, diagnostics: DiagnosticCollector) {
    this.#document = document
    this.#refs = new Refs(document, diagnostics, new Map())
    for (const site of listSchemaSites(document, 'object', [])) {
      if (!isRef(site.schema)) continue
      const used = this.#refs.find(site.schema.$ref)?.value
      if (used) this.#users.set(used, (this.#users.get(used) ?? new Set()).add(getOutermost(site)))
      else if (hasAspNetRef(site.schema)) this.broken.set(site.schema, site)
    }
  }

  /** Yields what the pointer may start from: first the bodies that contain it, nearest first. */
  *#listRoots(site: SchemaSite): Generator<Target> {
    const containers = new Set([getOutermost(site)])
    for (const container of containers) {
      if (!isComponent(container)) yield container
      const users = [...(this.#users.get(container.schema) ?? [])]
      // A body that is this very type is nearer than one that is a list of it.
      users.sort((a, b) => Number(isRef(b.schema)) - Number(isRef(a.schema)))
      for (const user of users) containers.add(user)
    }
    yield* containers
    yield* listEnclosingSites(site).slice(1)
    yield { schema: this.#document, path: [] }
  }

  /** Follows the `$ref` of a schema, which may itself have the broken form. */
  #follow(schema: RefObject): Outcome {
    const site = this.broken.get(schema)
    if (site) return this.resolve(site)
    const { value, path = [] } = this.#refs.find(schema.$ref) ?? {}
    return isObject(value) ? { schema: value, path } : undefined
  }

  #walk(root: Target, segments: string[]): Outcome {
    let walk = walkPointer(root.schema, segments, root.path)
    // At the end, a lone reference is followed too, so that the type keeps its name.
    for (let crossings = 0; isRef(walk.value); crossings++) {
      if (walk.rest.length === 0 && Object.keys(walk.value).length > 1) break
      const next = crossings < MAX_CROSSINGS ? this.#follow(walk.value) : undefined
      if (typeof next !== 'object' || walk.rest.length === 0) return next
      walk = walkPointer(next.schema, walk.rest, next.path)
    }
    const { value, path, rest } = walk
    return rest.length === 0 && isObject(value) ? { schema: value, path } : undefined
  }

  resolve(site: SchemaSite): Outcome {
    if (this.#outcomes.has(site) || this.#nesting > MAX_CROSSINGS) return this.#outcomes.get(site)
    // This is what a pointer finds when it leads back here.
    this.#outcomes.set(site, 'lost')
    this.#nesting++
    const segments = splitPointer(String(site.schema.$ref).slice(ASPNET_REF_PREFIX.length))
    const isItemOfRoot = segments.length === 0 && site.path.at(-1) === 'items'
    let outcome: Outcome
    for (const root of this.#listRoots(site)) {
      // The items of a list are the type itself, and not the list of it that an operation returns.
      if (isItemOfRoot && root.schema.type === 'array' && root !== getOutermost(site)) continue
      const found = this.#walk(root, segments)
      outcome =
        (typeof found === 'object' && found.schema === site.schema ? 'lost' : found) ?? outcome
      if (typeof outcome === 'object') break
    }
    this.#nesting--
    this.#outcomes.set(site, outcome)
    return outcome
  }
}

/**
 * Corrects the references that ASP.NET Core 9 writes, in place and with a warning. One that leads
 * nowhere stays broken.
 */
export function repairAspNetRefs(document: JsonObject, diagnostics: DiagnosticCollector): void {
  const resolver = new AspNetResolver(document, diagnostics)
  const outcomes = [...resolver.broken.values()].map(
    (site) => [site, resolver.resolve(site)] as const,
  )
  for (const [{ schema }, outcome] of outcomes) {
    if (!outcome) continue
    const subject = `The reference "${schema.$ref}" is not valid. ASP.NET Core 9 writes these`
    if (outcome === 'lost') delete schema.$ref
    else schema.$ref = toLocalRef(outcome.path)
    const message =
      outcome === 'lost'
        ? `${subject}, but left out what this one means, so it is read as any value.`
        : `${subject}, and it is read as "${schema.$ref}".`
    diagnostics.warn('loose-schema', [schema, '$ref'], message, FIX)
  }
}

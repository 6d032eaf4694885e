import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import { getOwn, isContainer, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import { isSwagger2 } from '../version.ts'
import {
  findReferences,
  getReferenceHolder,
  type Reference,
  type WrittenReference,
} from './find-references.ts'
import type { RefErrorReporter } from './index.ts'
import { hoistSchemas, inlineObjects, type ResolvedReference, rewriteReference } from './merge.ts'
import { toLocalRef } from './pointer.ts'
import { isBroken, type OpenSource, RefResolver } from './resolver.ts'
import { SchemaResources, type SourceNode } from './resources.ts'

const isResolved = (reference: Reference): reference is ResolvedReference =>
  !isBroken(reference.target)

const NON_LOCAL_REF = /\$ref["']?\s*:\s*(?!["']?#\/|\s)/
const MAPPING_TO_FILE = /[mM]apping["']?\s*:[^}]{0,2000}?\.(ya?ml|json)\b/

/** Checks cheaply whether a source text may refer to other files. */
export const mayHaveOtherFiles = ({ text }: Source): boolean =>
  !text || NON_LOCAL_REF.test(text) || MAPPING_TO_FILE.test(text)

/** Most specs contain only local `#/` pointers, and this text check lets them skip bundling. */
export const needsBundling = (source: Source): boolean =>
  mayHaveOtherFiles(source) || SchemaResources.mayAppearIn(source.text)

/** Merges a spec's files into the root document, in place. */
export class Bundler {
  /** The error reporter of each broken reference, by the `$ref` string left in the document. */
  readonly broken: Map<string, RefErrorReporter> = new Map()
  /** The original file and path of each node that was moved into the document. */
  readonly origins: Map<unknown, SourceNode> = new Map()
  readonly #root: Source
  readonly #resolver: RefResolver
  readonly #diagnostics: DiagnosticCollector
  /** The pointers that `prebundle` wrote. They are relative to the document, whatever `$id` says. */
  readonly #settledRefs = new Set<unknown>()
  /** The references that `prebundle` found broken, which still belong to their own files. */
  readonly #unsettled = new Map<object, WrittenReference[]>()

  constructor(root: Source, open: OpenSource, diagnostics: DiagnosticCollector) {
    this.#root = root
    this.#resolver = new RefResolver(root, open, diagnostics)
    this.#diagnostics = diagnostics
  }

  /**
   * Merges the files so that the document can be edited before `bundle`. Broken references, and the
   * root's `skippedRefs`, stay as they are written.
   */
  async prebundle(skippedRefs: Set<string>): Promise<void> {
    const references = await findReferences(this.#root, this.#resolver, (reference) =>
      reference.source === this.#root && skippedRefs.has(reference.ref) ? undefined : reference,
    )
    const resolved = references.filter(isResolved)
    const holders = resolved.map(getReferenceHolder)
    for (const reference of references.filter(({ target }) => isBroken(target))) {
      const holder = getReferenceHolder(reference)
      this.#unsettled.set(holder, [...(this.#unsettled.get(holder) ?? []), reference])
    }
    this.#merge(resolved)
    for (const [index, { parent, key }] of resolved.entries()) {
      const written = parent[key]
      this.#settledRefs.add(typeof written === 'string' ? written : holders[index]?.$ref)
    }
  }

  /** Finds the identifiers that an edit has added to the document. */
  reindex(): void {
    this.#resolver.reindex(this.#root)
  }

  /** Afterward, every `$ref` that is used and not broken is a local pointer. */
  async bundle(): Promise<void> {
    const references = await findReferences(this.#root, this.#resolver, (reference) => {
      const holder = getReferenceHolder(reference)
      const earlier = this.#unsettled.get(holder)?.find(({ ref }) => ref === reference.ref)
      if (earlier) return { ...reference, source: earlier.source }
      const isSettled = reference.ref.startsWith('#/') && this.#settledRefs.has(reference.ref)
      return isSettled ? undefined : reference
    })
    for (const reference of references) {
      if (isBroken(reference.target)) this.#recordBroken(reference, reference.target)
    }
    this.#merge(references.filter(isResolved))
  }

  get #schemasPath(): string[] {
    return isSwagger2(this.#root.value as JsonObject) ? ['definitions'] : ['components', 'schemas']
  }

  #recordBroken(reference: Reference, report: RefErrorReporter): void {
    const { ref, role, source } = reference
    if (role === 'schema' && getOwn(this.#schemasPath.reduce(getOwn, this.#root.value), ref)) {
      const intendedRef = toLocalRef([...this.#schemasPath, ref])
      const message = `The reference "${ref}" is a schema name rather than a pointer, so it is read as "${intendedRef}".`
      this.#diagnostics.warn('loose-schema', [reference.parent, reference.key], message)
      rewriteReference(reference, intendedRef)
      return
    }
    // The same relative reference may mean different things in different files.
    const uniqueRef = source === this.#root ? ref : `${source.url.href} ${ref}`
    this.broken.set(uniqueRef, report)
    rewriteReference(reference, uniqueRef)
  }

  #merge(references: ResolvedReference[]): void {
    for (const { target } of references) {
      if (target.source !== this.#root && isContainer(target.value)) {
        this.origins.set(target.value, target)
      }
    }
    const objects = references.filter(({ role }) => role !== 'schema')
    inlineObjects(objects, this.#root, this.broken, this.#diagnostics)
    const schemas = references.filter(({ role }) => role === 'schema')
    hoistSchemas(schemas, this.#root, this.#schemasPath)
  }
}

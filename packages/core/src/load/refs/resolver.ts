import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { GenerationError } from '../../diagnostics/error.ts'
import type { Source } from '../source.ts'
import { createMissingTargetReporter, type RefErrorReporter } from './index.ts'
import { isSameServer, listLocations } from './locations.ts'
import {
  getAnchorName,
  isRef,
  MAX_CROSSINGS,
  splitPointer,
  splitRef,
  walkPointer,
} from './pointer.ts'
import {
  getBaseUrl,
  parseUrl,
  SchemaResources,
  type SourceNode,
  stripFragment,
} from './resources.ts'

export type OpenSource = (url: URL) => Promise<Source>

/** Whether to open only files from the same disk or server as the reference, or any URL. */
type Reach = 'nearby' | 'anywhere'

export const isBroken = (result: SourceNode | RefErrorReporter): result is RefErrorReporter =>
  typeof result === 'function'

const isLocal = ({ protocol }: URL): boolean => protocol === 'file:'

/** Resolves a reference to its target, opening other files as needed. */
export class RefResolver {
  readonly #open: OpenSource
  readonly #diagnostics: DiagnosticCollector
  readonly #files = new Map<string, SourceNode | RefErrorReporter>()
  readonly #resources = new SchemaResources()

  constructor(root: Source, open: OpenSource, diagnostics: DiagnosticCollector) {
    this.#open = open
    this.#diagnostics = diagnostics
    this.#files.set(stripFragment(root.url), this.#registerSource(root))
  }

  /** Indexes a file again after it was edited. */
  reindex(source: Source): void {
    this.#resources.add(source)
  }

  #registerSource(source: Source): SourceNode {
    if (!source.text || SchemaResources.mayAppearIn(source.text)) this.#resources.add(source)
    return { value: source.value, source, path: [] }
  }

  #toErrorReporter(error: unknown): RefErrorReporter {
    if (!(error instanceof GenerationError)) throw error
    const [{ code, message, fix = '', place }] = error.diagnostics as [Diagnostic]
    return (position) => {
      // An error inside the other file is shown there. A missing file is shown at the reference.
      if (place) throw error
      this.#diagnostics.error(code === 'no-spec' ? 'broken-ref' : code, position, message, fix)
    }
  }

  async #openFile(url: URL): Promise<SourceNode | RefErrorReporter> {
    const href = stripFragment(url)
    const cached = this.#files.get(href)
    if (cached) return cached
    const opened = await this.#open(new URL(href)).then(
      (source) => this.#registerSource(source),
      (error) => this.#toErrorReporter(error),
    )
    this.#files.set(href, opened)
    return opened
  }

  /** Returns the document or schema that has `url` as its `$self` or `$id`. */
  #findClaim(url: URL | undefined, source: Source): SourceNode | undefined {
    const claim = url && this.#resources.named.get(stripFragment(url))
    if (!claim || claim.source === source) return claim
    // A remote file may neither reach a local one, nor pose as one.
    const isAllowed = isLocal(claim.source.url) ? isLocal(source.url) : !isLocal(url)
    return isAllowed ? claim : undefined
  }

  /** Finds the document or schema that `uri` names. An empty array means that there is none. */
  async #findResource(
    uri: string,
    base: URL,
    source: Source,
    reach: Reach,
  ): Promise<SourceNode[] | RefErrorReporter> {
    const named = parseUrl(uri, base)
    const known = this.#findClaim(named, source)
    if (known) return [known]
    let firstFailure: RefErrorReporter | undefined
    for (const { url, isGuess } of listLocations(uri, base, source.url)) {
      if (isLocal(url) && !isLocal(source.url)) {
        const message = `A remote spec may not refer to a local file, but "${uri}" is one.`
        firstFailure ??= (position) =>
          this.#diagnostics.error('broken-ref', position, message, 'Serve that file over HTTP too.')
        continue
      }
      if (reach === 'nearby' && !isSameServer(url, source.url)) break
      const file = await this.#openFile(url)
      const found = isGuess ? this.#findClaim(named, source) : file
      if (found && !isBroken(found)) return [found]
      firstFailure ??= found
    }
    return firstFailure ?? []
  }

  /**
   * Returns the nodes that a reference's fragment may be relative to, most likely first. `uri` is
   * the part of the reference before the `#`.
   */
  async #findStartNodes(
    uri: string,
    node: object,
    source: Source,
    reach: Reach,
  ): Promise<SourceNode[] | RefErrorReporter> {
    const innermost = this.#resources.scopes.get(node)
    if (uri) return this.#findResource(uri, innermost?.base ?? getBaseUrl(source), source, reach)
    const scopes = []
    for (let scope = innermost; scope; scope = scope.outer) scopes.push(scope)
    const file = { value: source.value, source, path: [] }
    // Pydantic embeds `$defs` with no `$id` and points at them as if they were at the top.
    return [...scopes.filter(({ hasId }) => hasId), file, ...scopes]
  }

  async resolve(
    ref: string,
    node: object,
    source: Source,
    reach: Reach,
    crossings = 0,
  ): Promise<SourceNode | RefErrorReporter> {
    const [uri, fragment] = splitRef(ref)
    const starts = await this.#findStartNodes(uri, node, source, reach)
    if (typeof starts === 'function') return starts
    let closestMiss = walkPointer(undefined, [ref])
    const anchor = getAnchorName(ref)
    const anchored =
      anchor && starts.map((start) => this.#resources.findAnchor(start, anchor)).find(Boolean)
    if (anchored) return anchored
    // Accept `#Pet` and `#components/schemas/Pet`, which lack only the leading slash.
    const segments = fragment === '/' ? [] : splitPointer(fragment.replace(/^(?=[^/])/, '/'))

    for (const start of starts) {
      let currentSource = start.source
      let walk = walkPointer(start.value, segments, start.path)
      while (walk.rest.length > 0 && isRef(walk.value) && crossings++ < MAX_CROSSINGS) {
        const intermediate = await this.resolve(
          walk.value.$ref,
          walk.value,
          currentSource,
          reach,
          crossings,
        )
        if (isBroken(intermediate)) return intermediate
        currentSource = intermediate.source
        walk = walkPointer(intermediate.value, walk.rest, intermediate.path)
      }
      if (walk.rest.length === 0) {
        return { value: walk.value, source: currentSource, path: walk.path }
      }
      if (walk.rest.length < closestMiss.rest.length || closestMiss.value === undefined) {
        closestMiss = walk
      }
    }
    return createMissingTargetReporter(this.#diagnostics, ref, closestMiss)
  }
}

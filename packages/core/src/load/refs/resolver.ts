import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { GenerationError } from '../../diagnostics/error.ts'
import type { Source } from '../source.ts'
import { createMissingTargetReporter, type RefErrorReporter } from './index.ts'
import { decodePercentEscapes, isRef, splitPointer, walkPointer } from './pointer.ts'
import { parseUrl, SchemaResources, type SourceNode, stripFragment } from './resources.ts'

export type OpenSource = (url: URL) => Promise<Source>

export const isBroken = (result: SourceNode | RefErrorReporter): result is RefErrorReporter =>
  typeof result === 'function'

/** The number of other references that one pointer may pass through. This stops loops. */
const MAX_CROSSINGS = 100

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

  /**
   * Returns the nodes that a reference's pointer may be relative to, most likely first. `uri` is
   * the part of the reference before the `#`.
   */
  async #findStartNodes(
    uri: string,
    node: object,
    source: Source,
  ): Promise<SourceNode[] | RefErrorReporter> {
    const innermost = this.#resources.scopes.get(node)
    if (!uri) {
      const scopes = []
      for (let scope = innermost; scope; scope = scope.outer) scopes.push(scope)
      const file = { value: source.value, source, path: [] }
      // Pydantic embeds `$defs` with no `$id` and points at them as if they were at the top.
      return [...scopes.filter(({ hasId }) => hasId), file, ...scopes]
    }
    const idUrl = parseUrl(uri, innermost?.base ?? source.url)
    const named = idUrl && this.#resources.named.get(idUrl.href)
    const isAllowed = ({ protocol }: URL) => protocol !== 'file:' || source.url.protocol === 'file:'
    if (named && isAllowed(named.source.url)) return [named]
    const url = parseUrl(uri, source.url)
    if (!url) return []
    if (!isAllowed(url)) {
      const message = `A remote spec may not refer to a local file, but "${uri}" is one.`
      return (position) =>
        this.#diagnostics.error('broken-ref', position, message, 'Serve that file over HTTP too.')
    }
    const file = await this.#openFile(url)
    return isBroken(file) ? file : [file]
  }

  #findAnchor(ref: string, node: object, source: Source): SourceNode | undefined {
    const bases = [this.#resources.scopes.get(node)?.base ?? source.url, source.url]
    const urls = bases.map((base) => decodePercentEscapes(parseUrl(ref, base)?.href ?? ''))
    const { named } = this.#resources
    return [...named].find(([name]) => urls.includes(decodePercentEscapes(name)))?.[1]
  }

  async resolve(
    ref: string,
    node: object,
    source: Source,
    crossings = 0,
  ): Promise<SourceNode | RefErrorReporter> {
    const [, uri = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(ref) ?? []
    const starts = await this.#findStartNodes(uri, node, source)
    if (typeof starts === 'function') return starts
    let closestMiss = walkPointer(undefined, [ref])
    if (fragment && !fragment.startsWith('/')) {
      const anchored = this.#findAnchor(ref, node, source)
      if (anchored) return anchored
    }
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

import type { DiagnosticCollector } from '../../diagnostics/collector.ts'
import type { Diagnostic } from '../../diagnostics/diagnostic.ts'
import { GenerationError } from '../../diagnostics/error.ts'
import type { Source } from '../source.ts'
import { type Breakage, missingTarget } from './index.ts'
import { descend, isRef, percentDecoded, segmentsOf } from './pointer.ts'
import { type Located, parseUrl, Resources, withoutFragment } from './resources.ts'

export type OpenSource = (url: URL) => Promise<Source>

export const isBroken = (outcome: Located | Breakage): outcome is Breakage =>
  typeof outcome === 'function'

const MAX_CROSSINGS = 100

/** Finds the target of any reference, opening other files as it goes. */
export class Resolver {
  readonly #open: OpenSource
  readonly #diagnostics: DiagnosticCollector
  readonly #files = new Map<string, Located | Breakage>()
  readonly #resources = new Resources()

  constructor(root: Source, open: OpenSource, diagnostics: DiagnosticCollector) {
    this.#open = open
    this.#diagnostics = diagnostics
    this.#files.set(withoutFragment(root.url), this.#enter(root))
  }

  #enter(source: Source): Located {
    if (!source.text || Resources.mayBeIn(source.text)) this.#resources.add(source)
    return { value: source.value, source, path: [] }
  }

  #breakageOf(error: unknown): Breakage {
    if (!(error instanceof GenerationError)) throw error
    const [{ code, message, fix = '', place }] = error.diagnostics as [Diagnostic]
    return (site) => {
      // A fault inside the other file is shown there, and a missing file at the reference.
      if (place) throw error
      this.#diagnostics.error(code === 'no-spec' ? 'broken-ref' : code, site, message, fix)
    }
  }

  async #file(url: URL): Promise<Located | Breakage> {
    const address = withoutFragment(url)
    const known = this.#files.get(address)
    if (known) return known
    const opened = await this.#open(new URL(address)).then(
      (source) => this.#enter(source),
      (error) => this.#breakageOf(error),
    )
    this.#files.set(address, opened)
    return opened
  }

  /** The values that the reference's pointer may start from, likeliest first. */
  async #starts(address: string, node: object, source: Source): Promise<Located[] | Breakage> {
    const innermost = this.#resources.scopes.get(node)
    if (!address) {
      const scopes = []
      for (let scope = innermost; scope; scope = scope.outer) scopes.push(scope)
      const file = { value: source.value, source, path: [] }
      // Pydantic embeds `$defs` with no `$id` and points at them as if they were at the top.
      return [...scopes.filter(({ hasId }) => hasId), file, ...scopes]
    }
    const byId = parseUrl(address, innermost?.base ?? source.url)
    const named = byId && this.#resources.named.get(byId.href)
    const mayReach = ({ protocol }: URL) => protocol !== 'file:' || source.url.protocol === 'file:'
    if (named && mayReach(named.source.url)) return [named]
    const url = parseUrl(address, source.url)
    if (!url) return []
    if (!mayReach(url)) {
      const message = `A spec from the web may not refer to a local file, as "${address}" does.`
      return (site) => this.#diagnostics.error('broken-ref', site, message, 'Serve that file too.')
    }
    const file = await this.#file(url)
    return isBroken(file) ? file : [file]
  }

  #anchored(ref: string, node: object, source: Source): Located | undefined {
    const bases = [this.#resources.scopes.get(node)?.base ?? source.url, source.url]
    const urls = bases.map((base) => percentDecoded(parseUrl(ref, base)?.href ?? ''))
    const { named } = this.#resources
    return [...named].find(([name]) => urls.includes(percentDecoded(name)))?.[1]
  }

  async resolve(
    ref: string,
    node: object,
    source: Source,
    crossings = 0,
  ): Promise<Located | Breakage> {
    const [, address = '', fragment = ''] = /^([^#]*)#?(.*)$/s.exec(ref) ?? []
    const starts = await this.#starts(address, node, source)
    if (typeof starts === 'function') return starts
    let miss = descend(undefined, [ref])
    if (fragment && !fragment.startsWith('/')) {
      const anchored = this.#anchored(ref, node, source)
      if (anchored) return anchored
    }
    // `#Pet` and `#components/schemas/Pet` lack only their first slash.
    const segments = fragment === '/' ? [] : segmentsOf(fragment.replace(/^(?=[^/])/, '/'))

    for (const start of starts) {
      let home = start.source
      let descent = descend(start.value, segments, start.path)
      while (descent.rest.length > 0 && isRef(descent.value) && crossings++ < MAX_CROSSINGS) {
        const through = await this.resolve(descent.value.$ref, descent.value, home, crossings)
        if (isBroken(through)) return through
        home = through.source
        descent = descend(through.value, descent.rest, through.path)
      }
      if (descent.rest.length === 0)
        return { value: descent.value, source: home, path: descent.path }
      if (descent.rest.length < miss.rest.length || miss.value === undefined) miss = descent
    }
    return missingTarget(this.#diagnostics, ref, miss)
  }
}

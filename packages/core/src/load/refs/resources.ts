import { getOwn, isContainer, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'
import { getAnchorName } from './pointer.ts'
import { isDataKey } from './roles.ts'

/** A value, with the file that it is written in and its path within that file. */
export interface SourceNode {
  value: unknown
  source: Source
  path: string[]
}

/** A schema with an `$id` or its own definitions, which references inside it may be relative to. */
export interface Scope extends SourceNode {
  base: URL
  hasId: boolean
  outer: Scope | undefined
}

export const parseUrl = (text: string, base: URL): URL | undefined =>
  URL.canParse(text, base.href) ? new URL(text, base) : undefined

export const stripFragment = (url: URL): string => url.href.replace(/#.*/s, '')

/** Returns the base URI of a file's references: its `$self`, or else where it was read from. */
export function getBaseUrl({ value, url }: Source): URL {
  const self = getOwn(value, '$self')
  return (typeof self === 'string' && parseUrl(self, url)) || url
}

/** Indexes the other ways to identify a target: `$self`, `$id`, anchors and embedded `$defs`. */
export class SchemaResources {
  /** The documents with a `$self` and the schemas with an `$id`, by absolute URL. */
  readonly named: Map<string, SourceNode> = new Map()
  /** The innermost scope around each reference. */
  readonly scopes: Map<object, Scope> = new Map()
  /** The anchors of each file and of each schema with an `$id`. */
  readonly #anchors = new Map<unknown, Map<string, SourceNode>>()

  /** Checks cheaply whether a source text may use any of these keywords. */
  static mayAppearIn(text: string): boolean {
    return /\$(id|self|anchor|defs|dynamicAnchor|dynamicRef)\b/.test(text)
  }

  findAnchor(resource: SourceNode, name: string): SourceNode | undefined {
    return this.#anchors.get(resource.value)?.get(name)
  }

  #claim(url: URL, node: SourceNode): void {
    const href = stripFragment(url)
    // A file cannot take over a URI from one that was read before it.
    if ((this.named.get(href) ?? node).source === node.source) this.named.set(href, node)
  }

  add(source: Source): void {
    const path: string[] = []
    const fileBase = getBaseUrl(source)
    const visit = (node: JsonObject, outer: Scope | undefined, outerResource: unknown): void => {
      const { $id, $anchor, $dynamicAnchor, $defs, definitions } = node
      const createNode = (): SourceNode => ({ value: node, source, path: [...path] })
      const idText = typeof $id === 'string' ? $id : ''
      // An `$id` with a fragment starts no resource. Before 2019, that was how to write an anchor.
      const id = /^[^#]+#?$/.test(idText) ? parseUrl(idText, outer?.base ?? fileBase) : undefined
      const base = id ?? outer?.base ?? fileBase
      const startsScope = id || (path.length > 0 && ($defs || definitions))
      const scope = startsScope ? { ...createNode(), base, hasId: !!id, outer } : outer
      const resource = id ? node : outerResource

      if (id) this.#claim(id, createNode())
      for (const name of [$anchor, $dynamicAnchor, idText && getAnchorName(idText)]) {
        if (!name || typeof name !== 'string') continue
        const anchors = this.#anchors.get(resource) ?? new Map<string, SourceNode>()
        this.#anchors.set(resource, anchors.set(name, createNode()))
      }
      if (scope && ('$ref' in node || '$dynamicRef' in node || path.includes('discriminator'))) {
        this.scopes.set(node, scope)
      }
      for (const [key, child] of Object.entries(node)) {
        if (!isContainer(child) || isDataKey(key, path.at(-1))) continue
        path.push(key)
        visit(child, scope, resource)
        path.pop()
      }
    }
    if (fileBase !== source.url) this.#claim(fileBase, { value: source.value, source, path: [] })
    if (isContainer(source.value)) visit(source.value, undefined, source.value)
  }
}

import { isContainer, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'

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

/** Indexes JSON Schema's other ways to identify a schema: `$id`, `$anchor` and embedded `$defs`. */
export class SchemaResources {
  /**
   * The schemas with an `$id` or `$anchor`, by absolute URL. An anchor is the fragment of the URL.
   */
  readonly named: Map<string, SourceNode> = new Map()
  /** The innermost scope around each `$ref`. */
  readonly scopes: Map<object, Scope> = new Map()

  /** Checks cheaply whether a source text may use any of these keywords. */
  static mayAppearIn(text: string): boolean {
    return /\$(id|anchor|defs)\b/.test(text)
  }

  add(source: Source): void {
    const path: string[] = []
    const visit = (node: JsonObject, outer: Scope | undefined): void => {
      const { $id, $anchor, $defs, definitions } = node
      const createNode = (): SourceNode => ({ value: node, source, path: [...path] })
      const id = typeof $id === 'string' ? parseUrl($id, outer?.base ?? source.url) : undefined
      const base = id ?? outer?.base ?? source.url
      const startsScope = id || (path.length > 0 && ($defs || definitions))
      const scope = startsScope ? { ...createNode(), base, hasId: !!id, outer } : outer

      if (id) this.named.set(id.hash ? id.href : stripFragment(id), createNode())
      if (typeof $anchor === 'string')
        this.named.set(`${stripFragment(base)}#${$anchor}`, createNode())
      if (scope && '$ref' in node) this.scopes.set(node, scope)
      for (const [key, child] of Object.entries(node)) {
        if (!isContainer(child)) continue
        path.push(key)
        visit(child, scope)
        path.pop()
      }
    }
    if (isContainer(source.value)) visit(source.value, undefined)
  }
}

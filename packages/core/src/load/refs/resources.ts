import { isContainer, type JsonObject } from '../../utils/json.ts'
import type { Source } from '../source.ts'

export interface Located {
  value: unknown
  source: Source
  path: string[]
}

/** A schema that references inside it may start from: it has an `$id`, or definitions. */
export interface Scope extends Located {
  base: URL
  hasId: boolean
  outer: Scope | undefined
}

export const parseUrl = (text: string, base: URL): URL | undefined =>
  URL.canParse(text, base.href) ? new URL(text, base) : undefined

export const withoutFragment = (url: URL): string => url.href.replace(/#.*/s, '')

/** JSON Schema's other ways to name a schema: `$id`, `$anchor` and embedded `$defs`. */
export class Resources {
  /** By absolute URL, with the anchor as its fragment. */
  readonly named: Map<string, Located> = new Map()
  /** The innermost scope around each `$ref`. */
  readonly scopes: Map<object, Scope> = new Map()

  static mayBeIn(text: string): boolean {
    return /\$(id|anchor|defs)\b/.test(text)
  }

  add(source: Source): void {
    const path: string[] = []
    const visit = (node: JsonObject, outer: Scope | undefined): void => {
      const { $id, $anchor, $defs, definitions } = node
      const here = (): Located => ({ value: node, source, path: [...path] })
      const id = typeof $id === 'string' ? parseUrl($id, outer?.base ?? source.url) : undefined
      const base = id ?? outer?.base ?? source.url
      const opens = id || (path.length > 0 && ($defs || definitions))
      const scope = opens ? { ...here(), base, hasId: !!id, outer } : outer

      if (id) this.named.set(id.hash ? id.href : withoutFragment(id), here())
      if (typeof $anchor === 'string') this.named.set(`${withoutFragment(base)}#${$anchor}`, here())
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

import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type ResolvedOptions, toPosixPath } from '@openapi-hooks/core/internal'
import type { Nuxt } from 'nuxt/schema'

/** An operation whose own name starts with `use` is made by `$define`, and is no composable. */
const COMPOSABLE = /^export const (use\S+) = \S+ \$\w+Hook\(/gm

/** By name. Of two APIs that have one name, the first keeps it. */
function composablesOf(apis: ResolvedOptions[]): Map<string, string> {
  const entries = apis.flatMap(({ output }): [string, string][] => {
    const index = join(output, 'index.js')
    const code = existsSync(index) ? readFileSync(index, 'utf8') : ''
    const names = [...code.matchAll(COMPOSABLE)].map(([, name = '']) => name)
    return [
      ['useApiClient', toPosixPath(join(output, 'client.js'))],
      ...names.map((name): [string, string] => [name, toPosixPath(index)]),
    ]
  })
  return new Map(entries.reverse())
}

/** Auto-imports the composables, and gives a function to call when they may have changed. */
export function addComposables(nuxt: Nuxt, apis: ResolvedOptions[]): () => void {
  let known: string | undefined
  const currentNames = (): string => [...composablesOf(apis).keys()].join('\n')

  nuxt.hook('imports:extend', (imports) => {
    known = currentNames()
    // Below Nuxt's own and the app's, which an operation named `state` must not replace.
    for (const [name, from] of composablesOf(apis)) imports.push({ name, from, priority: -1 })
  })
  // Nuxt asks for the imports again whenever one of its templates has changed.
  nuxt.options.build.templates.push({ filename: 'openapi-hooks.txt', getContents: currentNames })
  return () => {
    if (known !== undefined && known !== currentNames()) nuxt.callHook('builder:generateApp')
  }
}

import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type ResolvedOptions, toPosixPath } from '@openapi-hooks/core/internal'
import type { Nuxt } from 'nuxt/schema'

/**
 * Matches hook factories only, since an operation whose own name starts with `use` is no
 * composable.
 */
const COMPOSABLE = /^export const (use\S+) = \S+ \$\w+Hook\(/gm

/**
 * Maps each composable to its file. When two APIs have the same name for one, the first API wins.
 */
function readComposables(apis: ResolvedOptions[]): Map<string, string> {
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

/** Nuxt is asked again at most this often, since it does not answer while it starts or closes. */
const MAX_ATTEMPTS = 5

const joinNames = (composables: Map<string, string>): string => [...composables.keys()].join('\n')

/** Auto-imports the composables, and returns a function to call when they may have changed. */
export function addComposables(nuxt: Nuxt, apis: ResolvedOptions[]): () => void {
  let importedNames: string | undefined
  const readNames = (): string => joinNames(readComposables(apis))

  nuxt.hook('imports:extend', (imports) => {
    const composables = readComposables(apis)
    importedNames = joinNames(composables)
    // The low priority keeps an operation named `state` from replacing Nuxt's or the app's
    // `useState`.
    for (const [name, from] of composables) imports.push({ name, from, priority: -1 })
  })
  // Nuxt asks for the imports again whenever one of its templates has changed.
  nuxt.options.build.templates.push({ filename: 'openapi-hooks.txt', getContents: readNames })
  const isOutdated = (): boolean => importedNames !== undefined && importedNames !== readNames()
  // Nuxt drops a call that closely follows another, such as its own for the saved spec.
  return async () => {
    for (let attempt = 0; attempt < MAX_ATTEMPTS && isOutdated(); attempt++) {
      await nuxt.callHook('builder:generateApp')
    }
  }
}

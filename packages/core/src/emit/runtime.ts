import { posix } from 'node:path'
import runtimeFiles from '@openapi-hooks/runtime/files'
import { getHookLibrary } from '../config/hook-libraries.ts'
import type { Hooks } from '../config/options.ts'
import type { GeneratedFile } from '../model/emitter.ts'

/** Matches whole statements at the start of a line, where a spec's text can never stand. */
const RUNTIME_IMPORT =
  /^(?:import|export) (?:type )?(?:\{[^}'\n]*\}|\* as \S+) from '\.\/runtime\/(.+)\.js'/gm

/** Returns the module whose `.d.ts` declares a runtime module: its folder's index, or the top one. */
export function toDeclarationModule(module: string): string {
  const folderIndex = posix.join(posix.dirname(module), 'index')
  return `${folderIndex}.d.ts` in runtimeFiles ? folderIndex : 'index'
}

function findRuntimeImports({ path, content }: GeneratedFile): string[] {
  const extension = path.endsWith('.d.ts') ? 'd.ts' : 'js'
  return [...content.matchAll(RUNTIME_IMPORT)].map(([, module]) => `${module}.${extension}`)
}

/** The shared TanStack code is written against React Query, and serves the other adapters too. */
const replaceHookPackage = (
  path: string,
  content: string,
  hookPackage: string | undefined,
): string =>
  hookPackage && path.startsWith('hooks/tanstack/')
    ? content.replaceAll("'@tanstack/react-query'", `'${hookPackage}'`)
    : content

/**
 * Returns the runtime files that the generated modules import, directly or through one another.
 * Each comes after its own imports, so that a bundler that watches never finds one missing.
 */
export function emitRuntime(modules: GeneratedFile[], hooks: Hooks): GeneratedFile[] {
  const library = getHookLibrary(hooks)
  const visited = new Set<string>()
  const files: GeneratedFile[] = []

  function visit(path: string): void {
    if (visited.has(path)) return
    visited.add(path)
    const file = runtimeFiles[path]
    if (!file) throw new Error(`The runtime has no file ${path}.`)
    file.imports.forEach(visit)
    files.push({
      path: `runtime/${path}`,
      content: replaceHookPackage(path, file.content, library?.package),
    })
  }

  modules.flatMap(findRuntimeImports).forEach(visit)
  for (const { stub } of Object.values(library?.runtime.serverStubs ?? {})) visit(`${stub}.js`)
  return files
}

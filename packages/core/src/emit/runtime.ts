import { posix } from 'node:path'
import runtimeFiles from '@openapi-hooks/runtime/files'
import { getHookLibrary } from '../config/hook-libraries.ts'
import type { ResolvedOptions } from '../config/options.ts'
import type { GeneratedFile } from '../model/emitter.ts'

type RuntimeFile = (typeof runtimeFiles)[string]

/**
 * Matches an import or re-export from the runtime, so generated modules must keep each on one line.
 * The match starts at the beginning of a line, where a spec's text never appears.
 */
const RUNTIME_IMPORT =
  /^(?:import|export) (?:type )?(?:\{[^}'\n]*\}|\* as \S+) from '\.\.?\/runtime\/(?!codecs\.)(.+)\.js'/gm

/** Returns the index whose `.d.ts` declares a runtime module: its folder's, or else the root's. */
export function toDeclarationModule(module: string): string {
  const folderIndex = posix.join(posix.dirname(module), 'index')
  return `${folderIndex}.d.ts` in runtimeFiles ? folderIndex : 'index'
}

function findRuntimeImports({ path, content }: GeneratedFile): string[] {
  const extension = path.endsWith('.d.ts') ? 'd.ts' : 'js'
  return [...content.matchAll(RUNTIME_IMPORT)].map(([, module]) => `${module}.${extension}`)
}

/** Points the shared TanStack code, which imports React Query, at the hook library's own package. */
const replaceHookPackage = (
  path: string,
  content: string,
  hookPackage: string | undefined,
): string =>
  hookPackage && path.startsWith('hooks/tanstack/')
    ? content.replaceAll("'@tanstack/react-query'", `'${hookPackage}'`)
    : content

/** The runtime tests these constants, so that a minifier drops the code of an option that is off. */
const replaceFlags = (content: string, { convert, globalParameters }: ResolvedOptions): string =>
  content
    .replaceAll('HAS_CONVERT', String(!!convert))
    .replaceAll('HAS_GLOBAL_PARAMETERS', String(!!globalParameters))

const PLAIN_JSON = 'utils/json.js'
const EXACT_JSON = 'utils/exact-json.js'

/** Points a file's import of `utils/json.js` at the version that keeps every digit. */
function useExactJson(path: string, file: RuntimeFile): RuntimeFile {
  if (path === EXACT_JSON || !file.imports.includes(PLAIN_JSON)) return file
  const toSpecifierEnd = (target: string) => `${posix.relative(posix.dirname(path), target)}'`
  return {
    content: file.content.replaceAll(toSpecifierEnd(PLAIN_JSON), toSpecifierEnd(EXACT_JSON)),
    imports: file.imports.map((each) => (each === PLAIN_JSON ? EXACT_JSON : each)),
  }
}

/**
 * Returns the runtime files that the generated modules import, directly or through one another.
 * Each comes after its own imports, so that a bundler in watch mode never finds one missing.
 */
export function emitRuntime(modules: GeneratedFile[], options: ResolvedOptions): GeneratedFile[] {
  const library = getHookLibrary(options.hooks)
  const visited = new Set<string>()
  const files: GeneratedFile[] = []

  function visit(path: string): void {
    if (visited.has(path)) return
    visited.add(path)
    const original = runtimeFiles[path]
    if (!original) throw new Error(`The runtime has no file ${path}.`)
    const file = options.convert?.int64 ? useExactJson(path, original) : original
    file.imports.forEach(visit)
    const content = replaceFlags(file.content, options)
    files.push({
      path: `runtime/${path}`,
      content: replaceHookPackage(path, content, library?.package),
    })
  }

  modules.flatMap(findRuntimeImports).forEach(visit)
  for (const { stub } of Object.values(library?.runtime.serverStubs ?? {})) visit(`${stub}.js`)
  return files
}

import type { DevEnvironment, EnvironmentModuleNode, TransformResult } from 'vite'

/** What a module imports and exports, as the browser gets it. */
export interface ModuleLinks {
  /** The names in the braces of each static import or re-export. */
  imports: { specifier: string; names: string[] }[]
  exports: string[]
  /** The specifier of each `export * from`. */
  stars: string[]
}

const parsed = new WeakMap<TransformResult, ModuleLinks>()

/** Returns `a` and `b` for `import { a, b as c } from 'x'`. */
export function parseImportedNames(statement: string): string[] {
  const code = statement.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '')
  const list = /^[^'"]*?\{([^}]*)\}/.exec(code)?.[1]
  return list?.split(',').flatMap((entry) => /[^\s'"]+/.exec(entry) ?? []) ?? []
}

/** A specifier is the module's URL, with Vite's `base` before it and a timestamp after it. */
export const refersToModule = (
  specifier: string | null | undefined,
  module: EnvironmentModuleNode,
): boolean => !!specifier?.split('?')[0]?.endsWith(module.url)

/** Returns undefined for a module that does not compile, which Vite reports by itself. */
export async function readModuleLinks(
  module: EnvironmentModuleNode,
  environment: DevEnvironment,
): Promise<ModuleLinks | undefined> {
  const result =
    module.transformResult ?? (await environment.transformRequest(module.url).catch(() => null))
  if (!result) return undefined
  if (parsed.has(result)) return parsed.get(result)
  const { init, parse } = await import('es-module-lexer')
  await init()
  const [imports, exports] = parse(result.code)
  const links = {
    imports: imports.flatMap((item) => {
      if (item.type !== 'static') return []
      const names = parseImportedNames(result.code.slice(item.importStart, item.importEnd))
      return { specifier: item.specifier, names }
    }),
    exports: exports.flatMap((item) => (item.type === 'reexport-all' ? [] : item.name)),
    stars: exports.flatMap((item) => (item.type === 'reexport-all' ? item.from : [])),
  }
  parsed.set(result, links)
  return links
}

/** Lists a module's exports with those of each `export *`, or returns undefined if any is unknown. */
export async function listExports(
  module: EnvironmentModuleNode,
  environment: DevEnvironment,
): Promise<Set<string> | undefined> {
  const names = new Set<string>()
  const sources = new Set([module])
  for (const source of sources) {
    const links = await readModuleLinks(source, environment)
    if (!links) return undefined
    for (const name of links.exports) names.add(name)
    for (const specifier of links.stars) {
      const target = [...source.importedModules].find((each) => refersToModule(specifier, each))
      if (!target) return undefined
      sources.add(target)
    }
  }
  return names
}

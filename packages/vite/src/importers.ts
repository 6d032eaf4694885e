import type { DirectExport } from 'es-module-lexer'
import type { DevEnvironment, EnvironmentModuleNode } from 'vite'
import { parseImportedNames, refersToModule } from './module-links.ts'

/** How a module uses another module that it imports. */
export interface ImportUsage {
  /** The exports that it imports by name. */
  names: string[]
  reexports: 'all' | 'some' | 'none'
  /**
   * Whether running the module again only refreshes components. An entry file that declares a
   * component accepts updates too, but would mount the app a second time.
   */
  isRefreshable: boolean
}

function isComponent({ localName, exportStart }: DirectExport, code: string): boolean {
  // The lexer reports no local name for `export default App`.
  const name = localName ?? /^export default (\w+);?$/m.exec(code.slice(exportStart))?.[1]
  const registered = [...code.matchAll(/\$RefreshReg\$\(\w+, "([^"]+)"\)/g)]
  return registered.some(([, id]) => id === name || (!localName && id === '%default%'))
}

export async function analyzeImporter(
  imported: EnvironmentModuleNode,
  importer: EnvironmentModuleNode,
  environment: DevEnvironment,
): Promise<ImportUsage> {
  // If the module does not compile, Vite has already reported it, and updates it once it does.
  const code = (await environment.transformRequest(importer.url).catch(() => null))?.code ?? ''
  const { init, parse } = await import('es-module-lexer')
  await init()
  const [imports, exports] = parse(code)

  const isImported = (specifier?: string | null) => refersToModule(specifier, imported)
  const statements = imports.filter(({ specifier }) => isImported(specifier))
  const reexported = exports.filter((item) => item.type !== 'direct' && isImported(item.from))
  const reexportsAll = reexported.some(({ type }) => type === 'reexport-all')
  return {
    names: statements.flatMap((item) =>
      parseImportedNames(code.slice(item.importStart, item.importEnd)),
    ),
    reexports: reexportsAll ? 'all' : reexported.length > 0 ? 'some' : 'none',
    isRefreshable:
      !!importer.isSelfAccepting &&
      exports.length > 0 &&
      exports.every((item) => item.type === 'direct' && isComponent(item, code)),
  }
}

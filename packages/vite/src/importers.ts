import type { DirectExport } from 'es-module-lexer'
import type { DevEnvironment, EnvironmentModuleNode } from 'vite'

/** What a module does with one that it imports. */
export interface Use {
  /** What it imports by name. */
  names: string[]
  reexports: 'all' | 'some' | 'none'
  /**
   * Running it again only refreshes components. An entry file accepts updates too once it
   * declares a component, but would mount the app a second time.
   */
  isRefreshable: boolean
}

/** `import { a, b as c } from 'x'` gives a and b. */
function namesIn(statement: string): string[] {
  const list = /^[^'"]*?\{([^}]*)\}/.exec(statement)?.[1]
  return list?.split(',').flatMap((entry) => /\S+/.exec(entry) ?? []) ?? []
}

function isComponent({ localName, exportStart }: DirectExport, code: string): boolean {
  // The lexer gives no local name for `export default App`.
  const name = localName ?? /^export default (\w+);?$/m.exec(code.slice(exportStart))?.[1]
  const registered = [...code.matchAll(/\$RefreshReg\$\(\w+, "([^"]+)"\)/g)]
  return registered.some(([, id]) => id === name || (!localName && id === '%default%'))
}

export async function useOf(
  imported: EnvironmentModuleNode,
  importer: EnvironmentModuleNode,
  environment: DevEnvironment,
): Promise<Use> {
  // Vite has reported a module that does not compile, and updates it once it does.
  const code = (await environment.transformRequest(importer.url).catch(() => null))?.code ?? ''
  const { init, parse } = await import('es-module-lexer')
  await init()
  const [imports, exports] = parse(code)

  // A specifier is the module's URL, after the base and before a timestamp.
  const isImported = (specifier?: string | null) => specifier?.split('?')[0]?.endsWith(imported.url)
  const statements = imports.filter(({ specifier }) => isImported(specifier))
  const passedOn = exports.filter((item) => item.type !== 'direct' && isImported(item.from))
  const passesAll = passedOn.some(({ type }) => type === 'reexport-all')
  return {
    names: statements.flatMap((item) => namesIn(code.slice(item.importStart, item.importEnd))),
    reexports: passesAll ? 'all' : passedOn.length > 0 ? 'some' : 'none',
    isRefreshable:
      !!importer.isSelfAccepting &&
      exports.length > 0 &&
      exports.every((item) => item.type === 'direct' && isComponent(item, code)),
  }
}

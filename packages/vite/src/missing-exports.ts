import { existsSync, readFileSync } from 'node:fs'
import {
  createLocator,
  type Diagnostic,
  didYouMean,
  type SourceLocation,
  toDisplayPath,
} from '@openapi-hooks/core/internal'
import type { DevEnvironment, EnvironmentModuleNode } from 'vite'
import { listExports, readModuleLinks, refersToModule } from './module-links.ts'
import type { ServedApi } from './served-api.ts'

/** The browser's code has other lines than the user's, so the name is looked up in the file. */
function locateName(name: string, file: string | null): SourceLocation | undefined {
  if (!file || !existsSync(file)) return undefined
  const text = readFileSync(file, 'utf8')
  const words = [...text.matchAll(/[\p{ID_Continue}$]+/gu)].filter(([word]) => word === name)
  const word = words.find(({ index }) => /^[^{}]*\}\s*from\b/.test(text.slice(index))) ?? words[0]
  return word && createLocator(file, text)(word.index)
}

function createDiagnostic(
  name: string,
  importer: EnvironmentModuleNode,
  { options, renames }: ServedApi,
  exports: Set<string>,
): Diagnostic {
  const newName = renames.listNewNames(name).find((candidate) => exports.has(candidate))
  const file = toDisplayPath(importer.file ?? importer.url)
  return {
    code: 'missing-export',
    message: `${file} imports \`${name}\`, which the API "${options.name}" does not export.`,
    fix: newName
      ? `Its operation was renamed. Did you mean \`${newName}\`?`
      : (didYouMean(name, exports) ?? 'Remove the import, or add it to the spec.'),
    place: locateName(name, importer.file),
  }
}

/** React's Fast Refresh makes each module that has a component import itself. */
const hasImporters = (module: EnvironmentModuleNode): boolean =>
  [...module.importers].some((importer) => importer !== module)

/**
 * Finds imports of names that a generated module lacks, as after an operation is renamed. A browser
 * reports those only in its console, while the page goes blank or keeps running old code.
 */
export class MissingExports {
  readonly #environment: DevEnvironment
  /** Vite keeps a module that nothing imports any more, and it then looks like an entry. */
  readonly #everImported = new WeakSet<EnvironmentModuleNode>()

  constructor(environment: DevEnvironment) {
    this.#environment = environment
  }

  async find(api: ServedApi): Promise<Diagnostic[]> {
    const environment = this.#environment
    for (const module of environment.moduleGraph.idToModuleMap.values()) {
      if (hasImporters(module)) this.#everImported.add(module)
    }
    const diagnostics: Diagnostic[] = []
    // The Set grows during the loop, by each module that has `export *` from one in it.
    const sources = new Set(api.findEntryModules(environment))
    for (const source of sources) {
      const exports = await listExports(source, environment)
      if (!exports) continue
      for (const importer of [...source.importers]) {
        if (api.toScriptPath(importer.file ?? '') || !this.#isInUse(importer)) continue
        const { imports = [], stars = [] } = (await readModuleLinks(importer, environment)) ?? {}
        if (stars.some((specifier) => refersToModule(specifier, source))) sources.add(importer)
        const missing = imports
          .filter(({ specifier }) => refersToModule(specifier, source))
          .flatMap(({ names }) => names.filter((name) => !exports.has(name)))
        for (const name of missing) diagnostics.push(createDiagnostic(name, importer, api, exports))
      }
    }
    return diagnostics
  }

  #isInUse(module: EnvironmentModuleNode): boolean {
    const ancestors = new Set([module])
    for (const ancestor of ancestors) {
      for (const importer of ancestor.importers) ancestors.add(importer)
    }
    const roots = [...ancestors].filter((ancestor) => !hasImporters(ancestor))
    // There is no root if the entry is part of an import cycle.
    return roots.length === 0 || roots.some((root) => !this.#everImported.has(root))
  }
}

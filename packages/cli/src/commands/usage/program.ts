import { dirname, join, relative, resolve } from 'node:path'
import { type ResolvedOptions, toPosixPath } from '@openapi-hooks/core/internal'
import ts from 'typescript'

/** The compiler reads a file by its ending, and knows none for Vue. */
const nameOf = (file: string): string => toPosixPath(file).replace(/\.vue$/, '.vue.ts')

export const fileOf = ({ fileName }: ts.SourceFile): string =>
  fileName.replace(/\.vue\.ts$/, '.vue')

/** The aliases of the tsconfig, and of those that it refers to, as Vite's template has them. */
function aliasesOf(config: string | undefined): ts.CompilerOptions {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} }
  const parsed = config ? ts.getParsedCommandLineOfConfigFile(config, {}, host) : undefined
  const { paths, baseUrl, pathsBasePath } = parsed?.options ?? {}
  if (paths || baseUrl) return { paths, baseUrl, pathsBasePath }
  const referred = parsed?.projectReferences?.map((reference) =>
    aliasesOf(ts.resolveProjectReferencePath(reference)),
  )
  return referred?.find((options) => options.paths) ?? {}
}

/**
 * A program of the app's modules alone, in which `standIns` (by module: `index`, `paths`,
 * `globals`) take the place of the generated ones. No library is read, which keeps it quick.
 */
export function programOf(
  sources: Map<string, string>,
  standIns: Record<string, string>,
  { root, name, output }: ResolvedOptions,
): ts.Program {
  const standInFile = (module: string) => toPosixPath(join(output, `${module}.d.ts`))
  const texts = new Map([
    ...Object.entries(standIns).map(([module, text]) => [standInFile(module), text] as const),
    ...[...sources].map(([file, text]) => [nameOf(file), text] as const),
  ])
  const config = ['tsconfig.json', 'jsconfig.json']
    .map((file) => join(root, file))
    .find(ts.sys.fileExists)
  const options: ts.CompilerOptions = {
    ...aliasesOf(config),
    allowJs: true,
    noLib: true,
    types: [],
    strictNullChecks: true,
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    target: ts.ScriptTarget.Latest,
  }
  const files = {
    fileExists: (file: string) => texts.has(file),
    readFile: (file: string) => texts.get(file),
  }

  function resolveImport(specifier: string, from: string): string | undefined {
    const virtual = new RegExp(`^virtual:${name}(?:/(\\w+))?$`).exec(specifier)
    if (virtual) return standInFile(virtual[1] ?? 'index')
    const find = (path: string) =>
      ts.resolveModuleName(path, from, options, files).resolvedModule?.resolvedFileName
    // Bundlers have these aliases without a tsconfig that says so.
    const rest = /^[@~]\/(.*)/.exec(specifier)?.[1]
    const guesses =
      rest === undefined
        ? []
        : ['src', 'app', '.'].map(
            (folder) => `./${toPosixPath(relative(dirname(from), resolve(root, folder, rest)))}`,
          )
    return [specifier, ...guesses].map(find).find(Boolean)
  }

  return ts.createProgram([...texts.keys()], options, {
    ...ts.createCompilerHost(options),
    ...files,
    getSourceFile(file, version) {
      const text = texts.get(file)
      return text === undefined ? undefined : ts.createSourceFile(file, text, version, true)
    },
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const resolvedFileName = resolveImport(text, from)
        const extension = /(\.d)?\.\w+$/.exec(resolvedFileName ?? '')?.[0] ?? ''
        return {
          resolvedModule:
            resolvedFileName && texts.has(resolvedFileName)
              ? { resolvedFileName, extension }
              : undefined,
        }
      }),
  })
}

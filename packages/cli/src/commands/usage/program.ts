import { dirname, join, relative, resolve } from 'node:path'
import { type ResolvedOptions, toPosixPath } from '@openapi-hooks/core/internal'
import ts from 'typescript'

/**
 * TypeScript picks a parser by file extension and has none for Vue, so `.vue` becomes `.vue.ts`.
 */
const toCompilerFileName = (file: string): string => toPosixPath(file).replace(/\.vue$/, '.vue.ts')

export const getOriginalFileName = ({ fileName }: ts.SourceFile): string =>
  fileName.replace(/\.vue\.ts$/, '.vue')

/** Reads the path aliases of a tsconfig, or of one that it references, as in Vite's template. */
function readPathAliases(config: string | undefined): ts.CompilerOptions {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} }
  const parsed = config ? ts.getParsedCommandLineOfConfigFile(config, {}, host) : undefined
  const { paths, baseUrl, pathsBasePath } = parsed?.options ?? {}
  if (paths || baseUrl) return { paths, baseUrl, pathsBasePath }
  const referenced = parsed?.projectReferences?.map((reference) =>
    readPathAliases(ts.resolveProjectReferencePath(reference)),
  )
  return referenced?.find((options) => options.paths) ?? {}
}

/**
 * Creates a program of only the app's modules, in which `typeStubs` (keyed `index`, `paths` and
 * `globals`) replace the generated modules. No library is read, which keeps the program fast.
 */
export function createAppProgram(
  sources: Map<string, string>,
  typeStubs: Record<string, string>,
  { root, name, output }: ResolvedOptions,
): ts.Program {
  const getStubFile = (module: string) => toPosixPath(join(output, `${module}.d.ts`))
  const texts = new Map([
    ...Object.entries(typeStubs).map(([module, text]) => [getStubFile(module), text] as const),
    ...[...sources].map(([file, text]) => [toCompilerFileName(file), text] as const),
  ])
  const config = ['tsconfig.json', 'jsconfig.json']
    .map((file) => join(root, file))
    .find(ts.sys.fileExists)
  const options: ts.CompilerOptions = {
    ...readPathAliases(config),
    allowJs: true,
    noLib: true,
    types: [],
    strictNullChecks: true,
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    target: ts.ScriptTarget.Latest,
  }
  const virtualFiles = {
    fileExists: (file: string) => texts.has(file),
    readFile: (file: string) => texts.get(file),
  }

  function resolveImport(specifier: string, from: string): string | undefined {
    const virtual = new RegExp(`^virtual:${name}(?:/(\\w+))?$`).exec(specifier)
    if (virtual) return getStubFile(virtual[1] ?? 'index')
    const resolvePath = (path: string) =>
      ts.resolveModuleName(path, from, options, virtualFiles).resolvedModule?.resolvedFileName
    // Bundlers often define `@/` and `~/` without a tsconfig that declares them.
    const aliasedPath = /^[@~]\/(.*)/.exec(specifier)?.[1]
    const guesses =
      aliasedPath === undefined
        ? []
        : ['src', 'app', '.'].map(
            (folder) =>
              `./${toPosixPath(relative(dirname(from), resolve(root, folder, aliasedPath)))}`,
          )
    return [specifier, ...guesses].map(resolvePath).find(Boolean)
  }

  return ts.createProgram([...texts.keys()], options, {
    ...ts.createCompilerHost(options),
    ...virtualFiles,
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

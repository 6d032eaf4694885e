import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import ts from 'typescript'

const toDeclarationId = (sourcePath) => sourcePath.replace(/\.ts$/, '.d.ts')
const toSourcePath = (id) => id.replace(/\.d\.ts$/, '.ts')

/**
 * Returns a function from a source path to the text of its declarations. No import is resolved,
 * which `isolatedDeclarations` makes safe. An install from git has no Next, Nuxt or React to read.
 */
export function createDeclarationEmitter(sourcePaths) {
  const program = ts.createProgram(sourcePaths, {
    target: ts.ScriptTarget.ES2022,
    newLine: ts.NewLineKind.LineFeed,
    lib: ['lib.es2022.d.ts'],
    types: [],
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    noResolve: true,
    noCheck: true,
  })
  return (path) => {
    let declarations
    program.emit(program.getSourceFile(path), (_, text) => {
      declarations = text
    })
    return declarations
  }
}

/**
 * Bundles the declarations of TypeScript sources, and returns `[fileName, text]` pairs.
 *
 * @param entries The source path of each entry, by output name.
 * @param declare Takes a source path, and returns its declarations.
 * @param resolve Takes a specifier and its importer. Returns a source path to bundle, or
 * `{ external }` with the specifier to leave in the output.
 */
export async function bundleDeclarations({ entries, declare, resolve }) {
  const declareSources = {
    name: 'declare-sources',
    resolveId(specifier, importer) {
      if (!importer) return specifier
      const target = resolve(specifier, toSourcePath(importer))
      return target.external ? { id: target.external, external: true } : toDeclarationId(target)
    },
    load: (id) => declare(toSourcePath(id)),
  }
  const bundle = await rollup({
    input: Object.fromEntries(
      Object.entries(entries).map(([name, path]) => [name, toDeclarationId(path)]),
    ),
    plugins: [declareSources, dts()],
    makeAbsoluteExternalsRelative: false,
    onwarn({ code, message }) {
      // Rollup drops a name that two files export, and only warns about it.
      if (code === 'NAMESPACE_CONFLICT') throw new Error(message)
    },
  })
  const { output } = await bundle.generate({
    chunkFileNames: ({ name }) => `${name.replace(/\.d$/, '')}-[hash].d.ts`,
    minifyInternalExports: false,
  })
  return output.map(({ fileName, code }) => [fileName, code])
}

// Compiles src/ and packs the text of each file, with its imports, into dist/files.js.
// The generator copies from there the files that a generated folder imports.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import ts from 'typescript'
import { bundleDeclarations, createDeclarationEmitter } from '../../scripts/build/declarations.js'

const SOURCE = fileURLToPath(new URL('src/', import.meta.url))

/**
 * These folders import an optional library or serve an optional feature, so each has its own
 * `index.d.ts`. All other folders share the one at the top, which keeps generated folders small.
 */
const OPTIONAL_FOLDER = /^(hooks\/[^/]+|convert|hmr|mocks|msw|proxy|zod)\//

/** An app uses nearly all of such a folder or none of it, so it becomes one `index.js`. */
const JOINED_FOLDERS = ['auth', 'convert', 'invalidation', 'pagination']

/** It has the exports of `utils/json.ts`, whose place it may take, so it needs no declarations. */
const EXACT_JSON = 'utils/exact-json.ts'

const toPosixPath = (path) => path.replaceAll(sep, '/')
const findDeclarationFolder = (path) => OPTIONAL_FOLDER.exec(path)?.[1] ?? '.'
const resolveImport = (specifier, importer) => posix.join(posix.dirname(importer), specifier)

const sourcePaths = readdirSync(SOURCE, { recursive: true })
  .map(toPosixPath)
  .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
  .sort()

const emitDeclarations = createDeclarationEmitter(sourcePaths.map((path) => join(SOURCE, path)))

function compileScript(path) {
  const { outputText } = ts.transpileModule(readFileSync(join(SOURCE, path), 'utf8'), {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      newLine: ts.NewLineKind.LineFeed,
      verbatimModuleSyntax: true,
    },
  })
  return [path.replace(/\.ts$/, '.js'), outputText]
}

/** Replaces a folder's scripts with one `index.js`, and points the other scripts' imports at it. */
async function joinFolder(scripts, folder) {
  const isInside = (path) => path.startsWith(`${folder}/`)
  const inside = new Map(scripts.filter(([path]) => isInside(path)))
  const entry = `${folder}/index.js`
  const reexports = [...inside.keys()].map((path) => `export * from './${posix.basename(path)}'`)
  const bundle = await rollup({
    input: entry,
    makeAbsoluteExternalsRelative: false,
    external: (specifier) => specifier.startsWith('../'),
    plugins: {
      resolveId: (specifier, importer) =>
        importer ? resolveImport(specifier, importer) : specifier,
      load: (path) => inside.get(path) ?? reexports.join('\n'),
    },
  })
  const { output } = await bundle.generate({ format: 'es' })
  const innerImport = new RegExp(`(?<=from '(\\.\\./)+${folder}/)[^']+`, 'g')
  const outside = scripts
    .filter(([path]) => !isInside(path))
    .map(([path, text]) => [path, text.replace(innerImport, 'index.js')])
  return [...outside, [entry, output[0].code]]
}

/** Everything stays exported, so that an app's own declarations can name any type it infers. */
async function compileDeclarations(folder) {
  const entry = join(SOURCE, folder, 'all.ts')
  const reexports = sourcePaths
    .filter((path) => findDeclarationFolder(path) === folder && path !== EXACT_JSON)
    .map((path) => `export * from './${posix.relative(folder, path).replace(/ts$/, 'js')}'`)
  const [[, text]] = await bundleDeclarations({
    entries: { index: entry },
    declare: (path) => (path === entry ? reexports.join('\n') : emitDeclarations(path)),
    resolve(specifier, importer) {
      if (!specifier.startsWith('.')) return { external: specifier }
      const path = resolveImport(specifier, toPosixPath(relative(SOURCE, importer)))
      const targetFolder = findDeclarationFolder(path)
      if (targetFolder === folder) return join(SOURCE, path.replace(/js$/, 'ts'))
      return { external: `${posix.relative(folder, targetFolder)}/index.js` }
    },
  })
  return [posix.join(folder, 'index.d.ts'), text]
}

function listImports(path, text) {
  const imports = ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => resolveImport(fileName, path))
  return path.endsWith('.d.ts') ? imports.map((file) => file.replace(/js$/, 'd.ts')) : imports
}

const folders = [...new Set(sourcePaths.map(findDeclarationFolder))]
let scripts = sourcePaths.map(compileScript)
for (const folder of JOINED_FOLDERS) scripts = await joinFolder(scripts, folder)
const compiled = [...scripts, ...(await Promise.all(folders.map(compileDeclarations)))]
const files = Object.fromEntries(
  compiled.map(([path, content]) => [path, { content, imports: listImports(path, content) }]),
)

const dist = new URL('dist/', import.meta.url)
mkdirSync(dist, { recursive: true })
writeFileSync(new URL('files.js', dist), `export default ${JSON.stringify(files, null, 2)}\n`)
writeFileSync(
  new URL('files.d.ts', dist),
  `declare const files: Record<string, { content: string; imports: string[] }>
export default files
`,
)

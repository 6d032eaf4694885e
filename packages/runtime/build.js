// Compiles src/ to JavaScript and declarations, and packs their text into dist/files.js,
// from where the generator copies them into each generated folder.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const source = new URL('src/', import.meta.url)
const sources = readdirSync(source)
  .filter((name) => !name.includes('.test'))
  .sort()
  .map((name) => fileURLToPath(new URL(name, source)))

// Nothing is resolved or checked, since a git install builds without the hook libraries.
const program = ts.createProgram(sources, {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  newLine: ts.NewLineKind.LineFeed,
  lib: ['lib.es2022.d.ts'],
  types: [],
  strict: true,
  declaration: true,
  verbatimModuleSyntax: true,
  noResolve: true,
})
const files = {}
program.emit(undefined, (path, text) => {
  files[basename(path)] = text
})

const dist = new URL('dist/', import.meta.url)
mkdirSync(dist, { recursive: true })
writeFileSync(new URL('files.js', dist), `export default ${JSON.stringify(files, null, 2)}\n`)
writeFileSync(
  new URL('files.d.ts', dist),
  'declare const files: Record<string, string>\nexport default files\n',
)

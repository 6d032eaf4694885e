// Compiles src/ to JavaScript and declarations, and packs their text into dist/files.js,
// from where the generator copies them into each generated folder.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import ts from 'typescript'

const compilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  newLine: ts.NewLineKind.LineFeed,
  isolatedDeclarations: true,
}

const source = new URL('src/', import.meta.url)
const files = {}
for (const fileName of readdirSync(source).sort()) {
  if (fileName.includes('.test')) continue
  const text = readFileSync(new URL(fileName, source), 'utf8')
  const options = { compilerOptions, fileName }
  files[fileName.replace(/ts$/, 'js')] = ts.transpileModule(text, options).outputText
  files[fileName.replace(/ts$/, 'd.ts')] = ts.transpileDeclaration(text, options).outputText
}

const dist = new URL('dist/', import.meta.url)
mkdirSync(dist, { recursive: true })
writeFileSync(new URL('files.js', dist), `export default ${JSON.stringify(files, null, 2)}\n`)
writeFileSync(
  new URL('files.d.ts', dist),
  'declare const files: Record<string, string>\nexport default files\n',
)

// Turbopack has no API for reporting an error, and shows only those of the modules it compiles. So
// in development, each alias leads to a file that re-exports the generated module. While the API has
// an error, that file also imports one whose loader reports it.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import {
  findCacheFolder,
  hashContent,
  listBuiltInModules,
  PLUGIN_NAME,
  type ResolvedOptions,
  toImportSpecifier,
  toStringLiteral,
} from '@openapi-hooks/core/internal'

const ERROR_FILE = 'spec.openapi-error'
const LOADER_FILE = 'report-error.cjs'

/**
 * The stack says nothing about the spec, so it is removed. The result is CommonJS, whose exports are
 * unknown, so that imports cause no further errors while nothing has been generated.
 */
const LOADER = `module.exports = function (message) {
  this.emitError(Object.assign(new Error(message), { stack: '' }))
  return 'module.exports = {}'
}
`

/** Turbopack reads only files inside its root, and `node_modules` is always there. */
const findOverlayFolder = (root: string): string =>
  join(findCacheFolder(root) ?? join(root, 'node_modules/.cache/openapi-hooks'), 'next')

/** The apps of a monorepo may share a cache folder, so each output has a folder of its own. */
const findApiFolder = (root: string, output: string): string =>
  join(findOverlayFolder(root), hashContent(output).slice(0, 8))

/** Returns the file that re-exports a generated module, or else the module itself. */
export function findReexport(root: string, module: string): string {
  const file = join(findApiFolder(root, dirname(module)), basename(module))
  return existsSync(file) ? file : module
}

/** Returns the rule that turns an error file into a build error. */
export const createErrorRules = (root: string): object => ({
  '*.openapi-error': { loaders: [join(findOverlayFolder(root), LOADER_FILE)], as: '*.js' },
})

/** Writes an API's re-exports, with its error if it has one. */
export function writeReexports(root: string, api: ResolvedOptions, error?: Error): void {
  const folder = findApiFolder(root, api.output)
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(findOverlayFolder(root), LOADER_FILE), LOADER)
  if (error) writeFileSync(join(folder, ERROR_FILE), `[${PLUGIN_NAME}] ${error.message}`)
  // A custom emitter's module is left out, since `export *` would lose its default export.
  for (const name of listBuiltInModules(api)) {
    const module = join(api.output, `${name}.js`)
    // The last good module stays imported, because a page gets no updates for one that was dropped.
    const sources = error && !existsSync(module) ? [] : [toImportSpecifier(folder, module)]
    if (error) sources.push(`./${ERROR_FILE}`)
    const code = sources.map((source) => `export * from ${toStringLiteral(source)}\n`)
    writeFileSync(join(folder, `${name}.js`), code.join(''))
  }
}

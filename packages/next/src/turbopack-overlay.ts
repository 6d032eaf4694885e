// Turbopack has no API for reporting an error, and shows only those of the modules it compiles. So
// the alias of each module first names an error file, which exists only while its API has an error.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import {
  findCacheFolder,
  hashContent,
  isInside,
  PLUGIN_NAME,
  type Project,
  type ResolvedOptions,
  toImportSpecifier,
} from '@openapi-hooks/core/internal'

const EXTENSION = 'spec-error'
const LOADER_NAME = 'report-error.cjs'

/** The stack is removed, because Turbopack would print it and it says nothing about the spec. */
const LOADER = `module.exports = function (json) {
  const { message, code } = JSON.parse(json)
  this.emitError(Object.assign(new Error(message), { stack: '' }))
  return code
}
`

/** Turbopack reads only files inside its root, and `node_modules` is always there. */
const findErrorFolder = (root: string): string =>
  join(findCacheFolder(root) ?? join(root, 'node_modules/.cache/openapi-hooks'), 'next')

/** Returns the error file of a generated module. The apps of a monorepo may share the folder. */
export const getErrorFile = (root: string, module: string): string =>
  join(
    findErrorFolder(root),
    hashContent(dirname(module)).slice(0, 8),
    `${basename(module, '.js')}.${EXTENSION}`,
  )

/** Returns the rule that turns an error file into a build error. */
export const createErrorRules = (root: string): object => ({
  [`*.${EXTENSION}`]: { loaders: [join(findErrorFolder(root), LOADER_NAME)], as: '*.js' },
})

/** An open page gets no update for a module that left the graph, so the last good one stays in it. */
function printStub(errorFile: string, module: string): string {
  const specifier = JSON.stringify(toImportSpecifier(dirname(errorFile), module))
  return `module.exports = ${existsSync(module) ? `require(${specifier})` : '{}'}`
}

/** Writes the error files of an API, or removes them when there is no error. */
export function updateErrorFiles(
  root: string,
  project: Project,
  { output }: ResolvedOptions,
  error?: Error,
): void {
  mkdirSync(findErrorFolder(root), { recursive: true })
  writeFileSync(join(findErrorFolder(root), LOADER_NAME), LOADER)
  for (const module of project.modules.values()) {
    if (!isInside(module, output)) continue
    const file = getErrorFile(root, module)
    // The folder must exist beforehand, so that Turbopack watches it.
    mkdirSync(dirname(file), { recursive: true })
    const message = error && `[${PLUGIN_NAME}] ${error.message}`
    if (message) writeFileSync(file, JSON.stringify({ message, code: printStub(file, module) }))
    else rmSync(file, { force: true })
  }
}

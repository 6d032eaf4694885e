import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Options } from '../../src/config/options.ts'
import { resolveConfig } from '../../src/config/resolve.ts'
import { GenerationError } from '../../src/diagnostics/error.ts'
import { Project } from '../../src/plugin/project.ts'
import { makeProject } from './folders.ts'

/** Fills in what every document needs. */
export const createDocument = (parts: object) => ({
  ...('swagger' in parts ? {} : { openapi: '3.2.0' }),
  info: { title: 'Test', version: '1' },
  ...parts,
})

/** Generates into `<root>/generated/api`, unless the options say otherwise. */
export async function generateIn(root: string, options: Options = {}) {
  const [result] = await new Project(resolveConfig(options, root)).generate()
  const read = (path: string) => result.files.find((file) => file.path === path)?.content ?? ''
  const load = (path = 'index.js') => import(pathToFileURL(join(result.output, path)).href)
  return { ...result, root, read, load }
}

/** Generates from YAML text, or from the parts of a document, in a new project. */
export function generateFrom(spec: string | object, options: Options = {}) {
  const files =
    typeof spec === 'string' ? { 'openapi.yaml': spec } : { 'openapi.json': createDocument(spec) }
  return generateIn(makeProject(files), options)
}

/** The diagnostics of a run that must fail. */
export async function expectErrors(run: Promise<unknown>) {
  const error = await run.then(
    () => new Error('The run succeeded.'),
    (thrown) => thrown,
  )
  if (error instanceof GenerationError) return error.diagnostics
  throw error
}

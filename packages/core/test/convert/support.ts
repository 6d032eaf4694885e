import { join } from 'node:path'
import { build } from 'esbuild'
import type { Options } from '../../src/config/options.ts'
import { makeProject } from '../support/folders.ts'
import { createDocument, generateIn } from '../support/generate.ts'
import { startServer } from '../support/server.ts'
import { jsonOf, pathsOf, respondWith } from '../support/wire.ts'

export const DATE_TIME = { type: 'string', format: 'date-time' }
export const INT64 = { type: 'integer', format: 'int64' }
export const ALL = { dates: true, int64: 'bigint', camelCase: true, numericStrings: true } as const

export const refTo = (name: string) => ({ $ref: `#/components/schemas/${name}` })

export const respondWithJson = (text: string, status = 200) =>
  respondWith(status, 'application/json', text)

/** Generates a client for a loopback server of its own, in a project with some more files. */
export async function serveConverted(spec: object, options: Options = {}, files = {}) {
  const server = await startServer(respondWith(204))
  const root = makeProject({ 'openapi.json': createDocument(spec), ...files })
  const generated = await generateIn(root, {
    baseUrl: server.url,
    hooks: false,
    convert: ALL,
    ...options,
  })
  const getLastRequest = () => server.requests[server.requests.length - 1]
  // Node does not run TypeScript, so the app's own modules are bundled in, with their exports.
  const paths = ['generated/api/index.js', ...Object.keys(files)]
  const contents = paths.map((path) => `export * from './${path}'`).join('\n')
  const outfile = join(root, 'app.mjs')
  const hasModules = paths.length > 1
  if (hasModules)
    await build({ stdin: { contents, resolveDir: root }, bundle: true, format: 'esm', outfile })
  const api = await generated.load(hasModules ? '../../app.mjs' : 'index.js')
  return { ...generated, server, getLastRequest, api }
}

/** Generates an operation for each schema that takes it as its body and returns it. */
export async function serveEchoes(
  schemas: Record<string, object>,
  components: object = {},
  options: Options = {},
  files = {},
) {
  const operations = Object.entries(schemas).map(([name, schema]) => [
    name,
    { requestBody: jsonOf(schema), responses: { 200: { description: '', ...jsonOf(schema) } } },
  ])
  const paths = pathsOf('post', Object.fromEntries(operations))
  const served = await serveConverted(
    { paths, components: { schemas: components } },
    options,
    files,
  )

  /** Returns what the app gets for a JSON text, and the text that is sent for that value. */
  async function roundTrip(name: string, text: string) {
    served.server.handler = respondWithJson(text)
    const decoded = await served.api[name]()
    await served.api[name]({ body: decoded })
    return { decoded, sent: served.getLastRequest().body }
  }
  return { ...served, roundTrip }
}

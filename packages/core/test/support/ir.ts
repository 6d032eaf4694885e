import type { Options, ResolvedOptions } from '../../src/config/options.ts'
import { resolveConfig } from '../../src/config/resolve.ts'
import { buildApi } from '../../src/ir/index.ts'
import { loadSpec } from '../../src/load/index.ts'
import { Inputs } from '../../src/load/inputs.ts'
import { createDocument } from './generate.ts'

/** Builds the IR alone, which is quick enough to do hundreds of times. */
export async function buildIr(parts: object, options: Options = {}) {
  const config = { input: { document: createDocument(parts) }, ...options }
  const resolved = resolveConfig(config, process.cwd())[0] as ResolvedOptions
  const spec = await loadSpec(resolved, new Inputs())
  const api = await buildApi(spec, resolved)
  const names = Object.fromEntries(api.operations.map((op) => [`${op.method} ${op.path}`, op.name]))
  return { api, names, options: resolved, warnings: spec.diagnostics.warnings }
}

/** A `paths` object, from routes such as `GET /pets` to an operation or its operationId. */
export function createPaths(routes: Record<string, string | object | undefined>) {
  const paths: Record<string, object> = {}
  for (const [route, given] of Object.entries(routes)) {
    const [method = '', path = ''] = route.split(/ (.*)/s)
    const operation = typeof given === 'object' ? given : { operationId: given }
    paths[path] = { ...paths[path], [method.toLowerCase()]: operation }
  }
  return paths
}

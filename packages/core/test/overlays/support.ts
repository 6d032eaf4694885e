import { resolveConfig } from '../../src/config/resolve.ts'
import { loadSpec } from '../../src/load/index.ts'
import { Inputs } from '../../src/load/inputs.ts'
import { makeProject } from '../support/folders.ts'

export const overlays = ['fixes.yaml']

/** An overlay whose first action is on line 4. */
export const createOverlay = (actions: string, version = '1.1.0') =>
  `overlay: ${version}\ninfo: { title: Fixes, version: '1' }\nactions:\n${actions.trim()}\n`

/** Applies an overlay to a document that holds `data` under `x`, and returns what `x` becomes. */
export async function applyTo(data: unknown, overlay: string | object) {
  const root = makeProject({ 'openapi.json': { openapi: '3.1.0', x: data }, 'fixes.yaml': overlay })
  const spec = await loadSpec(resolveConfig({ overlays }, root)[0], new Inputs())
  return { result: spec.document.x, warnings: await spec.getWarnings() }
}

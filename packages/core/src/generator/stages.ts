// The stages hold the parsers and most of our code, and a run that hits the cache needs none of
// it. Each is therefore imported on first use.

import type { ResolvedOptions } from '../config/options.ts'
import type { EmitResult } from '../emit/index.ts'
import type { Spec } from '../load/index.ts'
import type { Inputs } from '../load/inputs.ts'
import type { Api } from '../model/api.ts'

/** Reads the spec, and every file that it refers to, into one OpenAPI 3 document. */
export async function loadSpec(options: ResolvedOptions, inputs: Inputs): Promise<Spec> {
  const [load, { createSelectionLookup }] = await Promise.all([
    import('../load/index.ts'),
    import('../ir/selections.ts'),
  ])
  return load.loadSpec(options, inputs, createSelectionLookup(options))
}

/** Builds the IR, or rejects with every error in the spec. */
export async function buildApi(spec: Spec, options: ResolvedOptions): Promise<Api> {
  return (await import('../ir/index.ts')).buildApi(spec, options)
}

/** Turns the IR into the files of the generated folder. */
export async function emitFiles(api: Api, options: ResolvedOptions): Promise<EmitResult> {
  return (await import('../emit/index.ts')).emit(api, options)
}

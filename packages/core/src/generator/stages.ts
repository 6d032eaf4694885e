// Loaded on demand: a run that finds nothing changed needs none of this.

import { type Emission, emit } from '../emit/index.ts'
import type { Api } from '../ir/api.ts'
import { buildApi } from '../ir/index.ts'
import { selectionsIn } from '../ir/selections.ts'
import { loadSpec, type Spec } from '../load/index.ts'
import type { Inputs } from '../load/inputs.ts'
import type { ResolvedOptions } from '../options/types.ts'
import { type Comparison, compare, type Fingerprints } from './changes.ts'

export interface Compiled extends Emission {
  api: Api
  warnings: Spec['warnings']
  compareWith(earlier: Fingerprints | undefined): Comparison
}

/** Load, IR and emit: all but the writing. */
export async function compile(options: ResolvedOptions, inputs: Inputs): Promise<Compiled> {
  const spec = await loadSpec(options, inputs, selectionsIn(options))
  const api = await buildApi(spec, options)
  return {
    ...(await emit(api, options)),
    api,
    warnings: spec.warnings,
    compareWith: (earlier) => compare(api, earlier),
  }
}

import { resolve } from 'node:path'
import { GenerationError } from '@openapi-hooks/core/diagnostics/error'
import type { Api } from '@openapi-hooks/core/ir/api'
import { buildApi } from '@openapi-hooks/core/ir/index'
import { selectionsIn } from '@openapi-hooks/core/ir/selections'
import { loadSpec, type Spec } from '@openapi-hooks/core/load/index'
import { Inputs } from '@openapi-hooks/core/load/inputs'
import { type Copies, Remote } from '@openapi-hooks/core/load/remote'
import { urlInputOf } from '@openapi-hooks/core/options/resolve'
import type { ResolvedOptions } from '@openapi-hooks/core/options/types'
import { isAddress, validateConfig } from '@openapi-hooks/core/options/validate'
import { GitInputs, revisionOf } from './git-inputs.ts'
import { withProgress } from './progress.ts'
import { UsageError } from './usage-error.ts'

/** A report is about the spec as it is now, so no earlier download stands in for it. */
export const NO_COPIES: Copies = { read: () => undefined, write() {} }

/** The config's headers are for its own server alone. */
function inputOf(given: string, options: ResolvedOptions): ResolvedOptions['input'] {
  try {
    validateConfig({ input: given })
  } catch (error) {
    throw error instanceof GenerationError ? new UsageError(`"${given}" is no path or URL.`) : error
  }
  if (!isAddress(given)) return resolve(given)
  const own = urlInputOf(options)
  const isOwn = own && new URL(own.url).origin === new URL(given).origin
  return { url: given, headers: isOwn ? own.headers : undefined }
}

/** Loads a file, a URL or a git revision with the project's options, or else the project's spec. */
export async function readSpec(options: ResolvedOptions, given?: string): Promise<Spec> {
  const revision = given === undefined ? undefined : revisionOf(given)
  const input = given === undefined ? options.input : (revision?.path ?? inputOf(given, options))
  const remote = new Remote(urlInputOf({ ...options, input }), NO_COPIES, () => {})
  await remote.prepare()
  const inputs = revision ? new GitInputs(remote, revision.tree) : new Inputs(remote)
  return loadSpec({ ...options, input }, inputs, selectionsIn(options))
}

export const readApi = (options: ResolvedOptions, given?: string): Promise<Api> =>
  withProgress('Reading the spec', async () => buildApi(await readSpec(options, given), options))

import { resolve } from 'node:path'
import {
  type Api,
  buildApi,
  GenerationError,
  getUrlInput,
  Inputs,
  isHttpUrl,
  loadSpec,
  Remote,
  type RemoteCache,
  type ResolvedOptions,
  type Spec,
  validateConfig,
} from '@openapi-hooks/core/internal'
import { withProgress } from '../terminal/progress.ts'
import { UsageError } from '../usage-error.ts'
import { GitInputs, revisionOf } from './git-inputs.ts'

/** A report is about the spec as it is now, so no earlier download stands in for it. */
export const NO_COPIES: RemoteCache = { read: () => undefined, write() {} }

/** The config's headers are for its own server alone. */
function inputOf(given: string, options: ResolvedOptions): ResolvedOptions['input'] {
  try {
    validateConfig({ input: given })
  } catch (error) {
    throw error instanceof GenerationError ? new UsageError(`"${given}" is no path or URL.`) : error
  }
  if (!isHttpUrl(given)) return resolve(given)
  const own = getUrlInput(options)
  const isOwn = own && new URL(own.url).origin === new URL(given).origin
  return { url: given, headers: isOwn ? own.headers : undefined }
}

/** Loads a file, a URL or a git revision with the project's options, or else the project's spec. */
export async function readSpec(options: ResolvedOptions, given?: string): Promise<Spec> {
  const revision = given === undefined ? undefined : revisionOf(given)
  const input = given === undefined ? options.input : (revision?.path ?? inputOf(given, options))
  const remote = new Remote(getUrlInput({ ...options, input }), NO_COPIES, () => {})
  await remote.prepare()
  const inputs = revision ? new GitInputs(remote, revision.tree) : new Inputs(remote)
  return loadSpec({ ...options, input }, inputs)
}

export const readApi = (options: ResolvedOptions, given?: string): Promise<Api> =>
  withProgress('Reading the spec', async () => buildApi(await readSpec(options, given), options))

import { resolve } from 'node:path'
import {
  type Api,
  buildApi,
  GenerationError,
  getUrlInput,
  Inputs,
  isHttpUrl,
  loadSpec,
  type RemoteCache,
  RemoteFiles,
  type ResolvedOptions,
  type Spec,
  validateConfig,
} from '@openapi-hooks/core/internal'
import { withProgress } from '../terminal/progress.ts'
import { UsageError } from '../usage-error.ts'
import { GitInputs, parseRevision } from './git-inputs.ts'

/** A report describes the current spec, so it never falls back to an earlier download. */
export const NO_REMOTE_CACHE: RemoteCache = { read: () => undefined, write() {} }

/** Converts a path or a URL to `input`. The config's headers are sent only to their own origin. */
function toInputOption(source: string, options: ResolvedOptions): ResolvedOptions['input'] {
  try {
    validateConfig({ input: source })
  } catch (error) {
    throw error instanceof GenerationError
      ? new UsageError(`"${source}" is not a path or a URL.`)
      : error
  }
  if (!isHttpUrl(source)) return resolve(source)
  const configured = getUrlInput(options)
  const isSameOrigin = configured && new URL(configured.url).origin === new URL(source).origin
  return { url: source, headers: isSameOrigin ? configured.headers : undefined }
}

/**
 * Loads `source`, which is a file, a URL or a git revision, with the project's options. Without
 * `source`, loads the project's own spec.
 */
export async function readSpec(options: ResolvedOptions, source?: string): Promise<Spec> {
  const revision = source === undefined ? undefined : parseRevision(source)
  const input =
    source === undefined ? options.input : (revision?.path ?? toInputOption(source, options))
  const remote = new RemoteFiles(getUrlInput({ ...options, input }), NO_REMOTE_CACHE, () => {})
  await remote.prepare()
  const inputs = revision ? new GitInputs(remote, revision.tree) : new Inputs(remote)
  return loadSpec({ ...options, input }, inputs)
}

/** Loads a spec as `readSpec` does, and builds its IR. */
export const readApi = (options: ResolvedOptions, source?: string): Promise<Api> =>
  withProgress('Reading the spec', async () => buildApi(await readSpec(options, source), options))

import { resolve } from 'node:path'
import {
  type Api,
  DEFAULT_HOOK_LIBRARY,
  detectDefaultHooks,
  didYouMean,
  formatCount,
  GenerationError,
  HOOK_LIBRARIES,
  type Hooks,
  type Options,
  type ResolvedOptions,
  resolveConfig,
} from '@openapi-hooks/core/internal'
import { type Flags, HOOKS_CHOICES } from '../../flags.ts'
import { readApi } from '../../project/read-spec.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { UsageError } from '../../usage-error.ts'
import { findSpecsOnDisk, locateSpec } from './find-spec.ts'
import type { Prompter } from './prompter.ts'

/** An API that the project already has. */
export interface ExistingApi {
  name: string
  /** An absolute path or a URL. This is undefined when the options cannot be read. */
  input: string | undefined
  /** The generated folder's absolute path. This is undefined when the options cannot be read. */
  output?: string | undefined
}

const OTHER_SPEC = 'another file, or a URL'

const locateWithProgress = (input: string): Promise<string> =>
  withProgress('Looking for the spec', () => locateSpec(input))

export const isConfigured = (existing: ExistingApi[], input: string): boolean =>
  existing.some((api) => api.input === input || api.input === resolve(input))

/**
 * Returns the path or URL of the spec to add. Returns undefined when the run is not interactive,
 * `--input` is missing, and the project already has an API.
 */
export async function askForSpec(
  flagValue: string | undefined,
  existing: ExistingApi[],
  prompter: Prompter,
): Promise<string | undefined> {
  if (flagValue !== undefined) return locateWithProgress(flagValue)
  const found = findSpecsOnDisk().filter((path) => !isConfigured(existing, path))
  if (!prompter.isInteractive) {
    if (existing.length > 0) return undefined
    if (found.length === 1) return found[0]
    const message =
      found.length > 0
        ? `There are several specs: ${found.join(', ')}.`
        : 'There is no spec in this folder.'
    throw new UsageError(
      message,
      "Pass --input with the spec's path or URL, or your backend's URL.",
    )
  }
  const chosen = found[0]
    ? await prompter.select('Which spec?', [...found, OTHER_SPEC], found[0])
    : OTHER_SPEC
  if (chosen !== OTHER_SPEC) return chosen
  for (;;) {
    const answer = await prompter.text(
      "The spec's path or URL, or your backend's URL",
      '',
      (value) => (value ? undefined : 'Enter a path or a URL, such as localhost:8000.'),
    )
    try {
      return await locateWithProgress(answer.trim())
    } catch (error) {
      if (!(error instanceof GenerationError)) throw error
      logger.error(error.message)
    }
  }
}

async function askForTags(
  { operations }: Api,
  flagValue: string | undefined,
  prompter: Prompter,
): Promise<string[]> {
  const counts = new Map<string, number>()
  for (const tag of operations.flatMap(({ tags }) => tags)) {
    counts.set(tag, (counts.get(tag) ?? 0) + 1)
  }
  if (flagValue === undefined) {
    const hints = new Map([...counts].map(([tag, count]) => [tag, formatCount(count, 'operation')]))
    return counts.size > 1
      ? prompter.multiselect('Which tags? Choose none for all operations.', hints)
      : []
  }
  const tags = flagValue.split(',').map((tag) => tag.trim())
  const unknown = tags.find((tag) => !counts.has(tag))
  if (unknown === undefined) return tags
  throw new UsageError(
    `The spec has no tag "${unknown}".`,
    didYouMean(unknown, counts.keys()) ?? 'Omit --tags to generate all operations.',
  )
}

async function askForName(
  { title = '' }: Api,
  flagValue: string | undefined,
  existing: ExistingApi[],
  prompter: Prompter,
): Promise<string> {
  const isTaken = (name: string) => existing.some((api) => api.name === name)
  const describeConflict = (name: string) => `An API named "${name}" already exists.`
  if (flagValue !== undefined) {
    if (isTaken(flagValue)) {
      throw new UsageError(describeConflict(flagValue), 'Pass a different --name.')
    }
    return flagValue
  }
  const validateName = (name: string) => {
    if (isTaken(name)) return describeConflict(name)
    return /^[a-z][\w-]*$/i.test(name) ? undefined : 'Use letters, digits, - and _.'
  }
  const slug =
    title
      .toLowerCase()
      .replace(/\b(api|openapi|swagger)\b/g, '')
      .match(/[a-z]+/)?.[0] ?? ''
  const candidates = ['api', slug, ...existing.map((_, index) => `api${index + 2}`)]
  const defaultName = candidates.find((name) => !validateName(name)) as string
  if (existing.length === 0) return defaultName
  return prompter.text('The name of the API, as in virtual:<name>', defaultName, validateName)
}

/** Returns the new API with its options, except those that have their default value. */
export async function askForOptions(
  input: string,
  flags: Flags,
  detectedHooks: Hooks,
  existing: ExistingApi[],
  prompter: Prompter,
): Promise<{ options: Options; api: Api }> {
  const readApiWith = (hooks: Hooks) =>
    readApi(resolveConfig({ input, hooks }, '.')[0] as ResolvedOptions)
  const api = await readApiWith(DEFAULT_HOOK_LIBRARY)
  logger.info(`${input} has ${formatCount(api.operations.length, 'operation')}.`)
  const tags = await askForTags(api, flags.tags, prompter)
  const name = await askForName(api, flags.name, existing, prompter)
  const baseUrl =
    flags['base-url'] ?? (await prompter.text('The base URL for requests', api.baseUrl))
  const hooksChoice =
    flags.hooks ??
    (await prompter.select('Which hook library?', HOOKS_CHOICES, detectedHooks || 'none'))
  const hooks = hooksChoice === 'none' ? false : (hooksChoice as Hooks)
  const options: Options = {
    name: name === 'api' ? undefined : name,
    input,
    output: flags.output,
    baseUrl: baseUrl === api.baseUrl ? undefined : baseUrl,
    hooks: hooks === detectDefaultHooks('.') ? undefined : hooks,
    include: tags.length > 0 ? { tags } : undefined,
    zod: flags.zod,
    mocks: flags.mocks,
  }
  // The hooks in `api` are named for the default library, and the chosen one may name them otherwise.
  const getPrefix = (library: Hooks) => HOOK_LIBRARIES[library || DEFAULT_HOOK_LIBRARY].hookPrefix
  const hasSameNames = getPrefix(hooks) === getPrefix(DEFAULT_HOOK_LIBRARY)
  return { options, api: hasSameNames ? api : await readApiWith(hooks) }
}

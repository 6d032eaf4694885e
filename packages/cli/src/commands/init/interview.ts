import { resolve } from 'node:path'
import {
  type Api,
  detectDefaultHooks,
  didYouMean,
  formatCount,
  GenerationError,
  type Hooks,
  type Options,
  type ResolvedOptions,
  resolveConfig,
} from '@openapi-hooks/core/internal'
import { FLAVOURS, type Flags } from '../../flags.ts'
import { readApi } from '../../project/read-spec.ts'
import { logger } from '../../terminal/logger.ts'
import { withProgress } from '../../terminal/progress.ts'
import { UsageError } from '../../usage-error.ts'
import { locateSpec, specsOnDisk } from './find-spec.ts'
import type { Questions } from './questions.ts'

/** An API that the project has already. */
export interface Existing {
  name: string
  /** An absolute path or a URL, where it is known. */
  input: string | undefined
}

const ELSEWHERE = 'another file, or a URL'

const locate = (given: string): Promise<string> =>
  withProgress('Looking for the spec', () => locateSpec(given))

export const holds = (existing: Existing[], input: string): boolean =>
  existing.some((api) => api.input === input || api.input === resolve(input))

/** Undefined when there is nobody to ask, and no spec that the project does not have. */
export async function askForSpec(
  given: string | undefined,
  existing: Existing[],
  ask: Questions,
): Promise<string | undefined> {
  if (given !== undefined) return locate(given)
  const found = specsOnDisk().filter((path) => !holds(existing, path))
  if (!ask.isLive) {
    if (existing.length > 0) return undefined
    if (found.length === 1) return found[0]
    const message =
      found.length > 0
        ? `There are several specs: ${found.join(', ')}.`
        : 'There is no spec in this folder.'
    throw new UsageError(message, "Give --input a path, a URL or your backend's address.")
  }
  const chosen = found[0]
    ? await ask.one('Which spec?', [...found, ELSEWHERE], found[0])
    : ELSEWHERE
  if (chosen !== ELSEWHERE) return chosen
  for (;;) {
    const answer = await ask.text(
      "The spec's path or URL, or your backend's address",
      '',
      (value) => (value ? undefined : 'Such as localhost:8000'),
    )
    try {
      return await locate(answer.trim())
    } catch (error) {
      if (!(error instanceof GenerationError)) throw error
      logger.error(error.message)
    }
  }
}

async function askForTags(
  { operations }: Api,
  given: string | undefined,
  ask: Questions,
): Promise<string[]> {
  const counts = new Map<string, number>()
  for (const tag of operations.flatMap(({ tags }) => tags))
    counts.set(tag, (counts.get(tag) ?? 0) + 1)
  if (given === undefined) {
    const hints = new Map([...counts].map(([tag, count]) => [tag, formatCount(count, 'operation')]))
    return counts.size > 1 ? ask.some('Which tags? Choose none for all operations.', hints) : []
  }
  const tags = given.split(',').map((tag) => tag.trim())
  const unknown = tags.find((tag) => !counts.has(tag))
  if (unknown === undefined) return tags
  throw new UsageError(
    `The spec has no tag "${unknown}".`,
    didYouMean(unknown, counts.keys()) ?? 'Leave --tags out for all operations.',
  )
}

async function askForName(
  { title = '' }: Api,
  given: string | undefined,
  existing: Existing[],
  ask: Questions,
): Promise<string> {
  const faultIn = (name: string) => {
    if (existing.some((api) => api.name === name)) return `There is an API "${name}" already.`
    return /^[a-z][\w-]*$/i.test(name) ? undefined : 'Use letters, digits, - and _.'
  }
  const slug =
    title
      .toLowerCase()
      .replace(/\b(api|openapi|swagger)\b/g, '')
      .match(/[a-z]+/)?.[0] ?? ''
  const usual = ['api', slug, ...existing.map((_, index) => `api${index + 2}`)].find(
    (name) => !faultIn(name),
  ) as string
  const name =
    given ??
    (existing.length > 0 ? await ask.text('Its name, as in virtual:<name>', usual, faultIn) : usual)
  const fault = given !== undefined && existing.some((api) => api.name === given) && faultIn(name)
  if (fault) throw new UsageError(fault, 'Give another --name.')
  return name
}

/** The options of a new API, less those that are the default. */
export async function askForOptions(
  input: string,
  flags: Flags,
  usualHooks: Hooks,
  existing: Existing[],
  ask: Questions,
): Promise<{ options: Options; api: Api }> {
  const api = await readApi(resolveConfig({ input }, '.')[0] as ResolvedOptions)
  logger.info(`${input} has ${formatCount(api.operations.length, 'operation')}.`)
  const tags = await askForTags(api, flags.tags, ask)
  const name = await askForName(api, flags.name, existing, ask)
  const baseUrl = flags['base-url'] ?? (await ask.text('The base URL for requests', api.baseUrl))
  const flavour = flags.hooks ?? (await ask.one('Which hooks?', FLAVOURS, usualHooks || 'none'))
  const options: Options = {
    name: name === 'api' ? undefined : name,
    input,
    output: flags.output,
    baseUrl: baseUrl === api.baseUrl ? undefined : baseUrl,
    hooks:
      flavour === detectDefaultHooks('.') ? undefined : flavour !== 'none' && (flavour as Hooks),
    include: tags.length > 0 ? { tags } : undefined,
    zod: flags.zod,
    mocks: flags.mocks,
  }
  return { options, api }
}

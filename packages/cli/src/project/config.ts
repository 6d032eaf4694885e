import {
  type ApiConfig,
  didYouMean,
  type Options,
  type ResolvedOptions,
  resolveApiConfigs,
} from '@openapi-hooks/core/internal'
import type { Flags } from '../flags.ts'
import { UsageError } from '../usage-error.ts'
import { findNamedOptions, findProjectOptions } from './find-options.ts'
import { toOptionOverrides } from './overrides.ts'

/** Applies `--name`, which renames a project's only API, or selects one of several. */
function selectApis(apis: ApiConfig[], name: string | undefined): ApiConfig[] {
  if (name === undefined) return apis
  if (apis.length === 1)
    return apis.map(({ options, root }) => ({ options: { ...options, name }, root }))
  const names = apis.map(({ options }) => options.name ?? 'api')
  if (names.includes(name)) return apis.filter((_, index) => names[index] === name)
  throw new UsageError(
    `There is no API named "${name}".`,
    didYouMean(name, names) ?? `Use ${names.join(' or ')}.`,
  )
}

/**
 * `--zod` and `--mocks` only turn a module on, so the config's settings, such as `validate`, stay.
 */
const applyOverrides = (api: Options, overrides: Options): Options => ({
  ...api,
  ...overrides,
  zod: api.zod || overrides.zod,
  mocks: api.mocks || overrides.mocks,
})

/**
 * Resolves the options that the bundler plugin would use, with the flags applied on top. When a
 * bundler's config cannot be read, a report goes on with a warning. So does generating from
 * `--input`, since the flags then stand in for the options.
 */
export async function resolveApis(
  flags: Flags,
  purpose: 'generate' | 'report' = 'report',
): Promise<ResolvedOptions[]> {
  const { config, name } = flags
  const overrides = toOptionOverrides(flags)
  const canUseDefaults = purpose === 'report' || overrides.input !== undefined
  const found = config === undefined ? findProjectOptions(canUseDefaults) : findNamedOptions(config)
  const apis = selectApis(await found, name)
  if (apis.length > 1 && (overrides.input ?? overrides.output ?? overrides.baseUrl) !== undefined) {
    throw new UsageError(
      'There are several APIs.',
      'Use --name to choose which one the flags apply to.',
    )
  }
  return resolveApiConfigs(
    apis.map(({ options, root }) => ({ options: applyOverrides(options, overrides), root })),
  )
}

/** Resolves the one API that a report is about. Throws when there are several to choose from. */
export async function resolveSingleApi(flags: Flags): Promise<ResolvedOptions> {
  const apis = await resolveApis(flags)
  if (apis.length === 1) return apis[0] as ResolvedOptions
  throw new UsageError(
    'There are several APIs.',
    `Choose one with --name: ${apis.map(({ name }) => name).join(' or ')}.`,
  )
}

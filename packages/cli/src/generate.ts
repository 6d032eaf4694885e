import { resolve } from 'node:path'
import { shortPath } from '@openapi-hooks/core/diagnostics/format'
import { Project } from '@openapi-hooks/core/generator/project'
import type { Hooks, Options } from '@openapi-hooks/core/options/types'
import { apisFor } from './config.ts'
import { logger } from './logger.ts'
import { UsageError } from './usage-error.ts'

export interface GenerateFlags {
  input?: string
  output?: string
  config?: string
  name?: string
  baseUrl?: string
  hooks?: string
}

function hooksOf(flag: string): Hooks {
  if (flag === 'react-query') return flag
  if (flag === 'none') return false
  throw new UsageError(`--hooks takes react-query or none, not "${flag}".`)
}

function overridesOf({ input, output, baseUrl, hooks }: GenerateFlags): Options {
  const overrides: Options = {}
  // A path on the command line starts where the user is, not where the config file is.
  if (input !== undefined) overrides.input = resolve(input)
  if (output !== undefined) overrides.output = resolve(output)
  if (baseUrl !== undefined) overrides.baseUrl = baseUrl
  if (hooks !== undefined) overrides.hooks = hooksOf(hooks)
  return overrides
}

export async function generate(flags: GenerateFlags): Promise<void> {
  const apis = await apisFor({
    config: flags.config,
    name: flags.name,
    overrides: overridesOf(flags),
  })
  await new Project(apis, logger).generate(({ isCached }, { options }) => {
    if (isCached) logger.info(`${options.name}: ${shortPath(options.output)} is up to date`)
  })
}

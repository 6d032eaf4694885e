import { resolve } from 'node:path'
import { GenerationError } from '@openapi-hooks/core/diagnostics/error'
import { shortPath } from '@openapi-hooks/core/diagnostics/format'
import { Project } from '@openapi-hooks/core/generator/project'
import type { Hooks, Options } from '@openapi-hooks/core/options/types'
import { isAddress, validateConfig } from '@openapi-hooks/core/options/validate'
import type { Flags } from './command-line.ts'
import { apisFor } from './config.ts'
import { logger } from './logger.ts'
import { UsageError } from './usage-error.ts'

function hooksOf(flag: string): Hooks {
  if (flag === 'react-query') return flag
  if (flag === 'none') return false
  throw new UsageError(`--hooks takes react-query or none, not "${flag}".`)
}

/** A value that no option could have is a wrong call, not a fault in the project. */
function refuseWrongValues({ input, output, name }: Flags): void {
  try {
    validateConfig({ input, output, name })
  } catch (error) {
    if (!(error instanceof GenerationError)) throw error
    throw new UsageError(error.diagnostics.map(({ message }) => message).join('\n'))
  }
}

function overridesOf({ input, output, 'base-url': baseUrl, hooks, zod, mocks }: Flags): Options {
  const overrides: Options = {}
  // A path on the command line starts where the user is, not where the config file is.
  if (input !== undefined) overrides.input = isAddress(input) ? input : resolve(input)
  if (output !== undefined) overrides.output = resolve(output)
  if (baseUrl !== undefined) overrides.baseUrl = baseUrl
  if (hooks !== undefined) overrides.hooks = hooksOf(hooks)
  if (zod) overrides.zod = true
  if (mocks) overrides.mocks = true
  return overrides
}

export async function generate(flags: Flags): Promise<void> {
  refuseWrongValues(flags)
  const { config, name } = flags
  const apis = await apisFor({ config, name, overrides: overridesOf(flags) })
  await new Project(apis, logger).generate(({ isCached }, { options }) => {
    if (isCached) logger.info(`${options.name}: ${shortPath(options.output)} is up to date`)
  })
}

import { resolve } from 'node:path'
import {
  GenerationError,
  type Hooks,
  isHttpUrl,
  type Options,
  validateConfig,
} from '@openapi-hooks/core/internal'
import type { Flags } from '../flags.ts'
import { UsageError } from '../usage-error.ts'

/** A value that no option could have is a wrong call, not a fault in the project. */
function refuseWrongValues({ input, output, name }: Flags): void {
  try {
    validateConfig({ input, output, name })
  } catch (error) {
    if (!(error instanceof GenerationError)) throw error
    throw new UsageError(error.diagnostics.map(({ message }) => message).join('\n'))
  }
}

/** The options that the flags set. */
export function overridesOf(flags: Flags): Options {
  refuseWrongValues(flags)
  const { input, output, 'base-url': baseUrl, hooks, zod, mocks } = flags
  const overrides: Options = {}
  // A path on the command line starts where the user is, not where the config file is.
  if (input !== undefined) overrides.input = isHttpUrl(input) ? input : resolve(input)
  if (output !== undefined) overrides.output = resolve(output)
  if (baseUrl !== undefined) overrides.baseUrl = baseUrl
  if (hooks !== undefined) overrides.hooks = hooks !== 'none' && (hooks as Hooks)
  if (zod) overrides.zod = true
  if (mocks) overrides.mocks = true
  return overrides
}

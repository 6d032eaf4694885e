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

/** Reports an invalid flag value as a usage error, since the project is not to blame. */
export function assertValidFlagValues({ input, output, name }: Flags): void {
  try {
    validateConfig({ input, output, name })
  } catch (error) {
    if (!(error instanceof GenerationError)) throw error
    throw new UsageError(error.diagnostics.map(({ message }) => message).join('\n'))
  }
}

/** Converts the flags to the options that they override. */
export function toOptionOverrides(flags: Flags): Options {
  assertValidFlagValues(flags)
  const { input, output, 'base-url': baseUrl, hooks, zod, mocks } = flags
  const overrides: Options = {}
  // A path in a flag is relative to the working directory, not to the config file.
  if (input !== undefined) overrides.input = isHttpUrl(input) ? input : resolve(input)
  if (output !== undefined) overrides.output = resolve(output)
  if (baseUrl !== undefined) overrides.baseUrl = baseUrl
  if (hooks !== undefined) overrides.hooks = hooks !== 'none' && (hooks as Hooks)
  if (zod) overrides.zod = true
  if (mocks) overrides.mocks = true
  return overrides
}

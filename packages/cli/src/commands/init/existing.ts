import {
  findConfigFile,
  GenerationError,
  getUrlInput,
  Inputs,
  Remote,
} from '@openapi-hooks/core/internal'
import { apisFor } from '../../project/config.ts'
import { NO_COPIES } from '../../project/read-spec.ts'
import { PACKAGE } from './bundler-config.ts'
import { inlineOptionsIn, moduleAt } from './config-file.ts'
import type { Existing } from './interview.ts'

function defaultSpec(): string | undefined {
  try {
    return new Inputs(new Remote(undefined, NO_COPIES, () => {})).findSpec(process.cwd())
  } catch (error) {
    if (error instanceof GenerationError) return undefined
    throw error
  }
}

/** The APIs that an earlier `init`, or the user, has set up. */
export async function existingApis(bundlerConfig: string | undefined): Promise<Existing[]> {
  const module = bundlerConfig === undefined ? undefined : moduleAt(bundlerConfig)
  const hasPlugin = !!module?.file.text.includes(`${PACKAGE}/`)
  const isInline = !!module && hasPlugin && !!inlineOptionsIn(module)
  if (findConfigFile('.') || (isInline && bundlerConfig?.startsWith('vite.'))) {
    return (await apisFor({})).map((options) => ({
      name: options.name,
      input:
        typeof options.input === 'object'
          ? getUrlInput(options)?.url
          : (options.input ?? defaultSpec()),
    }))
  }
  // Only Vite's config can be read without running the bundler.
  if (isInline) return [{ name: 'api', input: undefined }]
  const input = hasPlugin ? defaultSpec() : undefined
  return input ? [{ name: 'api', input }] : []
}

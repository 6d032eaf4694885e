import {
  findConfigFile,
  GenerationError,
  getUrlInput,
  Inputs,
  RemoteFiles,
  resolveConfig,
} from '@openapi-hooks/core/internal'
import { resolveApis } from '../../project/config.ts'
import { NO_REMOTE_CACHE } from '../../project/read-spec.ts'
import { PACKAGE_NAME } from './bundler-config.ts'
import { findInlineOptions, openModule } from './config-file.ts'
import type { ExistingApi } from './interview.ts'

function findDefaultSpec(): string | undefined {
  try {
    return new Inputs(new RemoteFiles(undefined, NO_REMOTE_CACHE, () => {})).findSpec(process.cwd())
  } catch (error) {
    if (error instanceof GenerationError) return undefined
    throw error
  }
}

/** Lists the APIs that the user or an earlier `init` has already set up. */
export async function listExistingApis(bundlerConfig: string | undefined): Promise<ExistingApi[]> {
  const module = bundlerConfig === undefined ? undefined : openModule(bundlerConfig)
  const hasPlugin = !!module?.file.text.includes(`${PACKAGE_NAME}/`)
  const isInline = !!module && hasPlugin && !!findInlineOptions(module)
  if (findConfigFile('.') || (isInline && bundlerConfig?.startsWith('vite.'))) {
    return (await resolveApis({})).map((options) => ({
      name: options.name,
      output: options.output,
      input:
        typeof options.input === 'object'
          ? getUrlInput(options)?.url
          : (options.input ?? findDefaultSpec()),
    }))
  }
  // Only Vite's config can be read without running the bundler.
  if (isInline) return [{ name: 'api', input: undefined }]
  const input = hasPlugin ? findDefaultSpec() : undefined
  return input ? [{ name: 'api', input, output: resolveConfig({}, '.')[0]?.output }] : []
}

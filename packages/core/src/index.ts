import { oneOf } from './config/checks.ts'
import { loadConfig } from './config/config-file.ts'
import type { Config, GenerateResult, Options, ResolvedOptions } from './config/options.ts'
import { resolveConfig } from './config/resolve.ts'
import { validateConfig } from './config/validate.ts'
import { Project, settleAll } from './plugin/project.ts'
import { toArray } from './utils/json.ts'

export type {
  Config,
  GenerateResult,
  OperationFilter,
  OperationInfo,
  Options,
} from './config/options.ts'
export type { Diagnostic } from './diagnostics/diagnostic.ts'
export { GenerationError } from './diagnostics/error.ts'
export type { Api, NamedSchema, Operation } from './model/api.ts'
export type { EmitHelpers, Emitter, GeneratedFile } from './model/emitter.ts'
export type { Schema } from './model/schema.ts'

export interface GenerateOptions extends Options {
  /**
   * `false` gives the files without touching the disk.
   * @default true
   */
  write?: boolean | undefined
}

/** Types the default export of `openapi-hooks.config.ts`. */
export function defineConfig(config: Options): Options
export function defineConfig(config: Options[]): Options[]
export function defineConfig(config: Config): Config {
  return config
}

async function apisOf(options: unknown): Promise<ResolvedOptions[]> {
  if (options === undefined) return (await loadConfig(undefined, process.cwd())).apis
  const given: GenerateOptions[] = validateConfig(options, { write: oneOf(true, false) })
  return resolveConfig(
    given.map(({ write: _, ...api }) => api),
    process.cwd(),
  )
}

/**
 * Generates once, with paths taken from the working directory. Without options, it uses those of
 * the config file. It rejects with a `GenerationError` when the spec or an option is at fault.
 */
export function generate(options: GenerateOptions): Promise<GenerateResult>
export function generate(options: GenerateOptions[]): Promise<GenerateResult[]>
export function generate(): Promise<GenerateResult | GenerateResult[]>
export async function generate(
  options?: GenerateOptions | GenerateOptions[],
): Promise<GenerateResult | GenerateResult[]> {
  const { generators } = new Project(await apisOf(options))
  const results = await settleAll(
    generators.map(async (generator, index) => {
      if (toArray(options)[index]?.write === false) return generator.preview()
      const run = await generator.run()
      await generator.notify(run)
      return run.result
    }),
  )
  return Array.isArray(options) || results.length > 1 ? results : (results[0] as GenerateResult)
}

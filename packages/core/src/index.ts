import { allOrFaults, Project } from './generator/project.ts'
import { listOf } from './json.ts'
import { oneOf } from './options/checks.ts'
import { loadConfig } from './options/config-file.ts'
import { resolveConfig } from './options/resolve.ts'
import type { Config, GenerateResult, Options, ResolvedOptions } from './options/types.ts'
import { validateConfig } from './options/validate.ts'

export type { Diagnostic } from './diagnostics/diagnostic.ts'
export { GenerationError } from './diagnostics/error.ts'
export type { EmitHelpers, Emitter } from './emit/emitter.ts'
export type { Api, NamedSchema, Operation } from './ir/api.ts'
export type { Schema } from './ir/schema.ts'
export type {
  Config,
  GeneratedFile,
  GenerateResult,
  OperationFilter,
  OperationInfo,
  Options,
} from './options/types.ts'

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
  const results = await allOrFaults(
    generators.map(async (generator, index) =>
      listOf(options)[index]?.write === false
        ? generator.preview()
        : (await generator.run()).finished,
    ),
  )
  return Array.isArray(options) || results.length > 1 ? results : (results[0] as GenerateResult)
}

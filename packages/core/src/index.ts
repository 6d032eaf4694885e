import { oneOf } from './config/checks.ts'
import { expandConfig, loadConfig } from './config/load-config.ts'
import type { Config, GenerateResult, Options, ResolvedOptions } from './config/options.ts'
import { type ApiConfig, resolveApiConfigs } from './config/resolve.ts'
import { validateConfig } from './config/validate.ts'
import { settleAll } from './plugin/errors.ts'
import { Project } from './plugin/project.ts'

export type { OperationFilter, OperationInfo } from './config/operation-options.ts'
export type { Config, GenerateResult, Options } from './config/options.ts'
export type { Diagnostic } from './diagnostics/diagnostic.ts'
export { GenerationError } from './diagnostics/error.ts'
export type { Api, NamedSchema, Operation } from './model/api.ts'
export type { EmitHelpers, Emitter, GeneratedFile } from './model/emitter.ts'
export type { Schema } from './model/schema.ts'

/** The options of `generate`: those of the plugin, and `write`. */
export interface GenerateOptions extends Options {
  /**
   * Set this to `false` to get the files in the result without writing them.
   * @default true
   */
  write?: boolean | undefined
}

/**
 * Types the default export of `openapi-hooks.config.ts`. Pass an array to generate several APIs.
 *
 * @example
 * export default defineConfig({ input: 'specs/shop.yaml', baseUrl: '/api' })
 */
export function defineConfig(config: Options): Options
/** Types a config with several APIs. Each needs its own `name`. */
export function defineConfig(config: Options[]): Options[]
export function defineConfig(config: Config): Config {
  return config
}

async function resolveApis(
  given: unknown,
): Promise<{ apis: ResolvedOptions[]; shouldWrite: boolean[] }> {
  if (given === undefined) {
    const { apis } = await loadConfig(undefined, process.cwd())
    return { apis, shouldWrite: apis.map(() => true) }
  }
  const validated: GenerateOptions[] = validateConfig(given, { write: oneOf(true, false) })
  const configs: (ApiConfig & { write: boolean })[] = []
  for (const { write = true, ...options } of validated) {
    for (const found of await expandConfig(options, process.cwd()))
      configs.push({ ...found, write })
  }
  return { apis: resolveApiConfigs(configs), shouldWrite: configs.map(({ write }) => write) }
}

/** Generates once from the file that `config` names. Resolves with an array if it has several APIs. */
export function generate(
  options: { config: string } & Pick<GenerateOptions, 'write'>,
): Promise<GenerateResult | GenerateResult[]>
/**
 * Generates the client once, without a bundler. Paths are relative to the working directory.
 * Without options, it uses those in `openapi-hooks.config.ts`.
 *
 * @throws GenerationError when the spec or an option is invalid.
 * @example
 * const { files, warnings } = await generate({ input: 'openapi.yaml', write: false })
 */
export function generate(options: GenerateOptions): Promise<GenerateResult>
/** Generates several APIs once, and resolves with one result for each. */
export function generate(options: GenerateOptions[]): Promise<GenerateResult[]>
/** Generates once from `openapi-hooks.config.ts`. Resolves with an array if it has several APIs. */
export function generate(): Promise<GenerateResult | GenerateResult[]>
export async function generate(
  options?: GenerateOptions | GenerateOptions[],
): Promise<GenerateResult | GenerateResult[]> {
  const { apis, shouldWrite } = await resolveApis(options)
  const { generators } = new Project(apis)
  const results = await settleAll(
    generators.map(async (generator, index) => {
      if (!shouldWrite[index]) return generator.preview()
      const run = await generator.run()
      await generator.notify(run)
      return run.result
    }),
  )
  return Array.isArray(options) || results.length > 1 ? results : (results[0] as GenerateResult)
}

import { allOrFaults, Project } from './generator/project.ts'
import { isObject } from './json.ts'
import { loadConfig } from './options/config-file.ts'
import { resolveConfig } from './options/resolve.ts'
import type { Config, GenerateResult, Options } from './options/types.ts'

export type { Diagnostic } from './diagnostics/diagnostic.ts'
export { GenerationError } from './diagnostics/error.ts'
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

const withoutWrite = (options: unknown): unknown =>
  isObject(options) && typeof options.write === 'boolean'
    ? { ...options, write: undefined }
    : options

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
  const isList = Array.isArray(options)
  const apis =
    options === undefined
      ? (await loadConfig(undefined, process.cwd())).apis
      : resolveConfig(isList ? options.map(withoutWrite) : withoutWrite(options), process.cwd())
  const results = await allOrFaults(
    new Project(apis).generators.map(async (generator, index) => {
      const { write = true } = (isList ? options[index] : options) ?? {}
      return write ? (await generator.run()).finished : generator.preview()
    }),
  )
  return isList || results.length > 1 ? results : (results[0] as GenerateResult)
}

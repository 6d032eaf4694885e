import type { Config } from '@openapi-hooks/core/internal'
import type { NextConfig } from 'next'
import { withAliases } from './aliases.ts'
import { guessPhase, jobOf } from './job.ts'
import { startProject } from './project.ts'
import { callingConfigFolder } from './root.ts'

// Taken from a method, so that it also fits a function whose phase has Next's narrower type.
type ConfigFunction<Result> = {
  call(phase: string, context: { defaultConfig: NextConfig }): Result
}['call']

type Awaitable<Value> = Value | Promise<Value>

/** Generates typed hooks from an OpenAPI spec, and serves them as `virtual:api`. */
export function withOpenapiHooks(
  nextConfig: Awaitable<NextConfig> | ConfigFunction<Awaitable<NextConfig>> = {},
  options?: Config,
): NextConfig & ConfigFunction<Promise<NextConfig>> {
  const root = callingConfigFolder()
  const isPlain = typeof nextConfig === 'object' && !('then' in nextConfig)

  /** `outer` is what the plugins around this one have made of its result. */
  async function complete(outer: object, phase: string, context: { defaultConfig: NextConfig }) {
    const inner = typeof nextConfig === 'function' ? nextConfig(phase, context) : nextConfig
    const { then: _, ...settings }: { then?: unknown } = outer
    const config = { ...(isPlain ? {} : await inner), ...settings }
    const job = jobOf(phase)
    if (job === 'nothing') return config
    return withAliases(config, await startProject(root, options, job), root)
  }

  // Next calls a function and awaits anything else. The result is both, and has the settings too,
  // so that it survives a plugin that spreads it, and a config function that returns it.
  const result: ConfigFunction<Promise<NextConfig>> = (phase, context) =>
    complete(result, phase, context)
  return Object.assign(result, isPlain ? nextConfig : {}, {
    // biome-ignore lint/suspicious/noThenProperty: being awaited is the purpose
    then(this: object, resolve: (config: object) => void, reject: (error: unknown) => void) {
      complete(this, guessPhase(), { defaultConfig: {} }).then(resolve, reject)
    },
  })
}

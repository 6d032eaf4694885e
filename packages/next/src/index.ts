import type { Config } from '@openapi-hooks/core/internal'
import type { NextConfig } from 'next'
import { withAliases } from './aliases.ts'
import { warnIfPrunable } from './dependencies.ts'
import { chooseJob, guessPhase } from './job.ts'
import { startProject } from './project.ts'
import { findConfigFolder } from './root.ts'

// A method's parameters are bivariant, so this also accepts a function with Next's narrower phase
// type.
type ConfigFunction<Result> = {
  call(phase: string, context: { defaultConfig: NextConfig }): Result
}['call']

type Awaitable<Value> = Value | Promise<Value>

/**
 * Wraps a Next.js config, so that typed hooks are generated from an OpenAPI spec and served as
 * `virtual:api`. Without options, it reads `openapi-hooks.config.ts`, or else finds `openapi.yaml`.
 *
 * @example
 * export default withOpenapiHooks({ reactStrictMode: true })
 */
export function withOpenapiHooks(
  nextConfig: Awaitable<NextConfig> | ConfigFunction<Awaitable<NextConfig>> = {},
  options?: Config,
): NextConfig & ConfigFunction<Promise<NextConfig>> {
  const root = findConfigFolder()
  const isPlain = typeof nextConfig === 'object' && !('then' in nextConfig)

  /**
   * `outer` is our result after any other Next plugins have wrapped it and added their settings.
   */
  async function complete(outer: object, phase: string, context: { defaultConfig: NextConfig }) {
    const inner = typeof nextConfig === 'function' ? nextConfig(phase, context) : nextConfig
    const { then: _, ...settings }: { then?: unknown } = outer
    const config = { ...(isPlain ? {} : await inner), ...settings }
    const job = chooseJob(phase)
    if (job === 'nothing') return config
    if (job === 'generate') warnIfPrunable(root, config)
    return withAliases(config, await startProject(root, options, job), root)
  }

  // Next calls a config that is a function, and awaits any other. The result is a function, a
  // thenable and a plain config at once, so that it still works when another plugin spreads it or a
  // config function returns it.
  const result: ConfigFunction<Promise<NextConfig>> = (phase, context) =>
    complete(result, phase, context)
  return Object.assign(result, isPlain ? nextConfig : {}, {
    // biome-ignore lint/suspicious/noThenProperty: being awaited is the purpose
    then(this: object, resolve: (config: object) => void, reject: (error: unknown) => void) {
      complete(this, guessPhase(), { defaultConfig: {} }).then(resolve, reject)
    },
  })
}

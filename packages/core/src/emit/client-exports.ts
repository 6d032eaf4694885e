import { getHookLibrary } from '../config/hook-libraries.ts'
import type { Hooks } from '../config/options.ts'

/** The built-in middleware and helpers of the client module, with their runtime modules. */
const RUNTIME_EXPORTS = {
  ApiError: 'http/error',
  refreshAuth: 'auth/index',
  retry: 'transports/retry',
  withProgress: 'transports/progress',
  download: 'transports/download',
  fromAxios: 'transports/axios',
}

/** Prints the client module's re-exports from the runtime. `mapModule` changes where they point. */
export function printClientReexports(
  hooks: Hooks,
  mapModule: (module: string) => string = (module) => module,
): string {
  return Object.entries({ ...RUNTIME_EXPORTS, ...getHookLibrary(hooks)?.runtime.clientExports })
    .map(([name, module]) => `export { ${name} } from './runtime/${mapModule(module)}.js'`)
    .join('\n')
}

import nodePath, { type PlatformPath } from 'node:path'
import type { Api } from '../ir/api.ts'
import type { Hooks, ResolvedOptions } from '../options/types.ts'
import { authType } from './auth.ts'
import type { Emitter } from './emitter.ts'
import { FLAVOURS } from './flavours.ts'
import { literal } from './text.ts'

/** How a module in `folder` imports `file`, written the same way on every platform. */
export function specifierOf(folder: string, file: string, path: PlatformPath = nodePath): string {
  const specifier = path.relative(folder, file).split(path.sep).join('/')
  return specifier.startsWith('../') || path.isAbsolute(specifier) ? specifier : `./${specifier}`
}

/** The stock middleware and helpers, each with its file in the runtime. */
const HELPERS = {
  ApiError: 'error',
  refreshAuth: 'refresh-auth',
  retry: 'retry',
  withProgress: 'progress',
  download: 'download',
  fromAxios: 'axios',
}

const helperExports = (hooks: Hooks): string =>
  Object.entries({ ...HELPERS, ...(hooks && FLAVOURS[hooks].helpers) })
    .map(([name, file]) => `export { ${name} } from './runtime/${file}.js'`)
    .join('\n')

/** Not marked as pure, since the composables find their client through this call. */
const nuxtScript = (name: string): string =>
  `export const useApiClient = clientHookOf(${literal(name)}, client, createClient)\n`

const NUXT_DECLARATION = `
/** The client that the composables use. On a server, each request has its own. */
export declare function useApiClient(): Client
`

function clientScript(
  { securitySchemes }: Api,
  baseUrl: string,
  { name, setup, output, hooks }: ResolvedOptions,
): string {
  const hasAuth = securitySchemes.length > 0
  const signing = (way: string) => (hasAuth ? `/*#__PURE__*/ withAuth(defaults, ${way})` : way)
  const imports = [
    setup && `import setup from ${literal(specifierOf(output, setup))}`,
    hasAuth && "import { withAuth } from './runtime/auth.js'",
    `import { clientFactory${setup ? '' : ', makeClient'} } from './runtime/client.js'`,
    hooks === 'nuxt' && "import { clientHookOf } from './runtime/nuxt-client.js'",
    setup && "import { withSetup } from './runtime/setup.js'",
  ]
  // The module may import this one in turn, so its export is read only when it is called.
  const maker = `const makeClient = ${signing('/*#__PURE__*/ withSetup((made) => setup(made))')}\n`
  return `${imports.filter(Boolean).join('\n')}

${helperExports(hooks)}

const defaults = { baseUrl: ${literal(baseUrl)} }
${setup ? maker : ''}
// For index.js.
export const $client = /*#__PURE__*/ makeClient(defaults)

export const client = ${signing('$client')}
export const createClient = ${signing('/*#__PURE__*/ clientFactory(makeClient, defaults)')}
${hooks === 'nuxt' ? nuxtScript(name) : ''}`
}

const clientDeclarations = ({ securitySchemes }: Api, { hooks }: ResolvedOptions): string =>
  `import type { Credential, Login } from './runtime/auth.js'
import type * as runtime from './runtime/client.js'

export type { CallOptions, Middleware } from './runtime/client.js'
${helperExports(hooks)}

type Auth = ${authType(securitySchemes)}

export type Client = runtime.Client<Auth>
export type ClientConfig = runtime.ClientConfig<Auth>

/** The client that every operation uses, unless a call gives its own \`apiClient\`. */
export declare const client: Client

/** Makes a separate client, such as one for each visitor on a server. */
export declare function createClient(config?: ClientConfig): Client
${hooks === 'nuxt' ? NUXT_DECLARATION : ''}`

export const clientEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'client',
  emit: (api, { baseUrl }) => [
    { path: 'client.js', content: clientScript(api, baseUrl, options) },
    { path: 'client.d.ts', content: clientDeclarations(api, options) },
  ],
})

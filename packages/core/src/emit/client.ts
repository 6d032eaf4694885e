import nodePath, { type PlatformPath } from 'node:path'
import { getHookLibrary } from '../config/hook-libraries.ts'
import type { Hooks, ResolvedOptions } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import type { Emitter } from '../model/emitter.ts'
import { authType } from './auth.ts'
import { toDeclarationModule } from './runtime.ts'
import { toStringLiteral } from './text.ts'

/** How a module in `folder` imports `file`, written the same way on every platform. */
export function toImportSpecifier(
  folder: string,
  file: string,
  path: PlatformPath = nodePath,
): string {
  const specifier = path.relative(folder, file).split(path.sep).join('/')
  return specifier.startsWith('../') || path.isAbsolute(specifier) ? specifier : `./${specifier}`
}

/** The stock middleware and helpers, each with its file in the runtime. */
const HELPERS = {
  ApiError: 'http/error',
  refreshAuth: 'auth/refresh-auth',
  retry: 'transports/retry',
  withProgress: 'transports/progress',
  download: 'transports/download',
  fromAxios: 'transports/axios',
}

const helperExports = (hooks: Hooks, toPath = (module: string) => module): string =>
  Object.entries({ ...HELPERS, ...getHookLibrary(hooks)?.runtime.clientExports })
    .map(([name, file]) => `export { ${name} } from './runtime/${toPath(file)}.js'`)
    .join('\n')

/** Not marked as pure, since the composables find their client through this call. */
const nuxtScript = (name: string): string =>
  `export const useApiClient = createClientHook(${toStringLiteral(name)}, client, createClient)\n`

const NUXT_DECLARATION = `
/** The client that the composables use. On a server, each request has its own. */
export declare function useApiClient(): Client
`

function clientScript(
  { securitySchemes }: Api,
  baseUrl: string,
  { name, setup, output, hooks }: ResolvedOptions,
): string {
  const clientHook = getHookLibrary(hooks)?.runtime.clientHook
  const hasAuth = securitySchemes.length > 0
  const signing = (way: string) => (hasAuth ? `/*#__PURE__*/ withAuth(defaults, ${way})` : way)
  const imports = [
    setup && `import setup from ${toStringLiteral(toImportSpecifier(output, setup))}`,
    hasAuth && "import { withAuth } from './runtime/auth/with-auth.js'",
    `import { clientFactory${setup ? '' : ', makeClient'} } from './runtime/http/client.js'`,
    clientHook && `import { createClientHook } from './runtime/${clientHook}.js'`,
    setup && "import { withSetup } from './runtime/http/setup.js'",
  ]
  // The module may import this one in turn, so its export is read only when it is called.
  const maker = `const makeClient = ${signing('/*#__PURE__*/ withSetup((made) => setup(made))')}\n`
  return `${imports.filter(Boolean).join('\n')}

${helperExports(hooks)}

const defaults = { baseUrl: ${toStringLiteral(baseUrl)} }
${setup ? maker : ''}
// For index.js.
export const $client = /*#__PURE__*/ makeClient(defaults)

export const client = ${signing('$client')}
export const createClient = ${signing('/*#__PURE__*/ clientFactory(makeClient, defaults)')}
${clientHook ? nuxtScript(name) : ''}`
}

const clientDeclarations = ({ securitySchemes }: Api, { hooks }: ResolvedOptions): string =>
  `import type { Credential, Login } from './runtime/index.js'
import type * as runtime from './runtime/index.js'

export type { CallOptions, Middleware } from './runtime/index.js'
${helperExports(hooks, toDeclarationModule)}

type Auth = ${authType(securitySchemes)}

export type Client = runtime.Client<Auth>
export type ClientConfig = runtime.ClientConfig<Auth>

/** The client that every operation uses, unless a call gives its own \`apiClient\`. */
export declare const client: Client

/** Makes a separate client, such as one for each visitor on a server. */
export declare function createClient(config?: ClientConfig): Client
${getHookLibrary(hooks)?.runtime.clientHook ? NUXT_DECLARATION : ''}`

export const clientEmitter = (options: ResolvedOptions): Emitter => ({
  name: 'client',
  emit: (api, { baseUrl }) => [
    { path: 'client.js', content: clientScript(api, baseUrl, options) },
    { path: 'client.d.ts', content: clientDeclarations(api, options) },
  ],
})

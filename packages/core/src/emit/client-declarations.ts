import { getHookLibrary } from '../config/hook-libraries.ts'
import type { Hooks } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import { printAuthType } from './auth.ts'
import { printClientReexports } from './client-exports.ts'
import { hasGlobalParameters, printParametersType } from './operations/global-parameters.ts'
import { toDeclarationModule } from './runtime.ts'

const CLIENT_HOOK_DECLARATION = `
/**
 * Returns the client that the Nuxt composables use. In the browser, this is the shared \`client\`.
 * On the server, each request has its own, so it is safe to give it a visitor's token.
 *
 * @example
 * export default defineNuxtPlugin(() => {
 *   const token = useCookie('session').value
 *   if (token) useApiClient().configure({ headers: { authorization: \`Bearer \${token}\` } })
 * })
 */
export declare function useApiClient(): Client
`

/** Prints `client.d.ts`. */
export function printClientDeclarations(api: Api, hooks: Hooks): string {
  const hasClientHook = !!getHookLibrary(hooks)?.runtime.clientHook
  const hookTypes = hooks
    ? "export type { HookOptions } from './runtime/hooks/shared/index.js'\n"
    : ''
  const hasParameters = hasGlobalParameters(api)
  const namedTypes = hasParameters ? "import type * as $ from './index.js'\n" : ''
  return `${namedTypes}import type { Credential, Login } from './runtime/index.js'
import type * as runtime from './runtime/index.js'

export type { CallOptions, Middleware } from './runtime/index.js'
${hookTypes}${printClientReexports(hooks, toDeclarationModule)}

type Auth = ${printAuthType(api.securitySchemes)}

type Globals = ${hasParameters ? printParametersType(api) : 'never'}

/**
 * Sends this API's requests, and holds the settings and middleware that they share.
 *
 * @example
 * export default function setup(client: Client) {
 *   client.configure({ credentials: 'include' })
 * }
 */
export type Client = runtime.Client<Auth, Globals>

/**
 * Settings for \`client.configure\` and \`createClient\`, such as \`baseUrl\` and \`headers\`.
 *
 * @example
 * const config: ClientConfig = { headers: { 'x-app': 'shop' }, timeout: 10_000 }
 */
export type ClientConfig = runtime.ClientConfig<Auth, Globals>

/**
 * The shared client. Every operation and hook uses it, unless the call passes an \`apiClient\`.
 * On a server, all visitors share it, so use \`createClient\` for a visitor's credentials.
 *
 * @example
 * client.configure({ headers: { 'x-app': 'shop' }, timeout: 10_000 })
 */
export declare const client: Client

/**
 * Creates a separate client, such as one for each visitor on a server. Pass it to a call as the
 * \`apiClient\` option. With a \`scope\`, its queries are cached apart from those of other clients.
 *
 * @example
 * const apiClient = createClient({ headers: { authorization: \`Bearer \${token}\` } })
 * const pets = await listPets({}, { apiClient })
 */
export declare function createClient(config?: ClientConfig & runtime.ScopeOption): Client
${hasClientHook ? CLIENT_HOOK_DECLARATION : ''}`
}

import { getHookLibrary } from '../config/hook-libraries.ts'
import type { Hooks } from '../config/options.ts'
import type { Api } from '../model/api.ts'
import { authType } from './auth.ts'
import { printClientReexports } from './client-exports.ts'
import { toDeclarationModule } from './runtime.ts'

const CLIENT_HOOK_DECLARATION = `
/** The client that the composables use. On a server, each request has its own. */
export declare function useApiClient(): Client
`

/** Prints `client.d.ts`. */
export function printClientDeclarations({ securitySchemes }: Api, hooks: Hooks): string {
  const hasClientHook = !!getHookLibrary(hooks)?.runtime.clientHook
  return `import type { Credential, Login } from './runtime/index.js'
import type * as runtime from './runtime/index.js'

export type { CallOptions, Middleware } from './runtime/index.js'
${printClientReexports(hooks, toDeclarationModule)}

type Auth = ${authType(securitySchemes)}

export type Client = runtime.Client<Auth>
export type ClientConfig = runtime.ClientConfig<Auth>

/** The client that every operation uses, unless a call gives its own \`apiClient\`. */
export declare const client: Client

/** Makes a separate client, such as one for each visitor on a server. */
export declare function createClient(config?: ClientConfig): Client
${hasClientHook ? CLIENT_HOOK_DECLARATION : ''}`
}

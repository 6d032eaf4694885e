import { getHookLibrary, type ProviderFramework } from '../config/hook-libraries.ts'
import type { Hooks } from '../config/options.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { toModuleName } from './modules.ts'

const PROPS = `/** The props of \`ApiProvider\`. */
export interface ApiProviderProps {
  /** The client for the hooks below, from \`createClient\`. */
  client: Client`

const PROVIDER_DOC = ` * Sets the client of every hook below it. A hook's own \`request.apiClient\` wins. Cached data is
 * kept when the client changes, unless the new client has another \`scope\`.`

const HOOK_DOC = ` * Returns the client of the nearest \`ApiProvider\`, or else the shared \`client\`. Pass it as
 * \`apiClient\` to a plain call or an options factory, since those cannot see the provider.`

const DECLARATIONS: Record<ProviderFramework, string> = {
  react: `import type { ReactElement, ReactNode } from 'react'
import type { Client } from './client.js'

${PROPS}
  /** The part of the app whose hooks use the client. */
  children?: ReactNode
}

/**
${PROVIDER_DOC}
 *
 * @example
 * const client = useMemo(() => createClient({ scope: region, baseUrl }), [region, baseUrl])
 * return <ApiProvider client={client}>{children}</ApiProvider>
 */
export declare function ApiProvider(props: ApiProviderProps): ReactElement

/**
${HOOK_DOC}
 *
 * @example
 * const apiClient = useApiClient()
 * const load = () => listPets({}, { apiClient })
 */
export declare function useApiClient(): Client
`,
  vue: `import type { ComputedRef, DefineSetupFnComponent } from 'vue'
import type { Client } from './client.js'

${PROPS}
}

/**
${PROVIDER_DOC}
 *
 * @example
 * <ApiProvider :client="client"><PetList /></ApiProvider>
 */
export declare const ApiProvider: DefineSetupFnComponent<ApiProviderProps>

/**
${HOOK_DOC}
 *
 * @example
 * const apiClient = useApiClient()
 * const load = () => listPets({}, { apiClient: apiClient.value })
 */
export declare function useApiClient(): ComputedRef<Client>
`,
}

/** A Server Component has no context, so the directive keeps one from running this module. */
const DIRECTIVES: Record<ProviderFramework, string> = { react: "'use client'\n\n", vue: '' }

const printProviderModule = (framework: ProviderFramework): string =>
  `${DIRECTIVES[framework]}import { $client } from './client.js'
import { createProvider } from './runtime/hooks/${framework}/provider.js'

const provider = createProvider(() => $client)

export const ApiProvider = provider.ApiProvider
export const useApiClient = provider.useApiClient
`

/** Creates the provider module. It gives way to a custom emitter's module of the same name. */
export function createProviderFiles(hooks: Hooks, customPaths: string[]): GeneratedFile[] {
  const framework = getHookLibrary(hooks)?.runtime.apiProvider
  const isTaken = customPaths.some((path) => toModuleName(path.toLowerCase()) === 'provider')
  if (!framework || isTaken) return []
  return [
    { path: 'provider.js', content: printProviderModule(framework) },
    { path: 'provider.d.ts', content: DECLARATIONS[framework] },
  ]
}

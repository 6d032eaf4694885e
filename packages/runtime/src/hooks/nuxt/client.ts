import { type NuxtApp, useNuxtApp } from 'nuxt/app'
import type { Client, ClientConfig, ClientDefaults, InternalClient } from '../../http/client.js'
import type { AnyOperation } from '../../http/operation.js'
import { getValueAtPath } from '../../utils/values.js'

type LocalFetch = (path: string, init: RequestInit) => Promise<Response>

/** A placeholder origin for the app itself. The Host header is unsafe: it can name any server. */
const OWN_ORIGIN = 'http://nuxt.invalid'

/** Routes a relative base URL to the app's own server routes, as `useFetch` does on the server. */
function createLocalConfig(baseUrl: string, fetchLocal: LocalFetch): ClientConfig {
  return {
    baseUrl: OWN_ORIGIN + baseUrl,
    async fetch(request) {
      const { url, method, signal } = request
      if (!url.startsWith(`${OWN_ORIGIN}/`)) return fetch(request)
      const body = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined
      return fetchLocal(url.slice(OWN_ORIGIN.length), {
        method,
        signal,
        body,
        headers: Object.fromEntries(request.headers),
      })
    },
  }
}

/** Applies Nuxt's runtime config to a client, and returns that client. */
function applyRuntimeConfig(client: Client, app: NuxtApp, api: string): Client {
  const { ssrContext, $config } = app
  const baseUrl =
    (ssrContext && getValueAtPath($config, [api, 'baseUrl'])) ||
    getValueAtPath($config, ['public', api, 'baseUrl'])
  if (baseUrl) client.configure({ baseUrl: String(baseUrl) })
  const { config } = (client as InternalClient).state()
  const fetchLocal = (ssrContext?.event as { fetch?: LocalFetch } | undefined)?.fetch
  const isRelative = /^(\/(?!\/)|$)/.test(config.baseUrl)
  if (fetchLocal && !config.fetch && isRelative) {
    client.configure(createLocalConfig(config.baseUrl, fetchLocal))
  }
  return client
}

type GetClient = (app: NuxtApp) => Client

/** Each API's client getter. The key is the API's `defaults`, which its operations can reach. */
const clientGetters = /*#__PURE__*/ new WeakMap<ClientDefaults, GetClient>()

/** Creates `useApiClient`. On a server, each request has its own Nuxt app and so its own client. */
export function createClientHook(
  api: string,
  sharedClient: Client,
  createClient: () => Client,
): () => Client {
  const clients = new WeakMap<NuxtApp, Client>()
  const getClient: GetClient = (app) => {
    const client =
      clients.get(app) ??
      applyRuntimeConfig(app.ssrContext ? createClient() : sharedClient, app, api)
    clients.set(app, client)
    return client
  }
  clientGetters.set((sharedClient as InternalClient).defaults, getClient)
  return () => getClient(useNuxtApp())
}

/** Returns the current Nuxt app's client for the API that an operation belongs to. */
export const useOperationClient = (operation: AnyOperation): Client | undefined =>
  clientGetters.get(operation.getClient({}).defaults)?.(useNuxtApp())

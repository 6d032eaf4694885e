import { type NuxtApp, useNuxtApp } from 'nuxt/app'
import type { Client, ClientConfig, Defaults, InternalClient } from '../../http/client.js'
import type { AnyOperation } from '../../http/operation.js'
import { valueAt } from '../../utils/values.js'

type LocalFetch = (path: string, init: RequestInit) => Promise<Response>

/** Stands for the app itself. The Host header could name any server, so it is not used. */
const OWN_ORIGIN = 'http://nuxt.invalid'

/** On the server, a relative base URL leads to the app's own routes, as with `useFetch`. */
function locally(baseUrl: string, fetchLocal: LocalFetch): ClientConfig {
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

function configured(client: Client, app: NuxtApp, api: string): Client {
  const { ssrContext, $config } = app
  const baseUrl =
    (ssrContext && valueAt($config, [api, 'baseUrl'])) ||
    valueAt($config, ['public', api, 'baseUrl'])
  if (baseUrl) client.configure({ baseUrl: String(baseUrl) })
  const { config } = (client as InternalClient).state()
  const fetchLocal = (ssrContext?.event as { fetch?: LocalFetch } | undefined)?.fetch
  if (fetchLocal && !config.fetch && /^(\/(?!\/)|$)/.test(config.baseUrl))
    client.configure(locally(config.baseUrl, fetchLocal))
  return client
}

type ClientOf = (app: NuxtApp) => Client

const finders = /*#__PURE__*/ new WeakMap<Defaults, ClientOf>()

/** Makes `useApiClient`. A server has a Nuxt app for each request, and so a client for each. */
export function createClientHook(api: string, shared: Client, create: () => Client): () => Client {
  const clients = new WeakMap<NuxtApp, Client>()
  const clientOf: ClientOf = (app) => {
    const client = clients.get(app) ?? configured(app.ssrContext ? create() : shared, app, api)
    clients.set(app, client)
    return client
  }
  finders.set((shared as InternalClient).defaults, clientOf)
  return () => clientOf(useNuxtApp())
}

export const useClientOf = (operation: AnyOperation): Client | undefined =>
  finders.get(operation.clientFor({}).defaults)?.(useNuxtApp())

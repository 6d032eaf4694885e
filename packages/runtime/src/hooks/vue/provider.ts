import {
  type Component,
  type ComputedRef,
  computed,
  defineComponent,
  hasInjectionContext,
  type InjectionKey,
  inject,
  provide,
} from 'vue'
import type { Client } from '../../http/client.js'

type GetClient = () => Client | undefined

/** Each API has its own copy of this module, and so its own key. */
const CLIENT_KEY: InjectionKey<GetClient> = /*#__PURE__*/ Symbol('ApiClient')

/** Returns a reactive getter for the client of the nearest `ApiProvider`. */
export function injectClient(): GetClient {
  const getClient = hasInjectionContext() ? inject(CLIENT_KEY, undefined) : undefined
  return () => getClient?.()
}

/** Creates an API's `ApiProvider` and `useApiClient`. */
export const createProvider = (
  getSharedClient: () => Client,
): { ApiProvider: Component; useApiClient(): ComputedRef<Client> } => ({
  ApiProvider: defineComponent(
    (props: { client: Client }, { slots }) => {
      provide(CLIENT_KEY, () => props.client)
      return () => slots.default?.()
    },
    { name: 'ApiProvider', props: ['client'] },
  ),
  useApiClient() {
    const getClient = injectClient()
    return computed(() => getClient() ?? getSharedClient())
  },
})

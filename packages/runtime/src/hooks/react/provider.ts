import React from 'react'
import type { Client } from '../../http/client.js'
import { addClient, setOptionsHook } from '../shared/query.js'

interface Provider {
  ApiProvider(props: { client: Client; children?: React.ReactNode }): React.ReactElement
  useApiClient(): Client
}

/** Each API has its own copy of this module, and so its own context. */
const ClientContext = React.createContext<Client | undefined>(undefined)

// A lazily loaded provider adds this call to hooks that are already mounted. React 19 allows that
// of `use`. It works with React 18's `useContext` too, which warns about it in development.
const useClientContext = () => (React.use ?? React.useContext)(ClientContext)

const ApiProvider: Provider['ApiProvider'] = ({ client, children }) =>
  React.createElement(ClientContext.Provider, { value: client }, children)

/**
 * Creates an API's `ApiProvider` and `useApiClient`, and makes its hooks read the context.
 * `getSharedClient` is a function because the `setup` module may import the provider before the
 * client exists.
 */
export function createProvider(getSharedClient: () => Client): Provider {
  setOptionsHook((options) => addClient(options, useClientContext()))
  return { ApiProvider, useApiClient: () => useClientContext() ?? getSharedClient() }
}

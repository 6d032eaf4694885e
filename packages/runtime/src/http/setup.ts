import { type Client, type Defaults, type InternalClient, makeClient } from './client.js'

let isSettingUp = false

/** Clients that run `setup` at their first use, so that its module may import the operations. */
export const withSetup =
  (setup: (client: Client) => void) =>
  (defaults: Defaults): Client => {
    // One that `setup` itself makes, say to refresh a token, would otherwise start it without end.
    if (isSettingUp) return makeClient(defaults)
    let inner: InternalClient | undefined

    const ensureSetUp = (): InternalClient => {
      if (inner) return inner
      const wasSettingUp = isSettingUp
      inner = makeClient(defaults)
      isSettingUp = true
      try {
        setup(client)
        return inner
      } catch (error) {
        // No call may go out through a half-made client, so the next use starts over.
        inner = undefined
        throw error
      } finally {
        isSettingUp = wasSettingUp
      }
    }

    const client: InternalClient = {
      defaults,
      state: () => ensureSetUp().state(),
      configure: (config) => ensureSetUp().configure(config),
      use: (middleware) => ensureSetUp().use(middleware),
    }
    return client
  }

import { type Client, type ClientDefaults, type InternalClient, makeClient } from './client.js'

let isSettingUp = false

/**
 * Returns a factory for clients that run `setup` on first use. Waiting until then lets the `setup`
 * module import the operations.
 */
export const withSetup =
  (setup: (client: Client) => void) =>
  (defaults: ClientDefaults): Client => {
    // A client created inside `setup`, say to refresh a token, skips it to avoid endless recursion.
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
        // A half-configured client must not send anything, so the next use runs `setup` again.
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

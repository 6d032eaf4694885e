import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Tests run the compiler and real servers, which are slow on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Generated code is run as an app's would be: by Node, with no transform.
    server: { deps: { external: [/\/\.tmp\//] } },
  },
})

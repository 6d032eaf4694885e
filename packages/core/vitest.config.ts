import { defineConfig } from 'vitest/config'

export default defineConfig({
  // Vite would take its ESM build, and Node and the other packages its CommonJS one.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    // Tests run the compiler and real servers, which are slow on a busy machine.
    // Vitest leaves one core idle by default, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Generated code is run as an app's would be: by Node, with no transform.
    server: { deps: { external: [/\/\.tmp\//] } },
  },
})

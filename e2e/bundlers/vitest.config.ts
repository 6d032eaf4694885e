import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Tests run real dev servers and builds, which are slow on a busy machine.
    // Vitest leaves one core idle by default, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
    // The plugin is tested as it is published: bundled, and run by Node with no transform.
    server: { deps: { external: [/\/dist\//, /\/\.tmp\//] } },
    projects: [
      { extends: true, test: { name: 'node', include: ['test/*.test.ts'] } },
      { extends: true, test: { name: 'browser', include: ['test/browser/*.test.ts'] } },
    ],
  },
})

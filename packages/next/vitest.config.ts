import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    // Tests run Next itself, which is slow on a busy machine.
    testTimeout: 180_000,
    expect: { poll: { timeout: 90_000 } },
    // The plugin is tested as it is published: bundled, and run by Node with no transform.
    server: { deps: { external: [/\/dist\//] } },
  },
})

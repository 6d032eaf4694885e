import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*.test.ts', 'compat/*.test.ts', 'compat/cli/*.test.ts'],
    globalSetup: 'support/pack.ts',
    testTimeout: 180_000,
    // An install may have to download everything.
    hookTimeout: 600_000,
  },
})

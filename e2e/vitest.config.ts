import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['*.test.ts', 'compat/*.test.ts', 'compat/cli/*.test.ts'],
    globalSetup: 'support/pack.ts',
    // Each file runs installs and builds of its own, so two at a time keep a machine busy.
    maxWorkers: 2,
    testTimeout: 180_000,
    // An install may have to download everything.
    hookTimeout: 600_000,
  },
})

import { defineConfig } from 'vitest/config'

// Each test starts processes, which are slow on a busy machine.
export default defineConfig({ test: { testTimeout: 60_000, maxConcurrency: 3 } })

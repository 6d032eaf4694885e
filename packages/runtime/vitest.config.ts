import { defineConfig } from 'vitest/config'

export default defineConfig({
  // The generator replaces these constants in each copy of the runtime.
  define: { HAS_CONVERT: 'false', HAS_GLOBAL_PARAMETERS: 'false' },
})

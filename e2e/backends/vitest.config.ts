import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const BACKENDS = ['fastapi', 'gitea', 'nest', 'django']

function defineBackend(name: string) {
  const root = join(import.meta.dirname, name)
  const generated = join(root, 'client/generated')
  return {
    root,
    resolve: {
      alias: [
        { find: /^virtual:(\w+)$/, replacement: `${generated}/$1/index.js` },
        { find: /^virtual:(\w+)\/(\w+)$/, replacement: `${generated}/$1/$2.js` },
      ],
    },
    test: {
      name,
      include: ['*.test.ts', '../support/types.test.ts'],
      globalSetup: 'setup.ts',
      // The files of one backend share its database.
      fileParallelism: false,
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  }
}

export default defineConfig({ test: { projects: BACKENDS.map(defineBackend) } })

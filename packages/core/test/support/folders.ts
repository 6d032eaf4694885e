import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

// Inside the package, so that generated code finds React Query in its node_modules.
const PARENT = fileURLToPath(new URL('../../.tmp/', import.meta.url))
const made: string[] = []

afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true })
})

export function writeFiles(folder: string, files: Record<string, string | Uint8Array | object>) {
  for (const [path, content] of Object.entries(files)) {
    const isReady = typeof content === 'string' || content instanceof Uint8Array
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), isReady ? content : JSON.stringify(content, null, 2))
  }
}

/** A project folder with a cache of its own. It is removed when the test file ends. */
export function makeProject(files: Record<string, string | Uint8Array | object> = {}) {
  mkdirSync(PARENT, { recursive: true })
  const root = mkdtempSync(join(PARENT, 'project-'))
  made.push(root)
  mkdirSync(join(root, 'node_modules'))
  writeFiles(root, files)
  return root
}

import { cpSync, mkdirSync, mkdtempSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const APP = fileURLToPath(new URL('..', import.meta.url))
const PARTS = ['index.html', 'openapi.yaml', 'package.json', 'vite.config.ts', 'server', 'src']

/** Copies the app so that a test can edit its spec. The copy is nested to share node_modules. */
export function copyApp() {
  mkdirSync(join(APP, '.tmp'), { recursive: true })
  const root = mkdtempSync(join(APP, '.tmp/app-'))
  const filter = (path: string) => basename(path) !== 'generated'
  for (const part of PARTS) cpSync(join(APP, part), join(root, part), { recursive: true, filter })
  return root
}

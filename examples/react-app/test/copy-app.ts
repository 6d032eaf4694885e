import { cpSync, mkdirSync, mkdtempSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const APP = fileURLToPath(new URL('..', import.meta.url))
const PARTS = ['index.html', 'openapi.yaml', 'package.json', 'vite.config.ts', 'server', 'src']

/** A copy whose spec a test may edit. It is inside the app, to share its node_modules. */
export function copyApp() {
  mkdirSync(join(APP, '.tmp'), { recursive: true })
  const root = mkdtempSync(join(APP, '.tmp/app-'))
  const filter = (path: string) => basename(path) !== 'generated'
  for (const part of PARTS) cpSync(join(APP, part), join(root, part), { recursive: true, filter })
  return root
}

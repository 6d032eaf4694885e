import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const APP = fileURLToPath(new URL('..', import.meta.url))
const PETS_SPEC = '../react-app/openapi.yaml'
const PARTS = [
  'next.config.ts',
  'openapi-hooks.config.ts',
  'openapi.yaml',
  'package.json',
  'src',
  'tsconfig.json',
  PETS_SPEC,
]

/** Copies the app so that a test can edit its spec. The copy is nested to share node_modules. */
export function copyApp() {
  mkdirSync(join(APP, '.tmp'), { recursive: true })
  const parent = mkdtempSync(join(APP, '.tmp/examples-'))
  const root = join(parent, 'next-app')
  const filter = (path: string) => basename(path) !== 'generated'
  for (const part of PARTS) cpSync(join(APP, part), join(root, part), { recursive: true, filter })
  const remove = () => rmSync(parent, { recursive: true, force: true, maxRetries: 5 })
  return { root, petsSpec: join(root, PETS_SPEC), remove }
}

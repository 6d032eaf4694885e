import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BENCH = fileURLToPath(new URL('..', import.meta.url))
export const REPOSITORY = join(BENCH, '..')
export const SCRATCH = join(BENCH, '.tmp')

export const installed = (path) => join(BENCH, 'node_modules', path)
export const childScript = (name) => join(BENCH, 'src/children', name)

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export const installedVersionOf = (name) =>
  existsSync(installed(`${name}/package.json`)) ? manifestIn(installed(name)).version : undefined

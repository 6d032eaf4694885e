import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BENCH = fileURLToPath(new URL('..', import.meta.url))
export const REPOSITORY = join(BENCH, '..')
export const SCRATCH = join(BENCH, '.tmp')

export const getInstalledPath = (path) => join(BENCH, 'node_modules', path)
export const GITHUB_SPEC = getInstalledPath('@octokit/openapi/generated/api.github.com.json')
export const getChildScript = (name) => join(BENCH, 'src/children', name)

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export const getInstalledVersion = (name) =>
  existsSync(getInstalledPath(`${name}/package.json`))
    ? readManifest(getInstalledPath(name)).version
    : undefined

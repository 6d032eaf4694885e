import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const NEVER_SOURCE = /(^|\/)(node_modules|\.[^/]+)\//
const BUILT = /^(dist|build|out|coverage)$/

function walk(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name
    if (!entry.isDirectory()) return path
    return NEVER_SOURCE.test(`${path}/`) || BUILT.test(path) ? [] : walk(root, `${path}/`)
  })
}

/** Git knows what is built. Outside a repository, the usual folders are left out. */
export function filesIn(root: string): string[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const { stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return stdout ? stdout.split('\0').filter((path) => !NEVER_SOURCE.test(path)) : walk(root)
}

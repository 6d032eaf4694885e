import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'

const NEVER_SOURCE = /(^|\/)(node_modules|\.[^/]+)\//
const BUILD_FOLDERS = /^(dist|build|out|coverage)$/

function walkFolder(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = folder + entry.name
    if (!entry.isDirectory()) return path
    return NEVER_SOURCE.test(`${path}/`) || BUILD_FOLDERS.test(path)
      ? []
      : walkFolder(root, `${path}/`)
  })
}

/**
 * Lists the project's files relative to `root`, except those that git ignores. Outside a
 * repository, the common build folders are skipped instead.
 */
export function listProjectFiles(root: string): string[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const { stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return stdout ? stdout.split('\0').filter((path) => !NEVER_SOURCE.test(path)) : walkFolder(root)
}

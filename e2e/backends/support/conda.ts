import { execFile } from 'node:child_process'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

const CACHE = join(import.meta.dirname, '../node_modules/.cache/conda')

/** Installs packages from conda-forge, unless an earlier run has, and returns their `bin` folder. */
export async function installFromConda(packages: string[]) {
  const prefix = join(CACHE, packages.join('_').replace(/[^\w.-]/g, '-'))
  const marker = join(prefix, 'installed')
  if (!existsSync(marker)) {
    rmSync(prefix, { recursive: true, force: true })
    const args = [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      prefix,
      '--override-channels',
      '--channel',
      'conda-forge',
    ]
    await promisify(execFile)('micromamba', [...args, ...packages]).catch((error) => {
      if (error.code !== 'ENOENT') throw error
      throw new Error('These tests need micromamba on PATH, to install servers from conda-forge.')
    })
    writeFileSync(marker, '')
  }
  return join(prefix, 'bin')
}

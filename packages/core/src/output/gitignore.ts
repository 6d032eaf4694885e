import { join } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { GENERATED_MARK } from '../emit/header.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { INTERNAL_FILE_PREFIX, readFileIfExists } from './disk.ts'

export const GITIGNORE = '.gitignore'

/** A tool that rewrites the whole folder leaves a backup of each file, which nobody should commit. */
const BACKUPS = '*.edited-*.bak'

/**
 * Creates a .gitignore that lists each generated file by name, so that git still sees the user's
 * own files in the folder.
 */
export function createGitignore(paths: string[]): GeneratedFile {
  const patterns = [GITIGNORE, ...paths]
    .sort()
    .map((path) => `/${path.replace(/[*?[\] ]/g, '\\$&')}`)
  const lines = [`# ${GENERATED_MARK}`, `/${INTERNAL_FILE_PREFIX}*`, BACKUPS, ...patterns]
  return { path: GITIGNORE, content: `${lines.join('\n')}\n` }
}

/**
 * Checks whether the folder's .gitignore is the user's own. This goes by the header and not by the
 * manifest, because git silently replaces the generated file when a commit contains one.
 */
export const hasUserGitignore = (folder: string): boolean =>
  readFileIfExists(join(folder, GITIGNORE))?.includes(GENERATED_MARK) === false

export const createUserGitignoreWarning = (folder: string): Diagnostic => ({
  code: 'file-in-the-way',
  message: `${toDisplayPath(folder)} already has your own .gitignore, so none is generated.`,
  fix: 'Add the generated files to your .gitignore, and set `gitignore: false`.',
})

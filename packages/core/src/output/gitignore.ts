import { join } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { GENERATED_MARK } from '../emit/header.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { OWN_PREFIX, readIfThere } from './disk.ts'

export const GITIGNORE = '.gitignore'

/** Names each file, so that nothing of the user's in the folder is hidden from git. */
export function gitignoreFor(paths: string[]): GeneratedFile {
  const patterns = [GITIGNORE, ...paths]
    .sort()
    .map((path) => `/${path.replace(/[*?[\] ]/g, '\\$&')}`)
  const lines = [`# ${GENERATED_MARK}`, `/${OWN_PREFIX}*`, ...patterns]
  return { path: GITIGNORE, content: `${lines.join('\n')}\n` }
}

/** The manifest has no say here: git replaces ours without a word when a commit brings one. */
export const hasUsersGitignore = (folder: string): boolean =>
  readIfThere(join(folder, GITIGNORE))?.includes(GENERATED_MARK) === false

export const usersGitignoreWarning = (folder: string): Diagnostic => ({
  code: 'file-in-the-way',
  message: `${toDisplayPath(folder)} has a .gitignore of yours, so the generated files are not added to one.`,
  fix: 'List them there and set `gitignore: false`.',
})

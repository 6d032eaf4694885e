import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { createError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { GENERATED_MARK } from '../emit/header.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { isInside } from '../utils/paths.ts'
import {
  hashGeneratedFile,
  hashIgnoringLineEndings,
  matchFileHash,
  readFileIfExists,
} from './disk.ts'
import {
  createGitignore,
  createUserGitignoreWarning,
  GITIGNORE,
  hasUserGitignore,
} from './gitignore.ts'
import { type Manifest, readManifest } from './manifest.ts'

/** Everything that one run writes to the output folder. */
export interface RunOutput {
  files: GeneratedFile[]
  /** Whether to add a .gitignore that lists the files. */
  gitignore: boolean
}

/** The changes that bring the output folder up to date. */
export interface WritePlan {
  writes: GeneratedFile[]
  removals: string[]
  /** The generated files that the user edited, each with the path of its backup. */
  backups: [path: string, backupPath: string][]
  /** The manifest that is on disk. */
  before: Manifest
  /** The manifest once the plan is applied. */
  after: Manifest
  /** One warning for each backup. Unlike `warnings`, these do not apply to the next run. */
  editWarnings: Diagnostic[]
  warnings: Diagnostic[]
}

/** A file that is already in the output folder. */
interface ExistingFile {
  path: string
  hash: string
  /** `edited` also covers a file that has the generated header but is not in the manifest. */
  state: 'generated' | 'edited' | 'user-owned'
}

function inspectFile(folder: string, manifest: Manifest, path: string): ExistingFile | undefined {
  const knownHash = matchFileHash(join(folder, path), manifest.get(path) ?? [])
  if (knownHash) return { path, hash: knownHash, state: 'generated' }
  const bytes = readFileIfExists(join(folder, path))
  if (!bytes) return undefined
  const hash = hashIgnoringLineEndings(bytes)
  if (manifest.get(path)?.includes(hash)) return { path, hash, state: 'generated' }
  const wasGenerated = manifest.has(path) || bytes.includes(GENERATED_MARK)
  return { path, hash, state: wasGenerated ? 'edited' : 'user-owned' }
}

function assertNotUserOwned(folder: string, file: ExistingFile | undefined): void {
  if (file?.state !== 'user-owned') return
  const message = `${toDisplayPath(join(folder, file.path))} was not generated, and would be overwritten.`
  throw createError('file-in-the-way', message, 'Move it, or choose another `output`.')
}

/** The name contains the hash, so that a second edit does not overwrite the backup of the first. */
const getBackupPath = ({ path, hash }: ExistingFile): string =>
  `${path}.edited-${hash.slice(0, 8)}.bak`

const createEditWarning = (folder: string, file: ExistingFile): Diagnostic => ({
  code: 'edited-output',
  message: `${toDisplayPath(join(folder, file.path))} is a generated file, but it was edited. Your version was saved as ${getBackupPath(file)}.`,
  fix: 'Make the change in the spec or the options.',
})

/**
 * Warns about a user's file such as `client.ts`, which TypeScript would resolve instead of the
 * generated `client.d.ts`.
 */
function findShadowedTypes(folder: string, paths: string[]): Diagnostic[] {
  const stems = paths.filter((path) => /^[^/]+\.d\.ts$/.test(path)).map((path) => path.slice(0, -5))
  const shadowingFiles = stems
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`])
    .map((name) => join(folder, name))
  return shadowingFiles.filter(existsSync).map((file) => ({
    code: 'file-in-the-way',
    message: `${toDisplayPath(file)} hides the generated types of the same name.`,
    fix: 'Rename it, or choose another `output`.',
  }))
}

/**
 * Checks that `path` is a file whose real directory is inside `folder`, so that a symlink cannot
 * cause a file elsewhere to be removed.
 */
function isFileInside(folder: string, path: string): boolean {
  const file = join(folder, path)
  const isFile = existsSync(file) && statSync(file, { throwIfNoEntry: false })?.isFile() === true
  return isFile && isInside(realpathSync(dirname(file)), realpathSync(folder))
}

/** Throws if a directory on the way to a file is a symlink, which could redirect the write. */
function assertNoSymlinkedFolders(folder: string, paths: string[]): void {
  for (const directory of new Set(paths.map((path) => posix.dirname(path)))) {
    for (let ancestor = directory; ancestor !== '.'; ancestor = posix.dirname(ancestor)) {
      if (!lstatSync(join(folder, ancestor), { throwIfNoEntry: false })?.isSymbolicLink()) continue
      throw createError(
        'file-in-the-way',
        `${toDisplayPath(join(folder, ancestor))} is a symbolic link, and generated files are never written through one.`,
        'Remove the link.',
      )
    }
  }
}

/**
 * Computes what writing a run's files would change, without modifying the disk. Throws if a user's
 * file would be overwritten.
 */
export function planOutput(folder: string, { files, gitignore }: RunOutput): WritePlan {
  const before = readManifest(folder)
  const paths = files.map(({ path }) => path)
  assertNoSymlinkedFolders(folder, paths)
  const warnings = findShadowedTypes(folder, paths)
  const filesToGenerate = [...files]
  const owned = new Map(before)
  if (hasUserGitignore(folder)) {
    owned.delete(GITIGNORE)
    if (gitignore) warnings.push(createUserGitignoreWarning(folder))
  } else if (gitignore) {
    filesToGenerate.unshift(createGitignore(paths))
  }

  const hashes: Manifest = new Map()
  const writes: GeneratedFile[] = []
  const replaced: ExistingFile[] = []
  for (const file of filesToGenerate) {
    const hash = hashGeneratedFile(file)
    hashes.set(file.path, [hash])
    const existing = inspectFile(folder, owned, file.path)
    if (existing?.hash === hash) continue
    assertNotUserOwned(folder, existing)
    writes.push(file)
    if (existing) replaced.push(existing)
  }

  const removed = [...owned.keys()]
    .filter((path) => !hashes.has(path) && isFileInside(folder, path))
    .map((path) => inspectFile(folder, owned, path))
    .filter((file) => file !== undefined)
  const edited = [...replaced, ...removed].filter(({ state }) => state === 'edited')
  return {
    writes,
    removals: removed.map(({ path }) => path),
    backups: edited.map((file) => [file.path, getBackupPath(file)]),
    before,
    after: hashes,
    editWarnings: edited.map((file) => createEditWarning(folder, file)),
    warnings,
  }
}

import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { createError } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { GENERATED_MARK } from '../emit/header.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { isInside } from '../utils/paths.ts'
import { contentHash, hashIfAmong, hashOfFile, readIfThere } from './disk.ts'
import { GITIGNORE, gitignoreFor, hasUsersGitignore, usersGitignoreWarning } from './gitignore.ts'
import { type Manifest, readManifest } from './manifest.ts'

export interface Batch {
  files: GeneratedFile[]
  gitignore: boolean
}

export interface Plan {
  writes: GeneratedFile[]
  removals: string[]
  /** Edited files, each with the name of the copy that keeps the edit. */
  backups: [path: string, copy: string][]
  before: Manifest
  after: Manifest
  /** One for each backup. Unlike the warnings, these are not true of the next run. */
  edits: Diagnostic[]
  warnings: Diagnostic[]
}

/** A file that is in the folder now. */
interface Present {
  path: string
  hash: string
  /** `edited` also covers a file with our header that the manifest does not list. */
  state: 'generated' | 'edited' | 'users'
}

function inspect(folder: string, manifest: Manifest, path: string): Present | undefined {
  const known = hashIfAmong(join(folder, path), manifest.get(path) ?? [])
  if (known) return { path, hash: known, state: 'generated' }
  const bytes = readIfThere(join(folder, path))
  if (!bytes) return undefined
  const hash = contentHash(bytes)
  if (manifest.get(path)?.includes(hash)) return { path, hash, state: 'generated' }
  return {
    path,
    hash,
    state: manifest.has(path) || bytes.includes(GENERATED_MARK) ? 'edited' : 'users',
  }
}

function refuseIfUsers(folder: string, file: Present | undefined): void {
  if (file?.state !== 'users') return
  const message = `${toDisplayPath(join(folder, file.path))} was not generated, and would be overwritten.`
  throw createError('file-in-the-way', message, 'Move it, or choose another `output`.')
}

/** Named by content, so that a second edit does not replace the copy of the first. */
const copyNameOf = ({ path, hash }: Present): string => `${path}.edited-${hash.slice(0, 8)}.bak`

const editWarning = (folder: string, file: Present): Diagnostic => ({
  code: 'edited-output',
  message: `${toDisplayPath(join(folder, file.path))} was edited, but is generated. Your version is now ${copyNameOf(file)}.`,
  fix: 'Make the change in the spec or the options.',
})

/** TypeScript prefers `client.ts` to our `client.d.ts`, and would give its types to the import. */
function shadowWarnings(folder: string, paths: string[]): Diagnostic[] {
  const stems = paths.filter((path) => /^[^/]+\.d\.ts$/.test(path)).map((path) => path.slice(0, -5))
  const rivals = stems
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`])
    .map((name) => join(folder, name))
  return rivals.filter(existsSync).map((rival) => ({
    code: 'file-in-the-way',
    message: `${toDisplayPath(rival)} hides the generated types of the same name.`,
    fix: 'Rename it, or choose another `output`.',
  }))
}

/** A link in the folder must not lead a removal out of it. */
function isFileInside(folder: string, path: string): boolean {
  const file = join(folder, path)
  const isFile = existsSync(file) && statSync(file, { throwIfNoEntry: false })?.isFile() === true
  return isFile && isInside(realpathSync(dirname(file)), realpathSync(folder))
}

/** Nor may it lead a write out. */
function refuseLinkedFolders(folder: string, paths: string[]): void {
  for (const inner of new Set(paths.map((path) => posix.dirname(path)))) {
    for (let step = inner; step !== '.'; step = posix.dirname(step)) {
      if (!lstatSync(join(folder, step), { throwIfNoEntry: false })?.isSymbolicLink()) continue
      throw createError(
        'file-in-the-way',
        `${toDisplayPath(join(folder, step))} is a link, and nothing is written through one.`,
        'Remove it.',
      )
    }
  }
}

/** Works out what a batch would change, and touches nothing. Throws if a user's file is in the way. */
export function planBatch(folder: string, { files, gitignore }: Batch): Plan {
  const before = readManifest(folder)
  const paths = files.map(({ path }) => path)
  refuseLinkedFolders(folder, paths)
  const warnings = shadowWarnings(folder, paths)
  const wanted = [...files]
  const owned = new Map(before)
  if (hasUsersGitignore(folder)) {
    owned.delete(GITIGNORE)
    if (gitignore) warnings.push(usersGitignoreWarning(folder))
  } else if (gitignore) wanted.unshift(gitignoreFor(paths))

  const hashes: Manifest = new Map()
  const writes: GeneratedFile[] = []
  const replaced: Present[] = []
  for (const file of wanted) {
    const hash = hashOfFile(file)
    hashes.set(file.path, [hash])
    const present = inspect(folder, owned, file.path)
    if (present?.hash === hash) continue
    refuseIfUsers(folder, present)
    writes.push(file)
    if (present) replaced.push(present)
  }

  const removed = [...owned.keys()]
    .filter((path) => !hashes.has(path) && isFileInside(folder, path))
    .flatMap((path) => inspect(folder, owned, path) ?? [])
  const edited = [...replaced, ...removed].filter(({ state }) => state === 'edited')
  return {
    writes,
    removals: removed.map(({ path }) => path),
    backups: edited.map((file) => [file.path, copyNameOf(file)]),
    before,
    after: hashes,
    edits: edited.map((file) => editWarning(folder, file)),
    warnings,
  }
}

import { existsSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { fault } from '../diagnostics/error.ts'
import { shortPath } from '../diagnostics/format.ts'
import { MARK } from '../emit/header.ts'
import { isInside } from '../options/resolve.ts'
import type { GeneratedFile } from '../options/types.ts'
import { contentHash, OWN_PREFIX, readIfThere } from './disk.ts'
import { type Manifest, readManifest } from './manifest.ts'

export interface Batch {
  files: GeneratedFile[]
  /** The paths that a later batch of this run will write. With none, stale files are removed. */
  later: string[]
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

const GITIGNORE = '.gitignore'

/** Names each file, so that nothing of the user's in the folder is hidden from git. */
function gitignoreFor(paths: string[]): GeneratedFile {
  const patterns = [GITIGNORE, ...paths]
    .sort()
    .map((path) => `/${path.replace(/[*?[\] ]/g, '\\$&')}`)
  return {
    path: GITIGNORE,
    content: `${[`# ${MARK}`, `/${OWN_PREFIX}*`, ...patterns].join('\n')}\n`,
  }
}

/** TypeScript prefers `client.ts` to our `client.d.ts`, and would give its types to the import. */
function shadowWarnings(folder: string, paths: string[]): Diagnostic[] {
  const stems = paths.filter((path) => /^[^/]+\.d\.ts$/.test(path)).map((path) => path.slice(0, -5))
  const rivals = stems
    .flatMap((stem) => [`${stem}.ts`, `${stem}.tsx`])
    .map((name) => join(folder, name))
  return rivals.filter(existsSync).map((rival) => ({
    code: 'file-in-the-way',
    message: `${shortPath(rival)} hides the generated types of the same name.`,
    fix: 'Rename it, or choose another `output`.',
  }))
}

/** Works out what a batch would change, and touches nothing. Throws if a user's file is in the way. */
export function planBatch(folder: string, { files, later, gitignore }: Batch): Plan {
  const before = readManifest(folder)
  const paths = [...files.map(({ path }) => path), ...later]
  const warnings = shadowWarnings(folder, paths)
  const plan: Plan = {
    writes: [],
    removals: [],
    backups: [],
    edits: [],
    before,
    after: new Map(before),
    warnings,
  }

  const stateOf = (path: string) => {
    const bytes = readIfThere(join(folder, path))
    const hash = bytes && contentHash(bytes)
    const isForeign = !!bytes && !before.has(path) && !bytes.includes(MARK)
    return { hash, isForeign, isEdited: !!hash && !before.get(path)?.includes(hash) }
  }
  const keepEdit = (path: string, hash = ''): void => {
    const copy = `${path}.edited-${hash.slice(0, 8)}.bak`
    plan.backups.push([path, copy])
    const message = `${shortPath(join(folder, path))} was edited, but is generated. Your version is now ${copy}.`
    plan.edits.push({
      code: 'edited-output',
      message,
      fix: 'Make the change in the spec or the options.',
    })
  }
  const refuse = (path: string): never => {
    const message = `${shortPath(join(folder, path))} was not generated, and would be overwritten.`
    throw fault('file-in-the-way', message, 'Move it, or choose another `output`.')
  }

  const hasOwnGitignore = gitignore && stateOf(GITIGNORE).isForeign
  if (hasOwnGitignore) {
    const message = `${shortPath(folder)} has a .gitignore of yours, so the generated files are not added to one.`
    warnings.push({
      code: 'file-in-the-way',
      message,
      fix: 'List them there and set `gitignore: false`.',
    })
  }
  const wanted = gitignore && !hasOwnGitignore ? [gitignoreFor(paths), ...files] : files
  for (const path of later) if (stateOf(path).isForeign) refuse(path)
  for (const file of wanted) {
    const { hash, isForeign, isEdited } = stateOf(file.path)
    const newHash = contentHash(file.content)
    plan.after.set(file.path, [newHash])
    if (hash === newHash) continue
    if (isForeign) refuse(file.path)
    if (isEdited) keepEdit(file.path, hash)
    plan.writes.push(file)
  }

  const kept = new Set(wanted.map(({ path }) => path))
  for (const path of later.length === 0 ? before.keys() : []) {
    if (kept.has(path)) continue
    plan.after.delete(path)
    const { hash, isEdited } = stateOf(path)
    // A link in the folder must not lead a removal out of it.
    if (!hash || !isInside(realpathSync(dirname(join(folder, path))), realpathSync(folder)))
      continue
    if (isEdited) keepEdit(path, hash)
    plan.removals.push(path)
  }
  return plan
}

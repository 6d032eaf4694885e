import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import {
  createError,
  Inputs,
  isHttpUrl,
  MAX_BYTES,
  type RemoteFiles,
  toPosixPath,
} from '@openapi-hooks/core/internal'

/** Returns git's output, or undefined when the command fails. */
function runGit(...args: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', args, { maxBuffer: MAX_BYTES })
  return status === 0 ? stdout : undefined
}

const readGitOutput = (...args: string[]): string | undefined =>
  runGit(...args)
    ?.toString()
    .trim()

const readBlob = (tree: string, path: string): Buffer | undefined =>
  runGit('cat-file', 'blob', `${tree}:./${toPosixPath(relative('.', path))}`)

/** Reads a spec, and each file that it refers to, as they are in a commit. */
export class GitInputs extends Inputs {
  readonly #tree: string

  constructor(remote: RemoteFiles, tree: string) {
    super(remote)
    this.#tree = tree
  }

  override read(path: string): Buffer | undefined {
    return isHttpUrl(path) ? super.read(path) : readBlob(this.#tree, path)
  }

  /** The config is that of the working tree, so it may name an overlay that the commit lacks. */
  override readOverlay(path: string): Buffer | undefined {
    return this.read(path) ?? super.read(path)
  }
}

export interface Revision {
  tree: string
  /** The absolute path that the file would have in the working tree. */
  path: string
}

/** Parses an argument such as `main:openapi.yaml`. Returns undefined for a file path or a URL. */
export function parseRevision(argument: string): Revision | undefined {
  const [, name, path] = /^([^:]+):(.+)$/.exec(argument) ?? []
  const isWindowsPath = /^[a-z]:\\/i.test(argument)
  if (!name || !path || isWindowsPath) return undefined
  if (isHttpUrl(argument) || existsSync(argument)) return undefined
  const tree = readGitOutput(
    'rev-parse',
    '--verify',
    '--quiet',
    '--end-of-options',
    `${name}^{tree}`,
  )
  if (!tree) {
    const fix =
      'Run this in the repository. In CI, fetch that branch first: a shallow clone lacks it.'
    throw createError(
      'no-spec',
      `${argument} is not a file, and git has no revision "${name}".`,
      fix,
    )
  }
  // Git resolves the path from the repository root, but in a monorepo people often mean the working
  // directory, so try both.
  const repositoryRoot = path.startsWith('.') ? '' : readGitOutput('rev-parse', '--show-cdup')
  const found = [resolve(repositoryRoot ?? '', path), resolve(path)].find((candidate) =>
    readBlob(tree, candidate),
  )
  if (found) return { tree, path: found }
  throw createError('no-spec', `There is no file ${path} in ${name}.`, 'Check the path.')
}

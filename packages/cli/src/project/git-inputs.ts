import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import {
  createError,
  Inputs,
  isHttpUrl,
  MAX_BYTES,
  type Remote,
  toPosixPath,
} from '@openapi-hooks/core/internal'

function git(...args: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', args, { maxBuffer: MAX_BYTES })
  return status === 0 ? stdout : undefined
}

const textFrom = (...args: string[]): string | undefined =>
  git(...args)
    ?.toString()
    .trim()

const contentAt = (tree: string, path: string): Buffer | undefined =>
  git('cat-file', 'blob', `${tree}:./${toPosixPath(relative('.', path))}`)

/** Reads a spec, and each file that it refers to, as they are in a commit. */
export class GitInputs extends Inputs {
  readonly #tree: string

  constructor(remote: Remote, tree: string) {
    super(remote)
    this.#tree = tree
  }

  override read(path: string): Buffer | undefined {
    return isHttpUrl(path) ? super.read(path) : contentAt(this.#tree, path)
  }
}

export interface Revision {
  tree: string
  /** Where the file would be in the working tree. */
  path: string
}

/** Undefined unless the text is of the form `main:openapi.yaml`. */
export function revisionOf(text: string): Revision | undefined {
  const [, name, path] = /^([^:]+):(.+)$/.exec(text) ?? []
  if (!name || !path || isHttpUrl(text) || existsSync(text) || /^[a-z]:\\/i.test(text))
    return undefined
  const tree = textFrom('rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{tree}`)
  if (!tree) {
    const fix =
      'Run this in the repository. In CI, fetch that branch first: a shallow clone lacks it.'
    throw createError('no-spec', `${text} is no file, and git knows no revision "${name}".`, fix)
  }
  // Git starts such a path from the top, but in a monorepo people mean the folder that they are in.
  const top = path.startsWith('.') ? '' : textFrom('rev-parse', '--show-cdup')
  const found = [resolve(top ?? '', path), resolve(path)].find((each) => contentAt(tree, each))
  if (found) return { tree, path: found }
  throw createError('no-spec', `There is no file ${path} in ${name}.`, 'Check the path.')
}

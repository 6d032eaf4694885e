import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isHttpUrl } from '../config/validate.ts'
import { createError, getErrorCode, getErrorMessage } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { hashContent, hashFile } from '../utils/hash.ts'
import { MAX_BYTES, tooManyBytes } from './limits.ts'
import type { Remote } from './remote/index.ts'
import type { OpenedFile } from './source.ts'

const DEFAULT_SPECS = ['openapi', 'swagger'].flatMap((name) =>
  ['yaml', 'yml', 'json'].map((ending) => `${name}.${ending}`),
)

function openFile(path: string, wantsBytes = true): OpenedFile {
  try {
    const stats = statSync(path)
    // A device or a pipe would never end.
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is no file')
    if (stats.size > MAX_BYTES) return { hash: 'too large', error: tooManyBytes(path) }
    if (!wantsBytes) return { hash: hashFile(path) }
    const bytes = readFileSync(path)
    return { hash: hashContent(bytes), bytes }
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(getErrorCode(error) ?? '')) return { hash: null }
    const message = `${toDisplayPath(path)} cannot be read: ${getErrorMessage(error)}.`
    return {
      hash: 'unreadable',
      error: createError('unreadable', message, 'Check the path and its permissions.'),
    }
  }
}

/** Reads the files of one run, each once, and remembers them for the cache and the watcher. */
export class Inputs {
  /** By path or web address. Null stands for a file that was looked for and is missing. */
  readonly hashes: Map<string, string | null> = new Map()
  readonly #files = new Map<string, OpenedFile>()
  readonly remote: Remote

  constructor(remote: Remote) {
    this.remote = remote
  }

  get paths(): string[] {
    return [...this.hashes.keys()].filter((key) => !isHttpUrl(key))
  }

  get addresses(): string[] {
    return [...this.hashes.keys()].filter(isHttpUrl)
  }

  async fetch(url: URL): Promise<{ bytes: Buffer; url: URL }> {
    const file = await this.remote.get(url)
    this.#files.set(url.href, file)
    return { bytes: this.read(url.href) as Buffer, url: new URL(file.url ?? url) }
  }

  #open(path: string): OpenedFile {
    const file =
      this.#files.get(path) ??
      (isHttpUrl(path) ? (this.remote.held(path) ?? { hash: null }) : openFile(path))
    this.#files.set(path, file)
    return file
  }

  read(path: string): Buffer | undefined {
    const { bytes, hash, error } = this.#open(path)
    this.hashes.set(path, hash)
    if (error) throw error
    return bytes
  }

  /** Whether the files are as an earlier run found them. This does not make them inputs. */
  match(hashes: Iterable<[path: string, hash: string | null]>): boolean {
    return [...hashes].every(([path, hash]) => this.#open(path).hash === hash)
  }

  /** Like `match`, for files that will not be parsed if they do. They then are this run's inputs. */
  adopt(hashes: [path: string, hash: string | null][]): boolean {
    const hashNow = (path: string) =>
      (this.#files.has(path) || isHttpUrl(path) ? this.#open(path) : openFile(path, false)).hash
    if (!hashes.every(([path, hash]) => hashNow(path) === hash)) return false
    for (const [path, hash] of hashes) this.hashes.set(path, hash)
    return true
  }

  /** Lets go of the contents, which may be large. */
  release(): void {
    this.#files.clear()
  }

  findSpec(root: string): string {
    const found = DEFAULT_SPECS.map((name) => join(root, name)).find((path) => this.read(path))
    if (found) return found
    throw createError(
      'no-spec',
      `There is no openapi.yaml, openapi.json or swagger.json in ${root}.`,
      'Put the spec there, or name it with the `input` option.',
    )
  }
}

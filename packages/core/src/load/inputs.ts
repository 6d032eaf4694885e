import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { isHttpUrl } from '../config/validate.ts'
import { createError, getErrorCode, getErrorMessage } from '../diagnostics/error.ts'
import { toDisplayPath } from '../diagnostics/format.ts'
import { hashContent, hashFile } from '../utils/hash.ts'
import { createFileTooLargeError, MAX_BYTES } from './limits.ts'
import type { RemoteFiles } from './remote/index.ts'
import type { OpenedFile } from './source.ts'

const DEFAULT_SPECS = ['openapi', 'swagger'].flatMap((name) =>
  ['yaml', 'yml', 'json'].map((extension) => `${name}.${extension}`),
)

function openFile(path: string, shouldKeepBytes = true): OpenedFile {
  try {
    const stats = statSync(path)
    // Reading a device or a pipe might never end.
    if (!stats.isFile()) {
      throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file')
    }
    if (stats.size > MAX_BYTES) return { hash: 'too large', error: createFileTooLargeError(path) }
    if (!shouldKeepBytes) return { hash: hashFile(path) }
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

/** Reads each file of one run once, and records its hash for the cache and the watcher. */
export class Inputs {
  /**
   * The hash of each input, by path or URL. Null means that the file was looked for but is missing.
   */
  readonly hashes: Map<string, string | null> = new Map()
  readonly #files = new Map<string, OpenedFile>()
  readonly remote: RemoteFiles

  constructor(remote: RemoteFiles) {
    this.remote = remote
  }

  /** The local files among the inputs. */
  get paths(): string[] {
    return [...this.hashes.keys()].filter((key) => !isHttpUrl(key))
  }

  /** The remote files among the inputs. */
  get urls(): string[] {
    return [...this.hashes.keys()].filter(isHttpUrl)
  }

  /** Downloads a file and records it as an input. The returned `url` is the one after redirects. */
  async fetch(url: URL): Promise<{ bytes: Buffer; url: URL }> {
    const file = await this.remote.get(url)
    this.#files.set(url.href, file)
    return { bytes: this.read(url.href) as Buffer, url: new URL(file.url ?? url) }
  }

  #open(path: string): OpenedFile {
    const file =
      this.#files.get(path) ??
      (isHttpUrl(path) ? (this.remote.peek(path) ?? { hash: null }) : openFile(path))
    this.#files.set(path, file)
    return file
  }

  /** Reads a file and records it as an input. Returns undefined when the file does not exist. */
  read(path: string): Buffer | undefined {
    const { bytes, hash, error } = this.#open(path)
    this.hashes.set(path, hash)
    if (error) throw error
    return bytes
  }

  /** Reads an overlay. It belongs to the project, so a subclass may find it elsewhere than the spec. */
  readOverlay(path: string): Buffer | undefined {
    return this.read(path)
  }

  /** Checks whether the files still have these hashes, without recording them as inputs. */
  matchesHashes(hashes: Iterable<[path: string, hash: string | null]>): boolean {
    return [...hashes].every(([path, hash]) => this.#open(path).hash === hash)
  }

  /**
   * Checks whether the files still have these hashes and, if so, records them as this run's inputs.
   * Their contents are not kept, because unchanged files are not parsed.
   */
  adoptIfUnchanged(hashes: [path: string, hash: string | null][]): boolean {
    const getCurrentHash = (path: string) =>
      (this.#files.has(path) || isHttpUrl(path) ? this.#open(path) : openFile(path, false)).hash
    if (!hashes.every(([path, hash]) => getCurrentHash(path) === hash)) return false
    for (const [path, hash] of hashes) this.hashes.set(path, hash)
    return true
  }

  /** Frees the file contents, which may be large. */
  release(): void {
    this.#files.clear()
  }

  /** Returns the path of the first default spec file, such as `openapi.yaml`, that is in `root`. */
  findSpec(root: string): string {
    const found = DEFAULT_SPECS.map((name) => join(root, name)).find((path) => this.read(path))
    if (found) return found
    throw createError(
      'no-spec',
      `There is no openapi.yaml, openapi.json or swagger.json in ${root}.`,
      'Put the spec there, or set the `input` option to its path.',
    )
  }
}

import {
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { getErrorCode } from '../diagnostics/error.ts'
import type { GeneratedFile } from '../model/emitter.ts'
import { hashContent, hashFile } from '../utils/hash.ts'

/** The names of the manifest, the lock file and temporary files all start with this prefix. */
export const INTERNAL_FILE_PREFIX = '.openapi-hooks.'

export function readFileIfExists(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch (error) {
    if (getErrorCode(error) === 'ENOENT') return undefined
    throw error
  }
}

/** Git may check out a committed folder with CRLF line endings, which must not count as an edit. */
const toUnixLineEndings = (text: string): string => text.replaceAll('\r\n', '\n')

/** Hashes a file's content, treating CRLF and LF as equal. */
export const hashIgnoringLineEndings = (content: string | Buffer): string =>
  hashContent(content.includes('\r') ? toUnixLineEndings(content.toString()) : content)

/**
 * Returns the file's hash if it is one of `expectedHashes`. This is a fast path for the usual case
 * of an unchanged file, because it does not load the whole file into memory.
 */
export function matchFileHash(path: string, expectedHashes: string[]): string | undefined {
  if (expectedHashes.length === 0) return undefined
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined
  const hash = hashFile(path)
  return expectedHashes.includes(hash) ? hash : undefined
}

const bytesByFile = new WeakMap<GeneratedFile, Buffer>()

/** Returns the file's content as UTF-8. It is encoded once, for both hashing and writing. */
export function getFileBytes(file: GeneratedFile): Buffer {
  const bytes = bytesByFile.get(file) ?? Buffer.from(file.content)
  bytesByFile.set(file, bytes)
  return bytes
}

const hashByFile = new WeakMap<GeneratedFile, string>()

/**
 * Returns the hash of the file's content. It is cached, because a run needs it several times and
 * the types may be megabytes long.
 */
export function hashGeneratedFile(file: GeneratedFile): string {
  const hash = hashByFile.get(file) ?? hashIgnoringLineEndings(getFileBytes(file))
  hashByFile.set(file, hash)
  return hash
}

/**
 * Reads a generated file from disk. Most runs need only its hash, so `content` is decoded lazily.
 */
export function readGeneratedFile(folder: string, path: string): GeneratedFile {
  const bytes = readFileSync(join(folder, path))
  let content: string | undefined
  const file = {
    path,
    get content() {
      content ??= toUnixLineEndings(bytes.toString())
      return content
    },
  }
  hashByFile.set(file, hashIgnoringLineEndings(bytes))
  return file
}

const RENAME_ATTEMPTS = 20

function renameWithRetry(from: string, to: string, attempt = 1): void {
  try {
    renameSync(from, to)
  } catch (error) {
    // On Windows, a rename fails while a virus scanner or an editor briefly has the target open.
    const isBusy =
      process.platform === 'win32' && /EPERM|EBUSY|EACCES/.test(getErrorCode(error) ?? '')
    if (!isBusy || attempt === RENAME_ATTEMPTS) throw error
    // Sleep synchronously for 25 ms.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25)
    renameWithRetry(from, to, attempt + 1)
  }
}

/**
 * Writes a file so that readers see either the old or the new content, never a part. The temporary
 * file is created in `folder`, because a rename is atomic only within one disk.
 */
export function writeAtomically(folder: string, path: string, content: string | Buffer): void {
  const target = join(folder, path)
  const temporary = join(folder, `${INTERNAL_FILE_PREFIX}${process.pid}-${threadId}.tmp`)
  mkdirSync(dirname(target), { recursive: true })
  try {
    writeFileSync(temporary, content)
    renameWithRetry(temporary, target)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}

/** Removes a file, and then each parent directory below `folder` that has become empty. */
export function removeWithEmptyParents(folder: string, path: string): void {
  rmSync(join(folder, path), { force: true })
  try {
    for (let parent = dirname(path); parent !== '.'; parent = dirname(parent)) {
      rmdirSync(join(folder, parent))
    }
  } catch {
    // The directory contains other files, so it stays.
  }
}
